#!/usr/bin/env python3
"""Replays our runs in Icarus Verilog: the exported testbench, and the summary's trace on the sources as written.

usage: runs_against_icarus.py CLI [FIRST_SEED [COUNT]]

The right machine has its state in another code, its data behind a clock gate and one register on the falling edge.
Half of them are mutated. For a pair that we prove, Icarus must see no difference on random inputs.
"""
import json
import random
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

SKIPPED = 77
RESET_CYCLES = 3
CODES = ([0, 1, 3, 2], [1, 2, 4, 8], [3, 2, 1, 0])


def machine(name, code, plan, is_gated):
    moves = "".join(f"      {code[state]}: s <= {guard} ? {code[high]} : {code[low]};\n"
                    for state, (guard, high, low) in enumerate(plan["moves"]))
    enable = f"rst | s == {code[plan['loads']]}"
    data = f"d <= rst ? 0 : d {plan['operator']} {{a, b, 1'b1}};"
    held = (f"reg open;\n  always @* if (!clk) open = {enable};\n  wire gated = clk & open;\n  always @(posedge gated) {data}"
            if is_gated else f"always @(posedge clk) if ({enable}) {data}")
    return f"""module {name}(input clk, rst, a, b, output y);
  reg [{max(code).bit_length() - 1}:0] s;
  reg [2:0] d;
  reg late;
  always @(posedge clk or posedge rst)
    if (rst) s <= {code[0]};
    else case (s)
{moves}      default: s <= {code[0]};
    endcase
  {held}
  always @(negedge clk) late <= d == {plan['mark']};
  assign y = late & s == {code[plan['shows']]};
endmodule
"""


def random_plan(rng):
    return {"moves": [(rng.choice(["a", "b", "a ^ b", "d[1]"]), (state + 1) % 4, rng.randrange(4)) for state in range(4)],
            "loads": rng.randrange(4), "shows": rng.randrange(4), "mark": rng.randrange(8), "operator": rng.choice("+^-")}


def simulate(folder, *files):
    subprocess.run(["iverilog", "-o", "run.vvp", *files], cwd=folder, check=True)
    return subprocess.run(["vvp", "-n", "run.vvp"], cwd=folder, check=True, capture_output=True, text=True).stdout


def first_difference(folder, trace):
    steps = "".join(f"    {{rst, a, b}} = 3'b{cycle['rst']}{cycle['a']}{cycle['b']}; step;\n" for cycle in trace)
    (folder / "bench.v").write_text(f"""module bench;
  reg clk = 0, rst = 0, a = 0, b = 0;
  integer cycle = 0;
  left dl(clk, rst, a, b, l);
  right dr(clk, rst, a, b, r);
  task step; begin
    #1 if (cycle >= {RESET_CYCLES} && l !== r) $display("%0d", cycle);
    clk = 1; #1 clk = 0; #1 cycle = cycle + 1;
  end endtask
  initial begin #1;
{steps}  end
endmodule
""")
    return next(map(int, simulate(folder, "bench.v", "left.v", "right.v").split()), None)


def verdict_of(cli, folder, seed):
    rng = random.Random(seed)
    plan = random_plan(rng)
    (folder / "left.v").write_text(machine("left", [0, 1, 2, 3], plan, False))
    key = rng.choice(sorted(plan))
    changed = {**plan, key: random_plan(rng)[key]} if seed % 2 else plan
    (folder / "right.v").write_text(machine("right", rng.choice(CODES), changed, True))
    subprocess.run([cli, "check", "left.v", "right.v", "--yosys", "--reset", "rst=1", "--summary", "summary.json",
                    "--testbench", "testbench.v"], cwd=folder, capture_output=True, check=False)
    summary = json.loads((folder / "summary.json").read_text())
    if summary["verdict"] == "different":
        last = len(summary["trace"]) - 1
        printed = simulate(folder, "testbench.v")
        agrees = (printed.endswith(f"in cycle {last}\nDIFFERENT\n") and "already" not in printed
                  and first_difference(folder, summary["trace"]) == last)
    else:
        trace = [{"rst": int(cycle < RESET_CYCLES or rng.random() < 0.01), "a": rng.getrandbits(1), "b": rng.getrandbits(1)}
                 for cycle in range(1000)]
        agrees = summary["verdict"] == "equivalent" and first_difference(folder, trace) is None
    if not agrees:
        sys.exit(f"seed {seed}: Icarus does not agree with {summary}")
    return summary["verdict"]


def main():
    if not all(map(shutil.which, ("iverilog", "yosys"))):
        return SKIPPED
    first, count = (int(word) for word in (sys.argv[2:] + ["0", "40"][len(sys.argv) - 2:]))
    with tempfile.TemporaryDirectory() as folder:
        verdicts = Counter(verdict_of(Path(sys.argv[1]).resolve(), Path(folder), seed) for seed in range(first, first + count))
    print(dict(verdicts))
    return 0 if len(verdicts) == 2 else 1


if __name__ == "__main__":
    sys.exit(main())
