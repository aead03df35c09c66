"""Sequential circuits against their copies after ABC's retiming and sequential synthesis, beside ABC's dsec."""
import math
from pathlib import Path

import peers
from measure import CLI, measure, print_head, print_row

SCRIPTS = {"retimed": "dretime; strash; dc2", "merged": "scorr; dc2", "both": "dc2; dretime; strash; scorr; dc2"}


def has_constraints(circuit: Path) -> bool:
    """ABC's retiming turns them into outputs. Their count follows that of the bad states in an AIGER header."""
    header = circuit.read_bytes().split(b"\n")[0].split()
    return circuit.suffix == ".aig" and header[7:8] not in ([], [b"0"])


def run(folder: Path, scratch: Path, limit: int) -> None:
    print_head("over time", *(f"{name}: {who}" for name in SCRIPTS for who in ("ours", "dsec")))
    ratios = []
    for circuit in sorted(folder.glob("*.bench")) or sorted(folder.glob("*.aig")):
        if has_constraints(circuit):
            continue
        left = peers.convert(circuit, scratch / "left.aig", "zero")
        cells = []
        for script in SCRIPTS.values():
            right = peers.convert(left, scratch / "right.aig", script)
            ours = measure([CLI, "check", left, right, "--latches", "sequential", "--verdict-only"], limit)
            theirs = measure([str(peers.ABC), "-q", f"dsec {left} {right}"], limit)
            if ours.status in (1, 2):
                raise SystemExit(f"{circuit.name}: {ours.output}")
            times = [ours.seconds if ours.status == 0 else None, theirs.seconds if "are equivalent" in theirs.output else None]
            cells += ["none" if seconds is None else f"{seconds:.3f} s" for seconds in times]
            ratios.append((times[1] or limit) / (times[0] or limit))
        print_row(circuit.stem, *cells)
    print(f"\ndsec over ours, in the geometric mean: {math.exp(sum(map(math.log, ratios)) / len(ratios)):.1f}×")
