"""Very large and hostile files, each under a cap of 2 GB on memory."""
import gzip
from collections.abc import Iterable
from pathlib import Path

from measure import CLI, measure, print_head, print_row

CAP_BYTES = 2 << 30


def chain(ending: str, gates: int) -> Iterable[str]:
    """An AND and an XOR in turn, the last gate first."""
    steps = [(n, f"n{n}", f"n{n - 1}" if n > 1 else "a", "b" if n % 2 else "a") for n in range(gates, 0, -1)]
    if ending == "bench":
        yield f"INPUT(a)\nINPUT(b)\nOUTPUT(n{gates})\n"
        yield from (f"{z} = {'AND' if n % 2 else 'XOR'}({x}, {y})\n" for n, z, x, y in steps)
    elif ending == "blif":
        yield f".model chain\n.inputs a b\n.outputs n{gates}\n"
        yield from (f".names {x} {y} {z}\n" + ("11 1\n" if n % 2 else "01 1\n10 1\n") for n, z, x, y in steps)
    elif ending == "v":
        yield f"module chain (input a, b, output n{gates});\n"
        yield from (f"assign {z} = {x} {'&' if n % 2 else '^'} {y};\n" for n, z, x, y in steps)
        yield "endmodule\n"
    else:
        yield f"aag {gates + 2} 2 0 1 {gates}\n2\n4\n{2 * gates + 4}\n"
        yield from (f"{2 * n + 4} {2 * n + 3} {2 + n % 2 * 2}\n" for n, *_ in steps)


def hostile() -> dict[str, bytes]:
    doubling = "".join(f"module m{n} (input a, output y); m{n + 1} p (a, t), q (t, y); endmodule\n" for n in range(40))
    models = "".join(f".model m{n}\n.inputs a\n.outputs y\n.subckt m{n + 1} a=a y=t\n.subckt m{n + 1} a=t y=y\n" for n in range(40))
    return {
        "two_billion_gates.aig": b"aig 2000000002 2 0 1 2000000000\n4\n",
        "brackets.v": b"module m (input a, output y); assign y = " + b"(" * 100_000 + b"a" + b")" * 100_000 + b"; endmodule",
        "doubling.v": (doubling + "module m40 (input a, output y); not (y, a); endmodule").encode(),
        "doubling.blif": (models + ".model m40\n.inputs a\n.outputs y\n.names a y\n0 1\n").encode(),
        "bomb.bench.gz": gzip.compress(b"\n" * (64 << 20)) * 64,
        "empty.v": b"",
    }


def run(folder: Path) -> None:
    print_head("a chain, listed backwards, against itself", "100,000 gates", "a million gates")
    for ending in ("aag", "bench", "blif", "v"):
        cells = []
        for gates in (100_000, 1_000_000):
            path = folder / f"chain.{ending}"
            path.write_text("".join(chain(ending, gates)))
            cost = measure([CLI, "check", path, path], 60, CAP_BYTES)
            cells.append(f"{cost.seconds:.2f} s" if cost.status == 0 else f"exit {cost.status}")
        print_row(ending, *cells)
    print_head("file", "exit", "time", "cause")
    for name, content in hostile().items():
        (folder / name).write_bytes(content)
        cost = measure([CLI, "check", folder / name, folder / name], 60, CAP_BYTES)
        print_row(name, str(cost.status), f"{cost.seconds:.2f} s", cost.output.split(": ", 1)[-1].split(";")[0])
