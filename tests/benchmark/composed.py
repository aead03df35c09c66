"""Random pairs that share or isolate arithmetic units, behind selectors and inside other logic."""
import random
from collections.abc import Callable
from pathlib import Path

from measure import CLI, measure, print_head, print_row

Word = list[str]


class Builder:
    """One side, as the lines of a BENCH file. Its own choices, such as the form of a gate, come from `style`."""

    def __init__(self, style: random.Random) -> None:
        self.inputs: Word = []
        self.gates: list[tuple[str, str, tuple[str, ...]]] = []
        self.mux_of_nands = style.random() < 0.5
        self.xor_of_nands = style.random() < 0.25

    def word(self, width: int) -> Word:
        self.inputs += [f"x{len(self.inputs) + bit}" for bit in range(width)]
        return self.inputs[-width:]

    def gate(self, op: str, *fanins: str) -> str:
        if op == "XOR" and self.xor_of_nands:
            both = self.gate("NAND", *fanins)
            return self.gate("NAND", *(self.gate("NAND", fanin, both) for fanin in fanins))
        self.gates.append((f"n{len(self.gates)}", op if len(fanins) > 1 or op == "NOT" else "BUFF", fanins))
        return self.gates[-1][0]

    def choose(self, select: str, high: Word, low: Word) -> Word:
        inner, outer = ("NAND", "NAND") if self.mux_of_nands else ("AND", "OR")
        other = self.gate("NOT", select)
        return [self.gate(outer, self.gate(inner, select, h), self.gate(inner, other, l)) for h, l in zip(high, low)]

    def compress(self, columns: list[Word], oldest_first: bool) -> Word:
        for weight, column in enumerate(columns):
            while len(column) > 1:
                a, b, *c = [column.pop(0 if oldest_first else -1) for _ in range(min(3, len(column)))]
                total, carry = self.gate("XOR", a, b), self.gate("AND", a, b)
                if c:
                    total, carry = self.gate("XOR", total, c[0]), self.gate("OR", carry, self.gate("AND", total, c[0]))
                column.append(total)
                if weight + 1 < len(columns):
                    columns[weight + 1].append(carry)
        return [column[0] for column in columns]

    def text(self, outputs: Word) -> str:
        lines = [f"INPUT({name})" for name in self.inputs] + [f"OUTPUT(z{place})" for place in range(len(outputs))]
        lines += [f"{name} = {op}({', '.join(fanins)})" for name, op, fanins in self.gates]
        return "\n".join(lines + [f"z{place} = BUFF({name})" for place, name in enumerate(outputs)]) + "\n"


def unit(c: Builder, kind: str, operands: Word) -> Word:
    """Each gives 0 for zeros, and has as many bits as an operand."""
    width = len(operands) // 2
    a, b = operands[:width], operands[width:]
    if kind == "square":
        b = [c.gate("XOR", x, y) for x, y in zip(a, b)]
    columns = [[c.gate("AND", a[i], b[w - i]) for i in range(width) if 0 <= w - i < width] for w in range(2 * width - 1)]
    if kind == "accumulate":
        for weight, bit in enumerate(a):
            columns[weight].append(bit)
    first = width // 2 if kind in ("array", "square") else 0
    return c.compress(columns[:first + width], kind == "tree")[first:]


def control(c: Builder, plan: random.Random) -> str:
    """An input, or a signal decoded or computed from a few."""
    kind = plan.choice(("input", "input", "decoded", "parity", "comparison"))
    bits = c.word({"input": 1, "decoded": 3, "parity": 2, "comparison": 4}[kind])
    if kind == "decoded":
        return c.gate("AND", bits[0], c.gate("NOT", bits[1]), bits[2])
    if kind == "comparison":
        return c.gate("NOR", c.gate("XOR", bits[0], bits[1]), c.gate("XOR", bits[2], bits[3]))
    return bits[0] if kind == "input" else c.gate("XOR", *bits)


