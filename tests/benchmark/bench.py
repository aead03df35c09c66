#!/usr/bin/env python3
"""Measures Cutscope and prints Markdown tables."""
import argparse
import tempfile
from pathlib import Path

import solvers


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("--solvers", action="store_true", help="the three PQE solvers on the paper's experiments")
    parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        solvers.run(Path(scratch))


if __name__ == "__main__":
    main()
