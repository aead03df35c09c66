#include "engine/difference/repair/changes.h"

#include "engine/circuit/gate_function.h"
#include "engine/circuit/lowering.h"
#include "engine/circuit/register_gates.h"
#include "engine/difference/repair/small_functions.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

constexpr std::size_t mostPinsRewired = 16;
constexpr std::size_t mostWiresCompared = 200;
constexpr std::size_t mostNearbySources = 48;
constexpr std::size_t mostSourcesWeighed = 5'000;

// Other tools, ABC among them, read only parities of two, so no change makes a wider one.
bool mayHavePins(GateOp op, std::size_t count, const LooseGate& old) {
    return op < GateOp::Xor || count <= 2 || (old.op >= GateOp::Xor && old.op <= GateOp::Xnor && old.fanins.size() > 2);
}

Cover coverOfTable(TruthTable table, std::size_t pinCount) {
    Cover cover;
    for (const Cube cube : irredundantCover(table)) {
        std::string& text = cover.cubes.emplace_back();
        for (std::size_t pin = 0; pin < pinCount; ++pin) {
            text += (cube.positive >> pin & 1) != 0 ? '1' : (cube.negative >> pin & 1) != 0 ? '0' : '-';
        }
    }
    return cover;
}

std::vector<Literal> withoutNegations(std::span<const Literal> fanins) {
    std::vector<Literal> plain(fanins.size());
    std::ranges::transform(fanins, plain.begin(), [](Literal in) { return Literal(in.variable()); });
    return plain;
}

std::string expressionText(const Netlist& netlist, const Patch& patch, const LooseGate& gate, int depth);

std::string operandText(const Netlist& netlist, const Patch& patch, Literal literal, int depth) {
    const SignalId signal = literal.variable();
    return (literal.negated() ? "¬" : "") +
           (signal < netlist.endId()
                ? std::string(netName(netlist.name(signal)))
                : expressionText(netlist, patch, patch.added[signal - netlist.endId()], depth - 1));
}

std::string expressionText(const Netlist& netlist, const Patch& patch, const LooseGate& gate, int depth) {
    if (gate.fanins.empty() || depth <= 0) {
        return !gate.fanins.empty() ? "…" : gate.op == GateOp::Const1 ? "1" : "0";
    }
    if (gate.op <= GateOp::Not) {
        return operandText(netlist, patch, gate.fanins[0] ^ (gate.op == GateOp::Not), depth);
    }
    std::string text = gate.op == GateOp::Cover ? "ƒ" : upperCase(opName(gate.op));
    for (const Literal& fanin : gate.fanins) {
        text += (&fanin == gate.fanins.data() ? "(" : ", ") + operandText(netlist, patch, fanin, depth);
    }
    return text + ")";
}

} // namespace

ChangeFinder::ChangeFinder(const TrialPair& trial, ChangeRules rules)
    : m_trial(trial), m_netlist(trial.pair().netlist), m_rules(rules), m_mayChange(m_netlist.endId()),
      m_mayRead(m_netlist.endId()), m_isRead(m_netlist.endId()) {
    std::vector<SignalId> outputs;
    for (const PortPair& output : trial.pair().outputs) {
        outputs.insert(outputs.end(), {output.left, output.right});
    }
    std::ranges::for_each(coneOf(m_netlist, outputs), [this](SignalId signal) { m_isRead[signal] = true; });
    for (SignalId signal = 1; signal < m_netlist.endId(); ++signal) {
        const std::string_view name = m_netlist.name(signal);
        const bool isOwn = !name.empty() && !m_netlist.origin(signal).isAuxiliary;
        const bool isInRegister = belongsToRegister(name);
        m_mayChange[signal] = isOwn && m_netlist.op(signal) != GateOp::Input && !(rules.isForFile && isInRegister);
        m_mayRead[signal] = isOwn && (!isInRegister || showsRegister(name)) && !(rules.needsNames && isMadeUp(name));
        // No net has what a register holds before its asynchronous pins act.
        if (isInRegister && name.find("$now") != std::string_view::npos && !m_netlist.fanins(signal).empty()) {
            m_mayRead[m_netlist.fanins(signal)[0].variable()] = false;
        }
    }
}

bool ChangeFinder::isCell(SignalId gate) const {
    const Origin origin = m_netlist.origin(gate);
    return m_rules.cells != nullptr && origin.site && origin.site->isCell &&
           m_rules.cells->find(origin.site->type) != nullptr;
}

