#include "engine/difference/run_waves.h"

#include "engine/difference/buses.h"
#include "engine/difference/counterexamples.h"
#include "engine/difference/register_buses.h"
#include "engine/difference/slice/first_slice.h"
#include "engine/support/text.h"

#include <numeric>

namespace cutscope {

namespace {

std::string valueOfBits(std::span<const SignalId> bits, const std::vector<bool>& values) {
    constexpr std::size_t widestBinary = 4;
    std::vector<std::optional<bool>> known;
    std::ranges::transform(bits, std::back_inserter(known), [&](SignalId bit) { return values[bit]; });
    return busText(known, bits.size() <= widestBinary ? Radix::Binary : Radix::Hexadecimal);
}

std::vector<Wave> portWaves(const CircuitPair& pair, Wave::Kind kind) {
    const std::span<const PortPair> ports = kind == Wave::Kind::Input ? pair.ownInputs() : pair.outputs;
    std::vector<Wave> waves;
    for (const PortBus& bus : groupBuses(ports)) {
        for (const Side side : std::span(bothSides).first(kind == Wave::Kind::Input ? 1 : 2)) {
            waves.push_back({kind, bus.name, kind == Wave::Kind::Input ? std::nullopt : std::optional(side), {}});
            std::ranges::transform(bus.ports, std::back_inserter(waves.back().bits), [&](std::size_t port) {
                return ports[port].on(side) != 0 ? ports[port].on(side) : ports[port].right;
            });
        }
    }
    return waves;
}

// A clock is read by none.
std::vector<Wave> inputWaves(const CircuitPair& pair) {
    std::vector<bool> isRead(pair.netlist.endId());
    for (SignalId signal = 1; signal < isRead.size(); ++signal) {
        std::ranges::for_each(pair.netlist.fanins(signal), [&](Literal fanin) { isRead[fanin.variable()] = true; });
    }
    std::ranges::for_each(pair.registers(), [&](const Register& each) { isRead[each.next] = true; });
    std::ranges::for_each(pair.outputs, [&](const PortPair& port) { isRead[port.left] = isRead[port.right] = true; });
    std::ranges::for_each(pair.inputs,
                          [&](const PortPair& port) { isRead[port.left] = isRead[port.left] || isRead[port.right]; });
    std::vector<Wave> waves = portWaves(pair, Wave::Kind::Input);
    std::erase_if(waves, [&](const Wave& wave) {
        return std::ranges::none_of(wave.bits, [&](SignalId bit) { return isRead[bit]; });
    });
    return waves;
}

// Each left bus that has a namesake, followed by that. `namesakes` gets the bits that must agree.
std::vector<Wave> registerWaves(const CircuitPair& pair, std::unordered_map<SignalId, Literal>& namesakes) {
    const std::vector<RegisterBus> right = registerBuses(pair, Side::Right);
    std::unordered_map<SignalId, const RegisterBus*> busOf;
    for (const RegisterBus& bus : right) {
        std::ranges::for_each(bus.bits, [&](SignalId bit) { busOf[bit] = &bus; });
    }
    std::ranges::for_each(pair.registers(), [&](const Register& each) { namesakes[each.state] = each.namesake; });
    std::vector<Wave> waves;
    for (const RegisterBus& bus : registerBuses(pair, Side::Left)) {
        if (const auto other = busOf.find(namesakes[bus.bits[0]].variable()); other != busOf.end()) {
            waves.push_back({Wave::Kind::Register, bus.name, Side::Left, bus.bits});
            waves.push_back({Wave::Kind::Register, other->second->name, Side::Right, other->second->bits});
        }
    }
    return waves;
}

// Buses of different widths have different codes. They part when a value meets another partner than before.
void markCodesApart(Wave& left, Wave& right, std::size_t from) {
    std::array<std::map<std::string, std::string>, 2> partners;
    for (std::size_t cycle = 0; cycle < left.values.size(); ++cycle) {
        const std::string& own = left.values[cycle];
        const std::string& other = right.values[cycle];
        left.isApart[cycle] = cycle >= from && (partners[0].try_emplace(own, other).first->second != other ||
                                                partners[1].try_emplace(other, own).first->second != own);
    }
}

std::vector<std::vector<bool>> valuesThrough(const CircuitPair& pair, const Run& run) {
    std::vector<std::vector<bool>> cycles;
    for (std::size_t first = 0; first < run.size(); first += 64) {
        const std::span<const std::vector<bool>> part =
            std::span(run).subspan(first, std::min<std::size_t>(64, run.size() - first));
        const std::vector<Word> words = simulatePair(pair, [&](std::size_t input) {
            return std::accumulate(
                part.rbegin(), part.rend(), Word{0},
                [input](Word word, const std::vector<bool>& cycle) { return 2 * word + (cycle[input] ? 1 : 0); });
        });
        for (std::size_t lane = 0; lane < part.size(); ++lane) {
            std::ranges::transform(words, std::back_inserter(cycles.emplace_back()),
                                   [lane](Word word) { return (word >> lane & 1) != 0; });
        }
    }
    return cycles;
}

} // namespace

RunWaves wavesOf(const CircuitPair& pair, const Run& run) {
    const std::size_t from = std::min(pair.machine.value().resetCycles, run.size() - 1);
    const std::vector<std::vector<bool>> cycles = valuesThrough(pair, run);
    std::unordered_map<SignalId, Literal> namesakes;
    std::vector<Wave> paired = portWaves(pair, Wave::Kind::Output);
    std::ranges::move(registerWaves(pair, namesakes), std::back_inserter(paired));
    std::vector<Wave> inputs = inputWaves(pair);
    for (std::vector<Wave>* waves : {&paired, &inputs}) {
        for (Wave& wave : *waves) {
            std::ranges::transform(cycles, std::back_inserter(wave.values),
                                   [&](const std::vector<bool>& values) { return valueOfBits(wave.bits, values); });
            wave.isApart.resize(run.size());
        }
    }

    RunWaves all{{}, run.size(), {}};
    for (std::size_t at = 0; at < paired.size(); at += 2) {
        Wave& left = paired[at];
        Wave& right = paired[at + 1];
        for (std::size_t cycle = from; cycle < run.size(); ++cycle) {
            const auto differs = [&, &values = cycles[cycle]](SignalId bit) {
                return namesakes[bit] != Literal() &&
                       values[bit] != (values[namesakes[bit].variable()] != namesakes[bit].negated());
            };
            left.isApart[cycle] = left.kind == Wave::Kind::Output ? left.values[cycle] != right.values[cycle]
                                                                  : std::ranges::any_of(left.bits, differs);
        }
        if (left.bits.size() != right.bits.size()) {
            markCodesApart(left, right, from);
        }
        right.isApart = left.isApart;
        const auto first =
            static_cast<std::size_t>(std::find(left.isApart.begin(), left.isApart.end(), true) - left.isApart.begin());
        all.parting = first < all.partsAt ? left.name : all.parting;
        all.partsAt = std::min(all.partsAt, first);
        if (first < run.size()) {
            all.waves.insert(all.waves.end(), {left, right});
        } else if (left.bits.size() == right.bits.size()) {
            left.side.reset();
            inputs.push_back(left);
        }
    }
    std::ranges::move(inputs, std::back_inserter(all.waves));
    return all;
}

std::vector<std::shared_ptr<const Slice>> slicesOfRun(const CircuitPair& pair, const CheckResult& result) {
    const Run& run = result.overTime->run;
    const auto atTheEnd = std::make_shared<const Slice>(sliceOfDifference(pair, result, run.back(), {}, std::nullopt));
    std::vector slices(run.size(), atTheEnd);
    for (const Register& each : pair.registers()) {
        const auto other = each.namesake.variable() > each.state
                               ? std::ranges::find(pair.registers(), each.namesake.variable(), &Register::state)
                               : pair.registers().end();
        const auto isApart = [&](std::size_t when) {
            return (run[when][each.port] != run[when][other->port]) != each.namesake.negated();
        };
        std::shared_ptr<const Slice> own;
        for (std::size_t cycle = std::max<std::size_t>(pair.machine.value().resetCycles, 1);
             other != pair.registers().end() && cycle < run.size(); ++cycle) {
            if (slices[cycle - 1] == atTheEnd && isApart(cycle) && !isApart(cycle - 1)) {
                slices[cycle - 1] = own = own ? own
                                              : std::make_shared<const Slice>(
                                                    sliceOfSignals(pair, result, std::array{each.next, other->next}));
            }
        }
    }
    return slices;
}

std::string partingSentence(const RunWaves& waves) {
    return "The two sides part in cycle " + std::to_string(waves.partsAt) + ", at " + inQuotes(waves.parting) + ".";
}

std::string runText(const CircuitPair& pair, const Run& run) {
    const RunWaves all = wavesOf(pair, run);
    std::string text;
    for (const Register& each : pair.registers()) {
        text += each.startsAnyhow() && run[0][each.port]
                    ? " " + printable(signalText(pair, each.state), std::string::npos) + "=1"
                    : "";
    }
    text = text.empty() ? "" : "start, with 0 in the other registers that have no value:" + text + "\n";
    for (std::size_t cycle = 0; cycle < run.size(); ++cycle) {
        std::string changes;
        for (const Wave& wave : all.waves) {
            if (wave.kind == Wave::Kind::Input && (cycle == 0 || wave.values[cycle] != wave.values[cycle - 1])) {
                changes += " " + printable(wave.name, std::string::npos) + "=" + wave.values[cycle];
            }
        }
        text += changes.empty() ? "" : "from cycle " + std::to_string(cycle) + ":" + changes + "\n";
    }
    return text + partingSentence(all) + "\n";
}

std::vector<FormulaText> brokenStepLines(const CircuitPair& pair, const Run& step) {
    constexpr std::size_t mostBusesListed = 12;
    std::vector<FormulaText> lines;
    const std::vector<std::vector<bool>> cycles = valuesThrough(pair, step);
    for (std::size_t cycle = step.size() - std::min<std::size_t>(step.size(), 2); cycle < step.size(); ++cycle) {
        for (const Side side : bothSides) {
            FormulaText& line = lines.emplace_back(FormulaText{{side == Side::Right       ? "\u2003and "
                                                                : cycle + 1 < step.size() ? "Before: "
                                                                                          : "After: "}});
            const std::vector<RegisterBus> buses = registerBuses(pair, side);
            for (const RegisterBus& bus : std::span(buses).first(std::min(buses.size(), mostBusesListed))) {
                line.insert(line.end(), {busToken(pair, bus),
                                         {"\u00a0=\u00a0" + valueOfBits(bus.bits, cycles[cycle]) +
                                          (&bus == &buses.back() ? "" : ", ")}});
            }
            line.push_back({buses.size() > mostBusesListed ? "…"
                            : buses.empty() ? side == Side::Left ? "no register in N′" : "no register in N″"
                                            : ""});
        }
    }
    if (const std::vector<std::size_t> apart =
            step.empty() ? std::vector<std::size_t>() : differingOutputs(pair, cycles.back());
        !apart.empty()) {
        lines.push_back(
            {{"There the output "}, {pair.outputs[apart[0]].name, pair.outputs[apart[0]].left}, {" differs."}});
    }
    return lines;
}

} // namespace cutscope
