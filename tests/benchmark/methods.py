"""The experiments of the other papers: blocks, the FIFO bug, the cut image, and properties of public circuits."""
import re
import statistics
import subprocess
from pathlib import Path

import peers
from measure import CLI, generate, measure, print_head, print_row

SOLVERS = ("start", "dseq", "sat")
SECONDS_A_PROBLEM = 5
MOST_CLAUSES = 500_000


def run_blocks(folder: Path, limit: int) -> None:
    print_head("blocks", "gates", "`--strategy blocks`", "ABC's `&cec`")
    for count in (100, 1_000, 10_000):
        left, right = generate("blocks", count, folder)
        gates = sum(path.read_text().count(" = ") for path in (left, right))
        ours = measure([CLI, "check", left, right, "--strategy", "blocks", "--blocks", folder / f"blocks{count}.blocks"], limit)
        theirs = "not installed"
        if peers.ABC:
            graphs = [path.with_suffix(".aig") for path in (left, right)]
            for path, graph in zip((left, right), graphs):
                subprocess.run([peers.ABC, "-c", f"read {path}; strash; write {graph}"], check=True, capture_output=True)
            cost = measure([peers.ABC, "-c", f"&cec {graphs[0]} {graphs[1]}"], limit)
            theirs = f"{cost.seconds:.2f} s" if "are equivalent" in cost.output else f"none in {limit} s"
        print_row(f"{count:,}", f"{gates:,}", f"{ours.seconds:.3f} s" if ours.status == 0 else "none", theirs)


def run_fifo(folder: Path) -> None:
    print_head("buffer of 32-bit elements", "bug found", "mean", "slowest", "invariants on the correct buffer's data")
    for elements in (8, 16):
        prefix = folder / f"fifo{elements}"
        subprocess.run([CLI, "generate", "fifo", "32", prefix, "--elements", str(elements)], check=True, capture_output=True)
        search = [CLI, "properties", "--frames", "5", "--unwanted", "data*", "--seed"]
        costs = [measure([*search, str(seed), f"{prefix}_right.bench"], 600) for seed in range(1, 11)]
        found = sum(cost.status == 1 and "[31:0] ≠ 0x" in cost.output for cost in costs)
        seconds = [cost.seconds for cost in costs]
        correct = measure([*search, "0", f"{prefix}_left.bench"], 3600)
        print_row(str(elements), f"{found} of 10", f"{statistics.mean(seconds):.2f} s", f"{max(seconds):.2f} s",
                  f"none, from every clause in {correct.seconds:.0f} s" if correct.status == 0 else f"exit {correct.status}")


def run_image(folder: Path, limit: int) -> None:
    command = [CLI, "image", *generate("same", 2, folder), "--bits", "16", "--time-limit", str(limit)]
    sizes = re.findall(r"c (\d+) bits, ([a-z ]+): (\d+)", measure(command, 2 * limit).output)
    widths = sorted({int(bits) for bits, _, _ in sizes})
    print_head("bits", *map(str, widths))
    for kind in ("boundary formula", "image"):
        print_row(kind, *(next((size for bits, name, size in sizes if (int(bits), name) == (width, kind)), "none") for width in widths))


def unrolled(circuit: Path) -> tuple[int, str]:
    """The most frames from 2 to 10 whose formula is within the paper's size."""
    for frames in range(10, 1, -1):
        text = measure([CLI, "properties", circuit, "--frames", str(frames), "--formula"], 60).output
        text = text[text.index("p cnf"):]
        if int(text.split(maxsplit=4)[3]) <= MOST_CLAUSES:
            break
    return frames, text


def latch_clauses(text: str) -> list[int]:
    """Those with a free variable, by position, but for what unit propagation settles."""
    rows = [line.split() for line in text.splitlines()[1:]]
    quantified = {int(word) for row in rows if row[0] == "e" for word in row[1:]}
    clauses = [[int(word) for word in row[:-1]] for row in rows if row[0] not in "ec"]
    known: set[int] = set()
    # The clauses come fan-ins first, so two passes reach what the reset values imply.
    for clause in clauses * 2:
        left = [literal for literal in clause if -literal not in known]
        known.update(left if len(left) == 1 else [])
    return [position for position, clause in enumerate(clauses, 1)
            if any(abs(literal) not in quantified for literal in clause) and not any(x in known or -x in known for x in clause)]


def run_sequential(circuits: Path, problems: int, folder: Path) -> None:
    print_head("circuit", "frames", "problems", *SOLVERS, "full elimination", "properties", "invariant", "of those, not implied")
    totals = [0] * 8
    problem = folder / "unrolled.pqe"
    for circuit in sorted(circuits.glob("*.aig")):
        frames, text = unrolled(circuit)
        targets = latch_clauses(text)[:problems]
        counts = [len(targets)]
        for solver in SOLVERS:
            counts.append(0)
            for target in targets:
                problem.write_text(f"c take-out {target} 0\n{text}")
                counts[-1] += measure([CLI, "pqe", problem, "--solver", solver], SECONDS_A_PROBLEM).status == 0
        problem.write_text(text)
        counts.append(int(measure([CLI, "pqe", problem, "--solver", "sat"], SECONDS_A_PROBLEM).status == 0))
        command = [CLI, "properties", circuit, "--frames", str(frames), "--time-limit", str(2 * SECONDS_A_PROBLEM)]
        lines = [line for line in measure(command, 60).output.splitlines() if line.startswith(("invariant", "local", "unknown"))]
        invariants = [line for line in lines if line.startswith("invariant")]
        counts += [len(lines), len(invariants), sum("not implied" in line for line in invariants)]
        totals = [total + count for total, count in zip(totals, counts)]
        print_row(circuit.stem, str(frames), *map(str, counts))
    print_row("all", "", *map(str, totals))
