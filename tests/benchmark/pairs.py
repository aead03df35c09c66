"""The pairs that the engine is timed on, and the table that sets it beside its peers."""
import csv
import math
import re
from pathlib import Path

import peers
from measure import CLI, generate, measure, print_head, print_row
from peers import Pair

PAPER_FAMILIES = ("gated", "gated-all", "masked", "shared")
OTHER_FAMILIES = ("held-high", "decoded", "two-guards", "in-turn", "shared-3", "shared-4", "tree", "booth", "divider", "shifter")
BITS = 32


def generated(families: tuple[str, ...], folder: Path, bits: int = BITS) -> list[Pair]:
    return [Pair(f"{family} {bits}", *generate(family, bits, folder)) for family in families]


def resynthesized(pairs: list[Pair]) -> list[Pair]:
    """Each pair twice, with one side and then the other put through ABC's resyn2."""
    result = []
    for pair in pairs:
        left, right = (peers.convert(side, side.with_suffix(".aig"), peers.RESYN2) for side in (pair.left, pair.right))
        result += [Pair(f"{pair.name}, left after resyn2", left, pair.right), Pair(f"{pair.name}, right after resyn2", pair.left, right)]
    return result


def isolated(circuit: Path, folder: Path) -> Pair:
    """A BENCH circuit whose outputs an enable gates, against the same with every input gated too."""
    text = circuit.read_text()
    inputs, outputs = (re.findall(rf"^{word}\((.*)\)", text, re.MULTILINE) for word in ("INPUT", "OUTPUT"))
    gates = [line for line in text.splitlines() if "=" in line and not line.startswith("#")]
    ports = ["INPUT(enable)", *(f"INPUT(in_{name})" for name in inputs), *(f"OUTPUT(out_{name})" for name in outputs)]
    results = [f"out_{name} = AND({name}, enable)" for name in outputs]
    pair = Pair(f"{circuit.stem} isolated", folder / "isolated_left.bench", folder / "isolated_right.bench")
    for path, feed in ((pair.left, "AND(in_{}, enable)"), (pair.right, "BUFF(in_{})")):
        path.write_text("\n".join([*ports, *(f"{name} = {feed.format(name)}" for name in inputs), *gates, *results]) + "\n")
    return pair


def in_folder(folder: Path, groups: list[str]) -> list[Pair]:
    """The rows of the folder's pairs.tsv, or else its files NAME_left.* with NAME_right.*."""
    if (folder / "pairs.tsv").exists():
        with open(folder / "pairs.tsv", newline="", encoding="utf-8") as file:
            rows = [row for row in csv.DictReader(file, delimiter="\t") if not groups or row["group"] in groups]
        return [Pair(row["right"], folder / row["left"], folder / row["right"], row["match"] == "order") for row in rows]
    names = sorted(path.name.rsplit("_left.", 1)[0] for path in folder.glob("*_left.*"))
    return [Pair(name, next(folder.glob(f"{name}_left.*")), right) for name in names for right in folder.glob(f"{name}_right.*")]


def compare(title: str, pairs: list[Pair], chosen: list[str], folder: Path, limit: int) -> None:
    """The race is to the verdict. A peer with no answer counts as the limit, and a pair that nobody decides not at all."""
    print_head(title, "verdict", "with formulas", "exact cuts", *chosen, *(["best peer over ours"] if chosen else []))
    ratios = []
    for pair in pairs:
        command = [CLI, "check", pair.left, pair.right, "--match", "order" if pair.by_order else "name"]
        ours = measure([*command, "--verdict-only"], limit)
        verdict = {0: "equivalent", 1: "different"}.get(ours.status)
        cells = ["none", "", ""]
        if verdict:
            whole = measure(command, 2 * limit)
            exact = re.search(r"(\d+ of \d+) cuts? exact", whole.output)
            cells = [f"{ours.seconds:.3f} s", f"{whole.seconds:.3f} s, {whole.megabytes:.0f} MB", exact[1] if exact else ""]
        if chosen:
            peers.prepare(pair, folder)
        times = []
        for peer in chosen:
            cost, theirs = peers.run(peer, pair, folder, limit)
            if verdict and theirs and verdict != theirs:
                raise SystemExit(f"{pair.name}: Cutscope says {verdict}, and {peer} {theirs}")
            times += [cost.seconds] if theirs else []
            cells.append(f"{cost.seconds:.2f} s" if theirs else "none")
        if chosen and (verdict or times):
            ratios.append(min(times, default=limit) / max(ours.seconds, 0.001))
            cells.append(f"{'' if times else 'over '}{ratios[-1]:.1f}×")
        print_row(Path(pair.name).name, *cells)
    if ratios:
        print_row("geometric mean", *[""] * (3 + len(chosen)), f"{math.exp(sum(map(math.log, ratios)) / len(ratios)):.1f}×")


def growth(folder: Path, limit: int) -> None:
    print_head("growth, with the report written", "gates", "time", "memory", "bytes a gate")
    for bits in (64, 202):
        files = generate("gated", bits, folder)
        gates = sum(file.read_text().count("=") for file in files)
        runs = [measure([CLI, "check", *files, "--report", "/dev/null"], limit) for _ in range(3)]
        cost = min(runs, key=lambda each: each.seconds)
        print_row(f"gated {bits}", f"{gates:,}", f"{cost.seconds:.3f} s", f"{cost.megabytes:.0f} MB", f"{cost.megabytes * 2**20 / gates:.0f}")