// A signal that is nearly constant equals many others by chance, so for such only its namesake counts.
bool ChangeFinder::restoresEqual(SignalId gate, const LooseGate& changed) const {
    constexpr int fewestOfEachValue = 32;
    const CircuitPair& pair = m_trial.pair();
    const Side other = opposite(pair.side(gate));
    const auto [known, isNew] = m_namesakes.try_emplace(gate, 0);
    for (SignalId signal = pair.beginId(other); isNew && signal < pair.endId(other) && known->second == 0; ++signal) {
        known->second = m_netlist.name(signal) == m_netlist.name(gate) ? signal : 0;
    }
    const Row value = m_trial.value(changed);
    const auto isCopy = [&](Literal in) {
        return m_trial.row(in.variable()) == value || m_trial.row(in.variable()) == ~value;
    };
    return (known->second != 0 && m_trial.row(known->second) == value) ||
           (std::min(value.count(), (~value).count()) >= fewestOfEachValue &&
            (changed.fanins.size() == 1 || std::ranges::none_of(changed.fanins, isCopy)) &&
            m_trial.hasEqual(value, other));
}

std::optional<LooseGate> ChangeFinder::likeliest(SignalId gate, std::vector<LooseGate> changes) const {
    const auto equal =
        std::ranges::find_if(changes, [&](const LooseGate& changed) { return restoresEqual(gate, changed); });
    return changes.empty() ? std::nullopt : std::optional(std::move(equal != changes.end() ? *equal : changes.front()));
}

std::vector<LooseGate> ChangeFinder::otherTypes(SignalId gate) const {
    const LooseGate old = looseGate(m_netlist, gate);
    std::vector<LooseGate> types;
    for (std::size_t second = old.op >= GateOp::Mux && !isCell(gate) ? std::min(old.fanins.size(), tableVariables) : 0;
         second-- > 1;) {
        for (std::size_t first = second; first-- > 0;) {
            LooseGate& exchanged = types.emplace_back(old);
            std::swap(exchanged.fanins[first], exchanged.fanins[second]);
        }
    }
    for (const GateOp op : plainTypes) {
        if (!isCell(gate) && op != old.op && !old.fanins.empty() && (op <= GateOp::Not) == (old.fanins.size() == 1) &&
            mayHavePins(op, old.fanins.size(), old)) {
            types.push_back({op, old.fanins});
        }
    }
    if (old.op == GateOp::Const0 || old.op == GateOp::Const1) {
        types.push_back({old.op == GateOp::Const0 ? GateOp::Const1 : GateOp::Const0, {}});
    }
    for (const TruthTable table : isCell(gate) && !old.fanins.empty() ? m_rules.cells->functionsOf(old.fanins.size())
                                                                      : std::vector<TruthTable>()) {
        types.push_back({GateOp::Cover, withoutNegations(old.fanins), coverOfTable(table, old.fanins.size())});
    }
    return types;
}

std::vector<SignalId> ChangeFinder::sourcesFor(SignalId gate) const {
    const CircuitPair& pair = m_trial.pair();
    const std::vector<bool> follows = fanoutOf(m_netlist, std::span(&gate, 1));
    std::vector<SignalId> sources;
    const auto take = [&](SignalId signal, bool isWanted) {
        if (isWanted && !follows[signal] && m_mayRead[signal]) {
            sources.push_back(signal);
        }
    };
    const SignalId begin = pair.beginId(pair.side(gate));
    const SignalId end = pair.endId(pair.side(gate));
    for (SignalId signal = end - 1; signal >= begin; --signal) {
        take(signal, isUnread(signal) && m_netlist.op(signal) != GateOp::Input);
    }
    // The file's order puts related gates near each other.
    for (SignalId step = 1; step < end - begin; ++step) {
        for (const SignalId signal : {gate - step, gate + step}) {
            take(signal,
                 signal >= begin && signal < end && (!isUnread(signal) || m_netlist.op(signal) == GateOp::Input));
        }
    }
    return sources;
}

// What the gate reads within a few steps, and then what is made of those signals alone.
std::vector<SignalId> ChangeFinder::nearbySources(SignalId gate) const {
    std::vector<SignalId> nearby{gate};
    std::vector<bool> isNear(m_netlist.endId());
    for (std::size_t next = 0; next < nearby.size() && nearby.size() < mostNearbySources / 3; ++next) {
        for (const Literal fanin : m_netlist.fanins(nearby[next])) {
            nearby.insert(nearby.end(), isNear[fanin.variable()] || nearby.size() >= mostNearbySources ? 0 : 1,
                          fanin.variable());
            isNear[fanin.variable()] = true;
        }
    }
    std::erase_if(nearby, [&](SignalId signal) { return signal == gate || !m_mayRead[signal]; });
    const std::vector<SignalId> sources = sourcesFor(gate);
    for (const bool needsNearFanin : {true, false}) {
        for (const SignalId signal : sources) {
            const bool readsNear =
                std::ranges::any_of(m_netlist.fanins(signal), [&](Literal in) { return isNear[in.variable()]; });
            if (nearby.size() < mostNearbySources && !isNear[signal] && readsNear == needsNearFanin) {
                nearby.push_back(signal);
            }
        }
    }
    return nearby;
}

