"""Runs a program once and says what it cost."""
import os
import resource
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

CLI = Path(__file__).resolve().parents[2] / "build" / "bin" / "cutscope-cli"


@dataclass
class Cost:
    seconds: float  # CPU time of the whole process, user and system
    megabytes: float
    status: int  # negative if the limit ended it
    output: str


def measure(command: list[str | Path], limit: int, memory_bytes: int | None = None) -> Cost:
    """The limit is on CPU time, so a busy machine changes no outcome."""

    def confine() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (limit, limit))
        if memory_bytes:
            resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))

    with tempfile.TemporaryFile("w+", errors="replace") as output:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, preexec_fn=confine)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, process.returncode, output.read())


def generate(family: str, bits: int, folder: Path) -> tuple[Path, Path]:
    prefix = folder / f"{family}{bits}"
    subprocess.run([CLI, "generate", family, str(bits), prefix], check=True, capture_output=True)
    return Path(f"{prefix}_left.bench"), Path(f"{prefix}_right.bench")


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_head(*cells: str) -> None:
    print()
    print_row(*cells)
    print("|" + "---|" * len(cells))
