"""How long the program goes on after SIGTERM, in whatever phase the signal finds it."""
import os
import signal
import subprocess
import time
from pathlib import Path

from measure import CLI, print_head, print_row
from peers import Pair

MOMENTS = (0.5, 1, 1.5, 2, 2.5, 3, 4)


def delay(command: list[str | Path], moment: float) -> tuple[float, float] | None:
    """Seconds from the signal to the exit, and the megabytes used. Nothing if the run has ended by itself."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        process.wait(moment)
        return None
    except subprocess.TimeoutExpired:
        os.kill(process.pid, signal.SIGTERM)
    start = time.monotonic()
    _, process.returncode, usage = os.wait4(process.pid, 0)
    return time.monotonic() - start, usage.ru_maxrss / 1024


def worst(command: list[str | Path]) -> str:
    delays = []
    for moment in MOMENTS:
        if not (measured := delay(command, moment)):
            break
        delays.append(measured)
    return f"{max(d[0] for d in delays):.2f} s, {max(d[1] for d in delays):.0f} MB" if delays else "ends first"


def run(pairs: list[Pair], folder: Path) -> None:
    uses = {
        "check": ["check"],
        "explain": ["explain", "--cuts", "levels", "--cut", "1"],
        "local, dseq": ["check", "--strategy", "local", "--solver", "dseq"],
        "--bufferized": ["check", "--bufferized", folder / "buffers.blif"],
    }
    print_head("the longest delay after SIGTERM", *uses)
    for pair in pairs:
        files = [pair.left, pair.right, "--match", "order" if pair.by_order else "name"]
        print_row(pair.name, *(worst([CLI, *words, *files]) for words in uses.values()))