std::array<Row, 2> ChangeFinder::cofactors(LooseGate gate, std::size_t pin) const {
    const bool negated = gate.fanins[pin].negated();
    gate.fanins[pin] = Literal::constant(negated);
    const Row low = m_trial.value(gate);
    gate.fanins[pin] = Literal::constant(!negated);
    return {low, m_trial.value(gate)};
}

std::optional<LooseGate> ChangeFinder::rewired(SignalId gate, const Need& need) const {
    const LooseGate old = looseGate(m_netlist, gate);
    const bool takesAnyCount = old.op >= GateOp::And && old.op <= GateOp::Xnor && !isCell(gate);
    std::vector<LooseGate> shapes(std::min(old.fanins.size(), mostPinsRewired), old);
    if (takesAnyCount && old.fanins.size() < mostPinsRewired && mayHavePins(old.op, old.fanins.size() + 1, old)) {
        shapes.emplace_back(old).fanins.emplace_back();
    }
    std::vector<std::pair<std::size_t, Need>> pins;
    for (std::size_t pin = 0; pin < shapes.size(); ++pin) {
        const auto [low, high] = cofactors(shapes[pin], pin);
        const Need ofPin{(need.on & ~low) | (need.off & low), (need.on & ~high) | (need.off & high)};
        pins.insert(pins.end(), ofPin.on.meets(ofPin.off) ? 0 : 1, {pin, ofPin});
    }
    // Dropping or adding a pin comes after every other wire.
    const std::vector<SignalId> sources = pins.empty() ? std::vector<SignalId>() : sourcesFor(gate);
    std::vector<LooseGate> changes;
    for (const bool isAdded : {false, true}) {
        for (const SignalId source : sources) {
            for (const auto& [pin, ofPin] : pins) {
                if (changes.size() < mostWiresCompared && isAdded == (pin == old.fanins.size()) &&
                    ofPin.isMetBy(m_trial.row(source))) {
                    changes.emplace_back(shapes[pin]).fanins[pin] = Literal(source, shapes[pin].fanins[pin].negated());
                }
            }
        }
        for (std::size_t pin = 0;
             !isAdded && takesAnyCount && old.fanins.size() > 2 && pin < std::min(old.fanins.size(), mostPinsRewired);
             ++pin) {
            LooseGate fewer = old;
            fewer.fanins.erase(fewer.fanins.begin() + static_cast<std::ptrdiff_t>(pin));
            if (need.isMetBy(m_trial.value(fewer))) {
                changes.push_back(std::move(fewer));
            }
        }
    }
    return likeliest(gate, std::move(changes));
}

std::optional<Patch> ChangeFinder::inverted(SignalId gate, const Need& need) const {
    Patch patch;
    LooseGate& changed = patch.changed[gate] = looseGate(m_netlist, gate);
    for (Literal& fanin : std::span(changed.fanins).first(std::min(changed.fanins.size(), mostPinsRewired))) {
        fanin = ~fanin;
        if (need.isMetBy(m_trial.value(changed))) {
            fanin = fanin.negated() ? patch.add(m_netlist, {GateOp::Not, {~fanin}}) : fanin;
            return patch;
        }
        fanin = ~fanin;
    }
    return std::nullopt;
}

// A row that the trial inputs leave open keeps its value.
std::optional<LooseGate> ChangeFinder::tabled(SignalId gate, const Need& need) const {
    const std::span<const Literal> fanins = m_netlist.fanins(gate);
    if (fanins.empty() || fanins.size() > tableVariables) {
        return std::nullopt;
    }
    WordLogic logic;
    TruthTable table = gateFunction(
        m_netlist, gate, logic, [&](std::size_t pin) { return variableTables[pin] ^ maskOf(fanins[pin].negated()); });
    for (std::size_t index = 0; index < std::size_t{1} << fanins.size(); ++index) {
        Row there = ~Row();
        TruthTable entry = ~TruthTable{0};
        for (std::size_t pin = 0; pin < fanins.size(); ++pin) {
            there = there & m_trial.value(Literal(fanins[pin].variable(), (index >> pin & 1) == 0));
            entry &= variableTables[pin] ^ maskOf((index >> pin & 1) == 0);
        }
        if (there.meets(need.on) && there.meets(need.off)) {
            return std::nullopt;
        }
        table = there.meets(need.on) ? table | entry : there.meets(need.off) ? table & ~entry : table;
    }
    return LooseGate{GateOp::Cover, withoutNegations(fanins), coverOfTable(table, fanins.size())};
}