def selector(c: Builder, plan: random.Random, ways: int, left: bool) -> Callable[[list[Word]], Word]:
    """The two sides choose alike, though not always by the same gates."""
    kind = plan.choice(("nested", "priority", "encoded"))
    selects = [control(c, plan) for _ in range((ways - 1).bit_length() if kind == "encoded" else ways - 1)]
    by_grants = plan.choice(((True, True), (True, False), (False, True)))[left]

    def granted(grants: Word, words: list[Word]) -> Word:
        return [c.gate("OR", *(c.gate("AND", grant, bit) for grant, bit in zip(grants, bits))) for bits in zip(*words)]

    def nested(words: list[Word], rest: Word) -> Word:
        half = 1 if kind == "priority" else len(words) // 2
        if len(words) == 1:
            return words[0]
        return c.choose(rest[0], nested(words[:half], rest[1:half]), nested(words[half:], rest[half:]))

    def encoded(words: list[Word]) -> Word:
        words = words + [words[-1]] * (2 ** len(selects) - ways)
        if by_grants:
            lines = [[s if code >> place & 1 else c.gate("NOT", s) for place, s in enumerate(selects)] for code in range(len(words))]
            return granted([c.gate("AND", *line) for line in lines], words)
        for select in selects:
            words = [c.choose(select, high, low) for low, high in zip(words[::2], words[1::2])]
        return words[0]

    def one_hot(words: list[Word]) -> Word:
        refused = [c.gate("NOT", select) for select in selects]
        return granted([c.gate("AND", *refused[:way], *selects[way:way + 1]) for way in range(ways)], words)

    return encoded if kind == "encoded" else one_hot if kind == "priority" and by_grants else lambda words: nested(words, selects)


def stage(c: Builder, plan: random.Random, width: int, earlier: Word | None, left: bool) -> Word:
    kind, ways = plan.choice(("array", "tree", "accumulate", "square")), plan.choice((1, 1, 2, 3, 3, 4, 5))
    operands = [c.word(2 * width) for _ in range(ways)]
    if earlier:
        operands[0][:width] = earlier
    if plan.random() < 0.4:
        key = c.word(2)
        operands[-1] = [c.gate(plan.choice(("XOR", "OR")), bit, plan.choice(key)) for bit in operands[-1]]
    guard = control(c, plan) if ways == 1 or plan.random() < 0.3 else None
    choose = selector(c, plan, ways, left) if ways > 1 else lambda words: words[0]
    if left == (plan.random() < 0.5):
        chosen = choose(operands)
        return unit(c, kind, [c.gate("AND", guard, bit) for bit in chosen] if guard else chosen)
    result = choose([unit(c, kind, each) for each in operands])
    return [c.gate("AND", guard, bit) for bit in result] if guard else result


def side(seed: int, width: int, left: bool) -> tuple[Builder, Word]:
    plan = random.Random(seed)
    c = Builder(random.Random(2 * seed + left))
    outputs: Word = []
    result = None
    for _ in range(plan.choice((1, 1, 2, 3))):
        is_in_series = result is not None and plan.random() < 0.5
        outputs += result if result and not is_in_series else []
        result = stage(c, plan, width, result if is_in_series else None, left)
        if plan.random() < 0.5:
            result = c.compress([list(bits) for bits in zip(result, c.word(width))], False)
    signals = c.inputs + result
    for _ in range(plan.choice((0, 2, 20)) * width * width):
        signals.append(c.gate(plan.choice(("AND", "OR", "NAND", "XOR")), plan.choice(signals[-200:]), plan.choice(signals)))
    return c, outputs + result + signals[-2 * width:]


def write(seed: int, width: int, folder: Path) -> list[Path]:
    paths = [folder / f"composed{seed}_{name}.bench" for name in ("left", "right")]
    for path, left in zip(paths, (True, False)):
        builder, outputs = side(seed, width, left)
        path.write_text(builder.text(outputs))
    return paths


def run(folder: Path, first_seed: int = 1000, limit: int = 5) -> None:
    costs = {seed: measure([CLI, "check", *write(seed, 16, folder)], limit) for seed in range(first_seed, first_seed + 100)}
    times = sorted(cost.seconds for cost in costs.values() if cost.status == 0)
    print_head("composed pairs of 16 bits", f"proved in {limit} s", "median", "slowest", "seeds not proved")
    print_row(str(len(costs)), str(len(times)), f"{times[len(times) // 2]:.2f} s", f"{times[-1]:.2f} s",
              " ".join(str(seed) for seed, cost in costs.items() if cost.status != 0))
