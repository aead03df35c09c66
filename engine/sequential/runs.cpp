#include "engine/sequential/runs.h"

#include <algorithm>
#include <bit>

namespace cutscope {

namespace {

constexpr unsigned laneCount = 64;
constexpr std::size_t mostGatesQuietening = 60'000'000;

using RunEdit = std::function<void(Runs&, Word lanes)>;

void blend(Word& word, Word other, Word lanes) {
    word = (word & ~lanes) | (other & lanes);
}

// The lanes in which an output differs after the reset, and the cycle in which each first does.
std::pair<Word, std::array<std::size_t, laneCount>> failures(const Product& product, const Runs& runs) {
    std::pair<Word, std::array<std::size_t, laneCount>> found{};
    simulate(product, runs, [&](std::size_t cycle, const std::vector<Word>& values) {
        for (Word fresh = cycle < product.resetCycles ? 0 : values[product.bad] & ~found.first; fresh != 0;
             fresh &= fresh - 1) {
            found.second[std::countr_zero(fresh)] = cycle;
            found.first |= fresh & -fresh;
        }
        return found.first != ~Word{0};
    });
    return found;
}

std::vector<RunEdit> quieteningEdits(const Product& product, const Trace& trace) {
    std::vector<RunEdit> edits;
    const auto hold = [&](std::size_t input, bool value) {
        edits.emplace_back([=](Runs& runs, Word lanes) {
            std::ranges::for_each(runs.inputs,
                                  [=](std::vector<Word>& cycle) { blend(cycle[input], maskOf(value), lanes); });
        });
    };
    for (const bool isIdle : {false, true}) {
        for (std::size_t input = 0; input < product.resets.size(); ++input) {
            hold(input, (product.resets[input] == false) == isIdle);
        }
    }
    for (std::size_t cycle = trace.inputs.size() - 1; cycle-- > product.resetCycles;) {
        edits.emplace_back([cycle](Runs& runs, Word lanes) {
            for (std::size_t later = cycle; later + 1 < runs.inputs.size(); ++later) {
                for (std::size_t input = 0; input < runs.inputs[later].size(); ++input) {
                    blend(runs.inputs[later][input], runs.inputs[later + 1][input], lanes);
                }
            }
        });
    }
    for (std::size_t latch = 0; latch < trace.start.size(); ++latch) {
        edits.insert(edits.end(), trace.start[latch] ? 1 : 0,
                     [latch](Runs& runs, Word lanes) { runs.start[latch] &= ~lanes; });
    }
    for (std::size_t cycle = 0; cycle < trace.inputs.size(); ++cycle) {
        for (std::size_t input = 0; input < product.resets.size(); ++input) {
            edits.emplace_back([=](Runs& runs, Word lanes) {
                if (cycle < runs.inputs.size()) {
                    blend(runs.inputs[cycle][input], cycle == 0 ? 0 : runs.inputs[cycle - 1][input], lanes);
                }
            });
        }
    }
    return edits;
}

} // namespace

Runs Runs::of(const Trace& trace) {
    const auto words = [](const std::vector<bool>& bits) {
        std::vector<Word> all(bits.size());
        std::transform(bits.begin(), bits.end(), all.begin(), maskOf);
        return all;
    };
    Runs runs{words(trace.start), {}};
    std::ranges::transform(trace.inputs, std::back_inserter(runs.inputs), words);
    return runs;
}

Trace Runs::lane(unsigned lane, std::size_t cycles) const {
    const auto bits = [lane](const std::vector<Word>& words) {
        std::vector<bool> all(words.size());
        std::transform(words.begin(), words.end(), all.begin(), [lane](Word word) { return (word >> lane & 1) != 0; });
        return all;
    };
    Trace trace{bits(start), {}};
    std::ranges::transform(std::span(inputs).first(cycles), std::back_inserter(trace.inputs), bits);
    return trace;
}

void startProperly(const Product& product, Runs& runs) {
    std::vector<Word> values(product.circuit.netlist.endId());
    for (std::size_t latch = 0; latch < runs.start.size(); ++latch) {
        values[product.circuit.latches[latch].state] = runs.start[latch];
    }
    std::ranges::transform(product.starts, runs.start.begin(), [&](Literal start) { return valueOf(values, start); });
    for (std::vector<Word>& cycle : std::span(runs.inputs).first(std::min(product.resetCycles, runs.inputs.size()))) {
        for (std::size_t input = 0; input < cycle.size(); ++input) {
            cycle[input] = product.resets[input] ? maskOf(*product.resets[input]) : cycle[input];
        }
    }
}

Runs randomRuns(const Product& product, std::size_t cycles, Random& random) {
    constexpr Word uniformLanes = 0xffff;
    Runs runs{std::vector<Word>(product.starts.size()),
              {product.resetCycles + cycles, std::vector<Word>(product.resets.size())}};
    std::ranges::generate(runs.start, std::ref(random));
    for (std::size_t input = 0; input < product.resets.size(); ++input) {
        const std::optional<bool> reset = product.resets[input];
        const Word usual = reset ? maskOf(!*reset) : random();
        const Word busy = reset ? 0 : uniformLanes | sparseWord(random, 2);
        const Word stirred = reset ? sparseWord(random, 3) : random();
        for (std::vector<Word>& cycle : runs.inputs) {
            cycle[input] = usual ^ ((busy & random()) | (stirred & sparseWord(random, 4)));
        }
    }
    startProperly(product, runs);
    return runs;
}

void simulate(const Product& product, const Runs& runs,
              const std::function<bool(std::size_t, const std::vector<Word>&)>& visit) {
    const Circuit& circuit = product.circuit;
    std::vector<Word> values(circuit.netlist.endId());
    std::vector<Word> state = runs.start;
    for (std::size_t cycle = 0; cycle < runs.inputs.size(); ++cycle) {
        for (std::size_t latch = 0; latch < state.size(); ++latch) {
            values[circuit.latches[latch].state] = state[latch];
        }
        for (std::size_t input = 0; input < circuit.inputs.size(); ++input) {
            values[circuit.inputs[input].signal] = runs.inputs[cycle][input];
        }
        simulate(circuit.netlist, values);
        if (!visit(cycle, values)) {
            return;
        }
        std::ranges::transform(circuit.latches, state.begin(), [&](const Latch& latch) { return values[latch.next]; });
    }
}

// Lane i tries the next i + 1 edits together, so one simulation takes all edits up to the first that loses the
// difference.
Trace quietened(const Product& product, Trace trace, Budget& budget) {
    const std::vector<RunEdit> edits = quieteningEdits(product, trace);
    for (std::size_t next = 0, work = 0; next < edits.size() && work < mostGatesQuietening && !budget.interrupted();) {
        Runs runs = Runs::of(trace);
        const auto count = static_cast<unsigned>(std::min<std::size_t>(laneCount, edits.size() - next));
        for (unsigned lane = 0; lane < count; ++lane) {
            edits[next + lane](runs, ~Word{0} << lane);
        }
        startProperly(product, runs);
        const auto [lanes, cycles] = failures(product, runs);
        const unsigned kept = std::min<unsigned>(std::countr_one(lanes), count);
        work += trace.inputs.size() * product.circuit.netlist.endId();
        trace = kept > 0 ? runs.lane(kept - 1, cycles[kept - 1] + 1) : trace;
        next += kept + (kept < count ? 1 : 0);
    }
    return trace;
}

} // namespace cutscope
