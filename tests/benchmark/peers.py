"""ABC and CaDiCaL, where they are installed. Converting a pair to the form that a peer reads is not timed."""
import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from measure import Cost, measure

ABC = os.environ.get("ABC") or shutil.which("yosys-abc") or shutil.which("abc") or shutil.which("berkeley-abc")
CADICAL = os.environ.get("CADICAL") or shutil.which("cadical")
RESYN2 = "balance; rewrite; refactor; balance; rewrite; rewrite -z; balance; refactor -z; rewrite -z; balance"


@dataclass
class Pair:
    name: str
    left: Path
    right: Path
    by_order: bool = False


def installed() -> list[str]:
    return (["cec", "&cec", "&cec -x", "&splitprove", "kissat"] + (["cadical"] if CADICAL else [])) if ABC else []


def convert(circuit: Path, target: Path, script: str = "") -> Path:
    """ABC reads a copy under a plain name, since its commands have no quoting."""
    copy = target.with_name("source" + circuit.suffix)
    shutil.copyfile(circuit, copy)
    write = "write_bench -l" if target.suffix == ".bench" else "write_aiger -s"
    run_abc(f"read {copy.name}; strash; {script + ';' if script else ''} {write} {target.name}", target.parent)
    return target


def run_abc(script: str, folder: Path) -> None:
    subprocess.run([str(ABC), "-q", script], cwd=folder, check=True, capture_output=True)


def prepare(pair: Pair, folder: Path) -> None:
    """&cec pairs ports by order, so the two files must list them alike."""
    convert(pair.left, folder / "left.aig")
    convert(pair.right, folder / "right.aig")
    run_abc(f"miter {'-n ' if pair.by_order else ''}left.aig right.aig; write_aiger miter.aig; write_cnf miter.cnf", folder)


def run(peer: str, pair: Pair, folder: Path, limit: int) -> tuple[Cost, str | None]:
    """The cost, and the verdict if there was one."""
    if peer == "cadical":
        cost = measure([str(CADICAL), "-q", "-n", folder / "miter.cnf"], limit)
        if cost.status == 1:
            raise SystemExit(f"{pair.name}: CaDiCaL failed: {cost.output}")
        return cost, {10: "different", 20: "equivalent"}.get(cost.status)
    script = {
        "cec": f"cec {'-n ' if pair.by_order else ''}-T {limit} {folder}/left.aig {folder}/right.aig",
        "&cec": f"&cec {folder}/left.aig {folder}/right.aig",
        "&cec -x": f"&cec -x {folder}/left.aig {folder}/right.aig",
        "kissat": f"&r {folder}/miter.aig; &kissat",
        "&splitprove": f"&r {folder}/miter.aig; &splitprove -T 1",
    }[peer]
    cost = measure([str(ABC), "-q", script], limit)
    if any(words in cost.output for words in ("NOT EQUIVALENT", "Problem is SAT", "Result: Satisfiable")):
        return cost, "different"
    return cost, "equivalent" if any(words in cost.output for words in ("are equivalent", "Problem is UNSAT", "Unsatisfiable")) else None
