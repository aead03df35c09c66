#!/usr/bin/env python3
"""Checks pairs of shared and guarded units: each refutation by check_drat, and each mutant by simulation.

usage: composed_pairs.py CLI [SEEDS]
"""
import random
import subprocess
import sys
import tempfile
from functools import reduce
from operator import and_, or_, xor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "benchmark"))
import composed

WIDTH = 5
SEED_OF_LARGE_POLYNOMIALS = 64
PATTERNS = 1 << 14
ALL = (1 << PATTERNS) - 1
OPS = {"AND": (and_, 0), "BUFF": (and_, 0), "NAND": (and_, ALL), "NOT": (and_, ALL), "OR": (or_, 0), "NOR": (or_, ALL), "XOR": (xor, 0)}


def simulated(circuit, outputs):
    chance = random.Random(1)
    values = {name: chance.getrandbits(PATTERNS) for name in circuit.inputs}
    for name, op, fanins in circuit.gates:
        values[name] = reduce(OPS[op][0], (values[fanin] for fanin in fanins)) ^ OPS[op][1]
    return [values[name] for name in outputs]


def faults_of(cli, seed, folder):
    left, right = composed.write(seed, WIDTH, folder)
    check = [cli, "check", left, right]
    if subprocess.run([*check, "--proof", folder / "p"], capture_output=True, check=False).returncode != 0:
        yield "is not proved"
    elif subprocess.run([cli.parent / "check_drat", folder / "p.cnf", folder / "p.drat"], capture_output=True, check=False).returncode != 0:
        yield "has a wrong refutation"
    chance = random.Random(seed)
    for _ in range(4):
        circuit, outputs = composed.side(seed, WIDTH, True)
        correct = simulated(circuit, outputs)
        place = chance.randrange(len(circuit.gates))
        name, op, fanins = circuit.gates[place]
        # One more fan-in, which is rarely 0, makes a difference that the first simulation does not show.
        rare = ("rare", "NAND", tuple(chance.sample(circuit.inputs, min(12, len(circuit.inputs)))))
        circuit.gates[place:place + 1] = [rare, ("before", op, fanins), (name, "AND", ("before", "rare"))]
        left.write_text(circuit.text(outputs))
        status = subprocess.run([*check, "--verdict-only"], capture_output=True, check=False).returncode
        if status not in ((0, 1) if simulated(circuit, outputs) == correct else (1,)):
            yield f"exits {status} with {name} changed"


def main():
    cli, seeds = Path(sys.argv[1]).resolve(), int(sys.argv[2]) if len(sys.argv) > 2 else 25
    with tempfile.TemporaryDirectory() as folder:
        faults = [f"seed {seed} {fault}" for seed in (*range(seeds), SEED_OF_LARGE_POLYNOMIALS) for fault in faults_of(cli, seed, Path(folder))]
    print(*faults, f"{seeds} seeds, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