std::optional<Patch> ChangeFinder::propose(SignalId gate, const Need& need, ChangeKind kind) const {
    const auto alone = [gate](std::optional<LooseGate> changed) {
        return changed ? std::optional(Patch{{{gate, std::move(*changed)}}, {}}) : std::nullopt;
    };
    switch (kind) {
    case ChangeKind::Type: {
        std::vector<LooseGate> types = otherTypes(gate);
        std::erase_if(types, [&](const LooseGate& type) { return !need.isMetBy(m_trial.value(type)); });
        return alone(likeliest(gate, std::move(types)));
    }
    case ChangeKind::Wire:
        return alone(rewired(gate, need));
    case ChangeKind::Inverter:
        return inverted(gate, need);
    case ChangeKind::Function:
        return smallFunction(m_trial, gate, need, nearbySources(gate), sourcesFor(gate));
    default:
        return alone(tabled(gate, need));
    }
}

std::vector<std::pair<int, LooseGate>> ChangeFinder::improvements(SignalId gate, const FlipEffect& effect) const {
    // Faults may hide each other, so the right change may spoil a few inputs.
    constexpr int costOfSpoiling = 2;
    const auto gainOf = [&](const Row& flipped) {
        return flipped.meets(effect.repaired)
                   ? (flipped & effect.repaired).count() - costOfSpoiling * (flipped & effect.spoiled).count()
                   : 0;
    };
    std::vector<std::pair<int, LooseGate>> found;
    for (LooseGate& type : otherTypes(gate)) {
        found.emplace_back(gainOf(m_trial.value(type) ^ m_trial.row(gate)), std::move(type));
    }
    const LooseGate old = looseGate(m_netlist, gate);
    std::vector<SignalId> sources = sourcesFor(gate);
    sources.resize(std::min(sources.size(), mostSourcesWeighed));
    for (std::size_t pin = 0; pin < std::min(old.fanins.size(), mostPinsRewired); ++pin) {
        const auto [low, high] = cofactors(old, pin);
        const Row passes = low ^ high;
        auto& [best, changed] = found.emplace_back(0, old);
        const int most = (passes & effect.repaired).count();
        const Row& before = m_trial.row(old.fanins[pin].variable());
        for (auto source = sources.begin(); source != sources.end() && best < most; ++source) {
            if (const int gain = gainOf(passes & (before ^ m_trial.row(*source))); gain > best) {
                best = gain;
                changed.fanins[pin] = Literal(*source, old.fanins[pin].negated());
            }
        }
    }
    std::erase_if(found, [](const auto& entry) { return entry.first <= 0; });
    return found;
}

std::string describeChange(const Netlist& netlist, const Patch& patch, SignalId gate) {
    constexpr int depthShown = 3;
    const LooseGate old = looseGate(netlist, gate);
    const LooseGate& now = patch.changed.at(gate);
    if (now.fanins.empty()) {
        return now.op == GateOp::Const1 ? "the constant 1" : "the constant 0";
    }
    if (now.op == GateOp::Cover && now.fanins == withoutNegations(old.fanins) && now.cover.cubes != old.cover.cubes) {
        return "another function of its fan-ins";
    }
    if (now.fanins == old.fanins) {
        return upperCase(opName(now.op)) + " in place of " +
               (old.op == GateOp::Cover ? "its table" : upperCase(opName(old.op)));
    }
    if (now.op == old.op && now.fanins.size() > 1 && std::ranges::is_permutation(now.fanins, old.fanins)) {
        return now.op == GateOp::Mux && now.fanins[0] == old.fanins[0] ? "its two choices exchanged"
                                                                       : "two of its pins exchanged";
    }
    // A reader's own names mean nothing to the user.
    const auto isNameless = [&](Literal in) {
        return in.variable() < netlist.endId() && isMadeUp(netlist.name(in.variable()));
    };
    const auto [was, is] = std::ranges::mismatch(old.fanins, now.fanins);
    if (now.op == old.op && now.fanins.size() == old.fanins.size() && was != old.fanins.end() &&
        std::equal(was + 1, old.fanins.end(), is + 1)) {
        const bool isInverted = is->variable() >= netlist.endId() || is->variable() == was->variable();
        return !isNameless(*was) ? operandText(netlist, patch, *is, depthShown) + " in place of " +
                                       operandText(netlist, patch, *was, depthShown)
               : isInverted ? "one operand negated"
                            : operandText(netlist, patch, *is, depthShown) + " in place of one operand";
    }
    return expressionText(netlist, patch, now, depthShown);
}

} // namespace cutscope
