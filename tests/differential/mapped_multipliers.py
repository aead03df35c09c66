#!/usr/bin/env python3
"""Checks multipliers that ABC has mapped to cells: each certificate by check_drat, and a rare bug under the same mapping.

usage: mapped_multipliers.py CLI
"""
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

SKIPPED = 77
BITS = 14
CELLS = {"zero 0": "CONST0", "one 0": "CONST1", "buf 2": "a", "inv 1": "!a", "nand 2": "!(a*b)", "nor 2": "!(a+b)",
         "nand3 3": "!(a*b*c)", "aoi 3": "!(a*b+c)", "oai 3": "!((a+b)*c)", "aoi22 4": "!(a*b+c*d)",
         "xor 5": "a*!b+!a*b", "xnor 5": "a*b+!a*!b", "maj 5": "a*b+b*c+a*c"}
FOR_AREA = "dc2; dch; map -a"
FOR_SPEED = "dch; map"
CASES = [("wallace", FOR_AREA), ("brent-kung", FOR_AREA), ("compressors", FOR_AREA), ("dadda", FOR_SPEED), ("booth-dadda", FOR_SPEED)]


def library():
    lines = []
    for cell, function in CELLS.items():
        delay = 2 if cell.endswith("5") else 1
        lines.append(f"GATE {cell} y={function};" + ("" if "CONST" in function else f" PIN * UNKNOWN 1 999 {delay} 0 {delay} 0"))
    return "\n".join(lines) + "\n"


def with_rare_bug(text):
    """One bit of the product is wrong on one input."""
    pins = ", ".join(f"{name}{bit}" if bit % 3 else f"not_{name}{bit}" for name in "ab" for bit in range(BITS))
    inverters = "".join(f"not_{name}{bit} = NOT({name}{bit})\n" for name in "ab" for bit in range(0, BITS, 3))
    return text.replace(f"z{BITS} = ", "before = ") + f"{inverters}rare = AND({pins})\nz{BITS} = XOR(before, rare)\n"


def faults_of(cli, abc, family, flow, folder):
    def status(*command):
        return subprocess.run(command, cwd=folder, capture_output=True, check=False).returncode

    def status_when_mapped(text, *flags):
        (folder / "plain.bench").write_text(text)
        (folder / "mapped.blif").unlink(missing_ok=True)
        status(abc, "-c", f"read_genlib cells.genlib; read plain.bench; strash; {flow}; unmap; write mapped.blif")
        return status(cli, "check", "p_left.bench", "mapped.blif", "--verdict-only", "--time-limit", "120", *flags)

    status(cli, "generate", family, str(BITS), "p")
    text = (folder / "p_right.bench").read_text()
    if status_when_mapped(text, "--proof", "proof") != 0:
        yield "is not proved"
    elif status(cli.parent / "check_drat", "proof.cnf", "proof.sums") != 0:
        yield "has a wrong certificate"
    if (found := status_when_mapped(with_rare_bug(text))) != 1:
        yield f"exits {found} with a rare bug"


def main():
    abc = shutil.which("berkeley-abc")
    if not abc:
        return SKIPPED
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "cells.genlib").write_text(library())
        faults = [f"{family} after '{flow}' {fault}" for family, flow in CASES
                  for fault in faults_of(Path(sys.argv[1]).resolve(), abc, family, flow, folder)]
    print(*faults, f"{len(CASES)} mappings, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
