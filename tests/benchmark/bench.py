#!/usr/bin/env python3
"""Measures Cutscope and prints Markdown tables."""
import argparse
import tempfile
from pathlib import Path

import bugs
import solvers


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("--solvers", action="store_true", help="the three PQE solvers on the paper's experiments")
    parser.add_argument("--bugs", action="store_true", help="100 seeded bugs in a 16-bit multiplier")
    parser.add_argument("--suspects", type=Path, metavar="FOLDER", help="100 seeded changes to its BENCH circuits")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        if args.solvers:
            solvers.run(scratch)
        if args.bugs:
            bugs.run_multipliers(scratch)
        if args.suspects:
            bugs.run_suspects(args.suspects, scratch)


if __name__ == "__main__":
    main()
