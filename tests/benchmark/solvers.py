"""The three PQE solvers on the experiments of Equivalence Checking By Logic Relaxation."""
import re
from pathlib import Path

from measure import CLI, Cost, generate, measure, print_head, print_row

SOLVERS = ("start", "dseq", "sat")
SECONDS = 10
NO_STEP_LIMIT = str(10**15)


def first_cut_problem(circuit: Path) -> str:
    """Table 1: take the inputs' equalities out of two copies of the first level, whose gates are all products."""
    text = circuit.read_text()
    inputs = {name: number for number, name in enumerate(re.findall(r"INPUT\((\w+)\)", text), 1)}
    products = [(inputs[a], inputs[b]) for a, b in re.findall(r"AND\((\w+), (\w+)\)", text) if a in inputs and b in inputs]
    count = len(inputs)
    clauses = [[sign * x, -sign * (x + count)] for x in inputs.values() for sign in (1, -1)]
    gates = [(a + shift, b + shift) for shift in (0, count) for a, b in products]
    for out, (a, b) in enumerate(gates, 2 * count + 1):
        clauses += [[a, -out], [b, -out], [-a, -b, out]]
    first = list(range(1, 2 * count + 1))
    rows = [["c take-out", *first, 0], ["p cnf", 2 * count + len(gates), len(clauses)], ["e", *first, 0]]
    return "".join(" ".join(map(str, row)) + "\n" for row in rows + [[*clause, 0] for clause in clauses])


def check_gated(bits: int, strategy: str, solver: str, folder: Path) -> Cost:
    flags = ["--strategy", strategy, "--solver", solver, "--cut-steps", NO_STEP_LIMIT]
    return measure([CLI, "check", *generate("gated", bits, folder), *flags], SECONDS)


def reach(solver: str, folder: Path) -> str:
    reached = "none"
    for bits in (4, 8, 16, 32, 64):
        cost = check_gated(bits, "exact", solver, folder)
        if not re.match(r"equivalent, (\d+) of \1 cuts exact", cost.output):
            break
        reached = f"{bits} bits ({cost.seconds:.2f} s)"
    return reached


def run(folder: Path) -> None:
    problem = folder / "first_cut.pqe"
    problem.write_text(first_cut_problem(generate("same", 16, folder)[0]))
    print_head("solver", f"`exact` on gated, within {SECONDS} s", "`local` on gated 16", "first cut of same 16")
    for solver in SOLVERS:
        local = check_gated(16, "local", solver, folder)
        first = measure([CLI, "pqe", problem, "--solver", solver], SECONDS)
        size = re.search(r"^p cnf \d+ (\d+)", first.output, re.MULTILINE)
        print_row(
            solver,
            reach(solver, folder),
            f"{local.seconds:.2f} s" if local.status == 0 else "no answer",
            f"{size[1]} clauses, {first.seconds:.3f} s" if first.status == 0 and size else f"over {SECONDS} s",
        )
