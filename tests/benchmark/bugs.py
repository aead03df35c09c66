"""Seeded bugs: how fast they are found, and how often the changed gate is among the suspects."""
import random
import re
import statistics
from pathlib import Path

from measure import CLI, generate, measure, print_head, print_row

CHANGES = 100
SECONDS = 20
GATE = re.compile(r"^(\S+)\s*=\s*(\w+)\((.*)\)", re.MULTILINE)
TYPES = {1: ("BUFF", "NOT"), 2: ("AND", "NAND", "OR", "NOR", "XOR", "XNOR")}


def with_other_type(text: str, chance: random.Random) -> tuple[str, str]:
    """The circuit with one gate's type changed, and that gate's name."""
    gate = chance.choice(list(GATE.finditer(text)))
    others = [name for name in TYPES[min(2, 1 + gate[3].count(","))] if name != gate[2].upper()]
    return text[: gate.start(2)] + chance.choice(others) + text[gate.end(2) :], gate[1]


def with_other_wire(text: str, chance: random.Random) -> tuple[str, str]:
    """The circuit with one gate's first pin on another earlier gate, and that gate's name."""
    gates = list(GATE.finditer(text))
    place = chance.randrange(1, len(gates))
    gate = gates[place]
    pins = [chance.choice(gates[:place])[1], *gate[3].split(",")[1:]]
    return text[: gate.start(3)] + ",".join(pins) + text[gate.end(3) :], gate[1]


def with_rare_bug(text: str, chance: random.Random) -> str:
    """One gate is inverted when 24 inputs have given values, which one random input in 16 million does."""
    gate = chance.choice(list(GATE.finditer(text)))
    inputs = chance.sample(re.findall(r"INPUT\((\w+)\)", text), 24)
    pins = [f"not_{name}" if chance.random() < 0.5 else name for name in inputs]
    lines = [f"not_{name} = NOT({name})" for name in inputs]
    lines += [f"needle = AND({', '.join(pins)})", f"{gate[1]} = XOR(intact, needle)"]
    return text[: gate.start(1)] + "intact" + text[gate.end(1) :] + "\n".join(lines) + "\n"


def run_multipliers(folder: Path) -> None:
    chance = random.Random(1)
    original = generate("same", 16, folder)[0]
    changed = folder / "changed.bench"
    print_head("bugs in a 16-bit multiplier's median bit", "found", "median", "slowest")
    kinds = {"one gate's type": lambda text: with_other_type(text, chance)[0], "one input in 2²⁴": lambda text: with_rare_bug(text, chance)}
    for kind, change in kinds.items():
        costs = []
        while len(costs) < CHANGES // len(kinds):
            changed.write_text(change(original.read_text()))
            cost = measure([CLI, "check", original, changed], SECONDS)
            if cost.status != 0:  # a change that leaves the function as it was is no bug
                costs.append(cost)
        seconds = [cost.seconds for cost in costs]
        found = sum(cost.status == 1 for cost in costs)
        print_row(kind, f"{found} of {len(costs)}", f"{statistics.median(seconds):.3f} s", f"{max(seconds):.2f} s")


def run_suspects(circuits: Path, folder: Path) -> None:
    chance = random.Random(1)
    originals = sorted(circuits.glob("*.bench"))
    changed, repaired = folder / "changed.bench", folder / "repaired.bench"
    kinds = {"one gate's type": [with_other_type], "one wire": [with_other_wire], "a type and a wire": [with_other_type, with_other_wire]}
    print_head("changes", "first suspect", "among the first five", "repaired by no more gates", "slowest repair")
    for kind, changes in kinds.items():
        ranks: list[int] = []
        small, slowest = 0, 0.0
        while len(ranks) < CHANGES:
            original = originals[len(ranks) % len(originals)]
            text, gates = original.read_text(), set()
            for change in changes:
                text, gate = change(text, chance)
                gates.add(gate)
            changed.write_text(text)
            cost = measure([CLI, "check", original, changed], SECONDS)
            if cost.status == 0:
                continue
            listed = re.findall(r"^  \d+\. right (\S+) |^  \d+\. left ", cost.output, re.MULTILINE)
            ranks.append(min((listed.index(gate) + 1 for gate in gates if gate in listed), default=0))
            repair = measure([CLI, "repair", original, changed, "--out", repaired], SECONDS)
            counts = re.match(r"repaired, (\d+) gates changed, (\d+) added", repair.output)
            small += counts is not None and int(counts[1]) + int(counts[2]) <= len(changes)
            slowest = max(slowest, repair.seconds)
        found = (ranks.count(1), len(ranks) - ranks.count(0), small)
        print_row(kind, *(f"{count} of {len(ranks)}" for count in found), f"{slowest:.2f} s")
