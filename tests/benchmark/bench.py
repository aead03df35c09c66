#!/usr/bin/env python3
"""Measures Cutscope, and each peer that is installed, and prints Markdown tables. With no part named it runs
--families, --variants, --resyn2 and --growth. The variables ABC and CADICAL name the peers' programs."""
import argparse
import tempfile
from pathlib import Path

import bugs
import composed
import limits
import methods
import over_time
import pairs
import peers
import solvers
import stops


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="pairs NAME_left.* and NAME_right.*, or a pairs.tsv")
    parser.add_argument("--group", action="append", default=[], help="only this group of the pairs.tsv")
    parser.add_argument("--stops", action="store_true", help="in place of the race on those pairs, the delay after SIGTERM")
    parser.add_argument("--families", action="store_true", help="the paper's pairs at 32 bits")
    parser.add_argument("--variants", action="store_true", help="the other generated families at 32 bits")
    parser.add_argument("--resyn2", action="store_true", help="both sets with a side resynthesised; needs ABC")
    parser.add_argument("--isolate", type=Path, metavar="BENCH", help="this circuit with its inputs isolated")
    parser.add_argument("--composed", action="store_true", help="100 random pairs of guards, selectors and units")
    parser.add_argument("--over-time", type=Path, metavar="FOLDER", help="its BENCH, or else AIGER, circuits against retimed copies; needs ABC")
    parser.add_argument("--growth", action="store_true", help="the gated pair at 64 and 202 bits")
    parser.add_argument("--limits", action="store_true", help="very large and hostile files, in 2 GB of memory")
    parser.add_argument("--solvers", action="store_true", help="the three PQE solvers on the paper's experiments")
    parser.add_argument("--bugs", action="store_true", help="100 seeded bugs in a 16-bit multiplier")
    parser.add_argument("--suspects", type=Path, metavar="FOLDER", help="suspects and repairs of seeded changes to its BENCH circuits")
    parser.add_argument("--blocks", action="store_true", help="checking by blocks, from 100 to 10,000 of them")
    parser.add_argument("--fifo", action="store_true", help="the search for the FIFO bug")
    parser.add_argument("--image", action="store_true", help="the sizes of a cut's image and its boundary formula")
    parser.add_argument("--properties", type=Path, metavar="FOLDER", help="one clause out of its unrolled AIGER circuits")
    parser.add_argument("--problems", type=int, default=50, help="for each circuit of --properties (default: 50)")
    parser.add_argument("--peers", nargs="*", choices=peers.installed(), default=peers.installed())
    parser.add_argument("--limit", type=int, default=20, help="CPU seconds for each run (default: 20)")
    args = parser.parse_args()
    parts = ("folder", "families", "variants", "resyn2", "isolate", "composed", "growth", "limits", "solvers", "bugs", "suspects",
             "blocks", "fifo", "image", "properties", "over_time")
    if not any(getattr(args, part) for part in parts):
        args.families = args.variants = args.growth = True
        args.resyn2 = peers.ABC is not None
    if (args.resyn2 or args.over_time) and not peers.ABC:
        parser.error("--resyn2 and --over-time need ABC")
    return args


def run(args: argparse.Namespace, scratch: Path) -> None:
    def compare(title: str, chosen: list[peers.Pair]) -> None:
        pairs.compare(title, chosen, args.peers, scratch, args.limit)

    if args.families:
        compare("the paper's pairs", pairs.generated(pairs.PAPER_FAMILIES, scratch))
    if args.variants:
        compare("isolation and sharing", pairs.generated(pairs.OTHER_FAMILIES, scratch))
    if args.isolate:
        compare("a given circuit", [pairs.isolated(args.isolate, scratch)])
    if args.resyn2:
        plain = pairs.generated(("gated",), scratch, 64) + pairs.generated(pairs.PAPER_FAMILIES + pairs.OTHER_FAMILIES, scratch)
        compare("after synthesis", pairs.resynthesized(plain))
    if args.folder and args.stops:
        stops.run(pairs.in_folder(args.folder, args.group), scratch)
    elif args.folder:
        compare(", ".join(args.group) or args.folder.name, pairs.in_folder(args.folder, args.group))
    if args.composed:
        composed.run(scratch)
    if args.over_time:
        over_time.run(args.over_time, scratch, args.limit)
    if args.growth:
        pairs.growth(scratch, args.limit)
    if args.limits:
        limits.run(scratch)
    if args.solvers:
        solvers.run(scratch)
    if args.bugs:
        bugs.run_multipliers(scratch)
    if args.suspects:
        bugs.run_suspects(args.suspects, scratch)
    if args.blocks:
        methods.run_blocks(scratch, args.limit)
    if args.fifo:
        methods.run_fifo(scratch)
    if args.image:
        methods.run_image(scratch, args.limit)
    if args.properties:
        methods.run_sequential(args.properties, args.problems, scratch)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        run(parse_arguments(), Path(name))
