#include "engine/formats/pairing/boxes.h"
#include "engine/formats/pairing/cycle.h"
#include "engine/formats/pairing/join_over_time.h"
#include "engine/formats/pairing/reach.h"
#include "engine/formats/read_circuit.h"
#include "engine/formats/supplies.h"
#include "engine/support/text.h"

#include <algorithm>
#include <map>

namespace cutscope {

namespace {

std::string someNames(std::span<const Port> ports, std::span<const std::size_t> indices) {
    std::vector<std::string> names;
    for (const std::size_t index : indices) {
        names.push_back(ports[index].name);
    }
    return cutscope::someNames(names);
}

// Names that the user gave, each of a port or a bus. It notes which of them have found one.
class GivenNames {
public:
    explicit GivenNames(std::span<const std::string> names) {
        std::ranges::for_each(names, [this](const std::string& name) { m_isFound[name] = false; });
    }

    bool has(const std::string& port) {
        bool found = false;
        for (const std::string& name :
             m_isFound.empty() ? std::vector<std::string>() : std::vector{port, busName(port)}) {
            if (const auto entry = m_isFound.find(name); entry != m_isFound.end()) {
                found = entry->second = true;
            }
        }
        return found;
    }
    bool hasEither(const std::string& left, const std::string& right) {
        return static_cast<int>(has(left)) + static_cast<int>(has(right)) > 0;
    }

    template <typename Error>
    void refuseUnknown(const std::string& source, const std::string& noun) const {
        for (const auto& [name, found] : m_isFound) {
            if (!found) {
                throw Error(source, 0,
                            "neither circuit has an " + noun + " " + inQuotes(name) + "; check its spelling");
            }
        }
    }

private:
    std::map<std::string, bool> m_isFound;
};

std::vector<std::string> namesTiedTo(const Pairing& pairing, bool value) {
    std::vector<std::string> names;
    for (const Tie& tie : pairing.ties) {
        names.insert(names.end(), tie.value == value ? 1 : 0, tie.name);
    }
    return names;
}

// A guess must not hide a module that could as well be the top, and that is not the same on both sides.
void refuseDoubtfulTop(const Circuit& circuit, const Circuit& other, bool byOrder) {
    const auto hasTwin = [](const TopCandidate& each, const Circuit& among) {
        return std::ranges::any_of(among.topCandidates, [&](const TopCandidate& twin) {
            return twin.textHash == each.textHash && twin.name == each.name;
        });
    };
    for (std::size_t at = 1; at < circuit.topCandidates.size(); ++at) {
        const TopCandidate& rival = circuit.topCandidates[at];
        const auto corresponds = [&](const TopCandidate& each) {
            return &each != other.topCandidates.data() && !hasTwin(each, circuit) &&
                   (byOrder || each.name == rival.name || each.portHash == rival.portHash);
        };
        if (!hasTwin(rival, other) && (rival.portHash == circuit.topCandidates[0].portHash ||
                                       std::ranges::any_of(other.topCandidates, corresponds))) {
            std::vector<std::string> names{rival.name};
            for (const TopCandidate& each : circuit.topCandidates) {
                names.insert(names.end(), &each == &rival ? 0 : 1, each.name);
            }
            throw TopModuleError(InputError(circuit.source, 0,
                                            "several modules could be the top one; choose one of " +
                                                cutscope::someNames(names) + " with --top"),
                                 names);
        }
    }
}

class CircuitPairer {
public:
    CircuitPairer(const Circuit& left, const Circuit& right, const Pairing& pairing)
        : m_left(left), m_right(right), m_pairing(pairing), m_parts{left, right},
          m_byOrder(!pairing.table && pairsByOrder(left, right, pairing.match)), m_chosen(pairing.outputs),
          m_ignored(pairing.ignored), m_tied{GivenNames(namesTiedTo(pairing, false)),
                                             GivenNames(namesTiedTo(pairing, true))} {
        m_pair.leftSource = left.source;
        m_pair.rightSource = right.source;
        for (const Circuit* circuit : {&left, &right}) {
            addNew(m_pair.notices, circuit->notices);
            addNew(m_pair.assumptions, circuit->assumptions);
            m_pair.obstacle = m_pair.obstacle.empty() ? circuit->obstacle : m_pair.obstacle;
        }
        if (m_byOrder && pairing.match == PortMatch::Name) {
            m_pair.notices.push_back((left.hasNames ? right : left).source + " names no port, so ports pair by order");
        }
    }

    CircuitPair pair() && {
        refuseDoubtfulTop(m_left, m_right, m_byOrder);
        refuseDoubtfulTop(m_right, m_left, m_byOrder);
        pairInputs();
        pairOutputs();
        const std::size_t ownOutputs = m_parts.outputs.size();
        LatchMatching latches = matchLatches(m_left, m_right, m_pairing);
        m_parts.latches = std::move(latches.pairs);
        const std::size_t chosenLatches = findWhatIsCompared();
        m_chosen.refuseUnknown<PairingError>(m_left.source, "output");
        m_ignored.refuseUnknown<InputError>(m_left.source, "output");
        std::ranges::for_each(
            m_tied, [this](const GivenNames& names) { names.refuseUnknown<InputError>(m_left.source, "input"); });
        const auto compared = static_cast<std::size_t>(std::ranges::count(m_parts.isCompared, true));
        if (m_parts.outputs.empty() && compared == 0) {
            throw InputError(m_left.source, 0, "neither circuit has an output or a latch to compare; declare one");
        }
        settlePolarity(m_parts);
        const std::size_t placeOfNotice = m_pair.notices.size();
        if (m_leavesOutputsOut) {
            m_pair.notices.push_back("the verdict is about " + countOf(ownOutputs + chosenLatches, "chosen output") +
                                     "; the others are not checked");
            m_pair.assumptions.push_back(m_pairing.outputs.empty() && !m_pairing.table
                                             ? "the output " + cutscope::someNames(m_pairing.ignored) +
                                                   " does not matter"
                                             : "only the chosen outputs matter");
        }
        for (const Tie& tie : m_pairing.ties) {
            m_pair.assumptions.push_back("the input " + inQuotes(tie.name) + (tie.value ? " is 1" : " is 0"));
        }
        const LatchMode mode = latchMode();
        const std::optional<Cycle> cycle = cycleIfAny(chosenLatches);
        const bool canRun = cycle && cycle->obstacle.empty();
        if (canRun && (mode == LatchMode::Sequential || (mode == LatchMode::Automatic && !pairsWholly()))) {
            return joinOverTime(m_parts, *cycle, m_pairing, std::move(m_pair));
        }
        if (canRun && mode == LatchMode::Automatic && std::ranges::any_of(m_parts.latches, &LatchMatch::isGuess)) {
            m_pair.overTime = std::make_shared<const CircuitPair>(joinOverTime(m_parts, *cycle, m_pairing, m_pair));
        }
        m_pair.canRunOverTime = canRun;
        if (compared > 0) {
            const auto inverse =
                static_cast<std::size_t>(std::ranges::count_if(m_parts.latches, &LatchMatch::isInverse));
            m_pair.notices.insert(m_pair.notices.begin() + static_cast<std::ptrdiff_t>(placeOfNotice),
                                  "cut " + countOf(compared, "latch") + " into inputs and outputs, paired by " +
                                      latches.method +
                                      (inverse == 0 ? "" : " and " + std::to_string(inverse) + " of them inverted") +
                                      "; a difference may lie in an unreachable state");
        }
        return joinCircuits(m_parts, mode,
                            canRun ? "--latches sequential compares them over time."
                                   : "They cannot be compared over time, as " +
                                         (cycle ? cycle->obstacle : "no output reads a register") + ".",
                            std::move(m_pair));
    }

private:
    static void addNew(std::vector<std::string>& all, const std::vector<std::string>& more) {
        std::ranges::copy_if(more, std::back_inserter(all),
                             [&](const std::string& text) { return std::ranges::count(all, text) == 0; });
    }

    bool pairsWholly() const {
        const auto conflicts = [this](const LatchMatch& each) {
            const Reset left = m_left.latches[each.left].reset;
            const Reset right = m_right.latches[each.right].reset;
            return m_parts.isCompared[&each - m_parts.latches.data()] && left != Reset::Unknown &&
                   right != Reset::Unknown && (left != right) != each.isInverse;
        };
        return m_parts.loneLatches[0].empty() && m_parts.loneLatches[1].empty() &&
               std::ranges::none_of(m_parts.latches, conflicts);
    }

    // Nothing if no output reads a register.
    std::optional<Cycle> cycleIfAny(std::size_t chosenLatches) const {
        if (m_left.latches.empty() && m_right.latches.empty()) {
            return std::nullopt;
        }
        Cycle cycle = cycleOf(m_parts);
        if (chosenLatches > 0) {
            cycle.obstacle = "a register's next value is among the chosen outputs";
        } else if (m_pairing.reset && !m_left.boxes.empty()) {
            cycle.obstacle = "a black box may keep what it is given during the reset";
        }
        return cycle.obstacle.empty() && cycle.latches[0].empty() && cycle.latches[1].empty()
                   ? std::nullopt
                   : std::optional(std::move(cycle));
    }

    LatchMode latchMode() const {
        if (!m_pairing.reset) {
            return m_pairing.latches;
        }
        GivenNames name(std::array{m_pairing.reset->name});
        for (const Circuit* circuit : {&m_left, &m_right}) {
            std::ranges::for_each(circuit->inputs, [&](const Port& input) { name.has(input.name); });
        }
        name.refuseUnknown<InputError>(m_left.source, "input");
        if (m_pairing.latches == LatchMode::Cut) {
            throw InputError(m_left.source, 0,
                             "--reset is about runs, and --latches cut about single steps; keep one of them");
        }
        return LatchMode::Sequential;
    }

    const std::string& nameOf(const Port& left, const Port& right) const {
        return !m_left.hasNames && m_right.hasNames ? right.name : left.name;
    }

    PortMatching match(const PortList& left, const PortList& right, const std::string& noun,
                       NamePairs PortTable::*rows) {
        const std::optional<PortTable>& table = m_pairing.table;
        PortMatching matching = table       ? matchByTable(left, right, *table.*rows, noun)
                                : m_byOrder ? matchByOrder(left, right)
                                            : matchByName(left, right, noun);
        if (!matching.loosePairs.empty()) {
            const auto [i, j] = matching.loosePairs.front();
            m_pair.notices.push_back("paired " + countOf(matching.loosePairs.size(), noun) +
                                     " ignoring letter case and bus spelling, such as " + inQuotes(left.ports[i].name) +
                                     " with " + inQuotes(right.ports[j].name));
        }
        return matching;
    }

    // Such ports were probably renamed, unless the wrong module was taken for the top.
    void refuseLeftOvers(const PortList& left, const PortList& right, const PortMatching& matching,
                         const std::string& noun) const {
        if (!m_pairing.table && !matching.onlyLeft.empty() && !matching.onlyRight.empty()) {
            const bool isGuessed = !m_left.topCandidates.empty() || !m_right.topCandidates.empty();
            throw PairingError(left.source, 0,
                               noun + " " + someNames(left.ports, matching.onlyLeft) + " found no partner in " +
                                   right.source + ", which has " + someNames(right.ports, matching.onlyRight) +
                                   " left over" + matchOrderAdvice +
                                   (isGuessed ? ", or name the top module with --top" : ""));
        }
    }

    std::optional<bool> tieOf(const std::string& left, const std::string& right) {
        const bool isZero = m_tied[0].hasEither(left, right);
        const bool isOne = m_tied[1].hasEither(left, right);
        if (isZero && isOne) {
            throw InputError(m_left.source, 0, "the input " + inQuotes(left) + " is tied to both 0 and 1; keep one");
        }
        return isZero || isOne ? std::optional(isOne) : std::nullopt;
    }

    // An input that is tied or a supply needs no partner. Gives the others.
    std::vector<std::size_t> addLoneInputs(const PortList& list, std::span<const std::size_t> indices, Side side) {
        std::vector<std::size_t> free;
        std::vector<std::size_t> supplies;
        for (const std::size_t index : indices) {
            const Port& port = list.ports[index];
            std::optional<bool> tie = tieOf(port.name, port.name);
            if (!tie) {
                tie = supplyLevel(port.name);
                (tie ? supplies : free).push_back(index);
            }
            m_parts.inputs.push_back(
                {side == Side::Left ? PortPair{port.name, port.signal, 0} : PortPair{port.name, 0, port.signal}, tie});
        }
        if (!supplies.empty()) {
            m_pair.notices.push_back(list.source + ": dropped the supply port " + someNames(list.ports, supplies));
            addNew(m_pair.assumptions, {"the supplies are on"});
        }
        if (!free.empty()) {
            m_pair.notices.push_back("only " + list.source + " has input " + someNames(list.ports, free) +
                                     "; such an input is free to take either value");
        }
        return free;
    }

    void pairInputs() {
        const PortList left{m_left.source, m_left.inputs};
        const PortList right{m_right.source, m_right.inputs};
        PortMatching matching = match(left, right, "input", &PortTable::inputs);
        for (const auto& [i, j] : matching.pairs) {
            m_parts.inputs.push_back(
                {{nameOf(left.ports[i], right.ports[j]), left.ports[i].signal, right.ports[j].signal},
                 tieOf(left.ports[i].name, right.ports[j].name)});
        }
        matching.onlyLeft = addLoneInputs(left, matching.onlyLeft, Side::Left);
        matching.onlyRight = addLoneInputs(right, matching.onlyRight, Side::Right);
        refuseLeftOvers(left, right, matching, "input");
    }

    bool isChecked(const std::string& left, const std::string& right) {
        const bool isChosen = m_chosen.hasEither(left, right) || m_pairing.outputs.empty();
        const bool isIn = !m_ignored.hasEither(left, right) && isChosen;
        m_leavesOutputsOut = m_leavesOutputsOut || !isIn;
        return isIn;
    }

    // An output that is not checked needs no partner.
    void pairOutputs() {
        const PortList left{m_left.source, m_left.outputs};
        const PortList right{m_right.source, m_right.outputs};
        PortMatching matching = match(left, right, "output", &PortTable::outputs);
        for (const auto& [list, only] :
             {std::pair(&left, &matching.onlyLeft), std::pair(&right, &matching.onlyRight)}) {
            const auto isLeftOut = [&, ports = list->ports](std::size_t index) {
                return !isChecked(ports[index].name, ports[index].name) ||
                       (m_pairing.table && m_pairing.outputs.empty());
            };
            m_leavesOutputsOut = std::erase_if(*only, isLeftOut) != 0 || m_leavesOutputsOut;
        }
        refuseLeftOvers(left, right, matching, "output");
        if (!matching.isComplete()) {
            const bool onLeft = !matching.onlyLeft.empty();
            const PortList& longer = onLeft ? left : right;
            throw PairingError(longer.source, 0,
                               "output " + someNames(longer.ports, onLeft ? matching.onlyLeft : matching.onlyRight) +
                                   " found no partner in " + (onLeft ? right : left).source + ", which has " +
                                   countOf((onLeft ? right : left).ports.size(), "output") +
                                   "; add it there, or leave it out with --ignore");
        }
        for (const auto& [i, j] : matching.pairs) {
            if (isChecked(left.ports[i].name, right.ports[j].name)) {
                m_parts.outputs.push_back({nameOf(left.ports[i], right.ports[j]), left.ports[i], right.ports[j]});
            }
        }
    }

    // A box may do more than drive its outputs, so it is left out only where the user has left outputs out.
    void addBoxes(Reach& reach) {
        std::vector<BoxPair> boxes = matchBoxes(m_left, m_right);
        std::vector<std::string> names;
        for (std::size_t index = 0; index < boxes.size(); ++index) {
            names.push_back(m_left.boxes[index].name);
            m_parts.inputs.insert(m_parts.inputs.end(), boxes[index].outputs.begin(), boxes[index].outputs.end());
        }
        if (!names.empty()) {
            m_pair.assumptions.push_back("the black box " + cutscope::someNames(names) +
                                         " does the same in both circuits");
        }
        const auto isRead = [&](const SharedInput& pin) {
            return reach.has(Side::Left, pin.port.left) || reach.has(Side::Right, pin.port.right);
        };
        const auto isTaken = [&](const BoxPair& box) {
            if (!m_pairing.outputs.empty() && std::ranges::none_of(box.outputs, isRead)) {
                return false;
            }
            std::ranges::for_each(box.inputs,
                                  [&](const ComparedPorts& pin) { reach.addPorts(m_parts.outputs.emplace_back(pin)); });
            return true;
        };
        do {
            reach.close();
        } while (std::erase_if(boxes, isTaken) > 0);
    }

    // Gives how many latches the user has chosen as outputs.
    std::size_t findWhatIsCompared() {
        Reach reach(m_parts);
        std::ranges::for_each(m_parts.outputs, [&](const ComparedPorts& ports) { reach.addPorts(ports); });
        for (const Side side : {Side::Left, Side::Right}) {
            const Circuit& circuit = m_parts.on(side);
            std::ranges::for_each(circuit.constraints, [&](Literal each) { reach.addSignal(side, each.variable()); });
            for (const Latch& latch : m_left.outputs.empty() && m_pairing.outputs.empty() ? std::span(circuit.latches)
                                                                                          : std::span<const Latch>()) {
                reach.addSignal(side, latch.state);
            }
        }
        std::size_t chosen = 0;
        for (std::size_t pair = 0; pair < m_parts.latches.size() && !m_pairing.outputs.empty(); ++pair) {
            const LatchMatch& each = m_parts.latches[pair];
            if (isChecked(nextStateName(m_left.latches[each.left].name),
                          nextStateName(m_right.latches[each.right].name))) {
                reach.addLatches(pair);
                ++chosen;
            }
        }
        addBoxes(reach);
        m_parts.loneLatches = {reach.loneLatches(Side::Left), reach.loneLatches(Side::Right)};
        m_parts.isCompared = reach.latches();
        if (!m_leavesOutputsOut) {
            compareUnreadLatches(std::move(reach));
        }
        return chosen;
    }

    // A latch that both files list is part of what they say, even if no output reads it. It needs no partner, though,
    // so it must not bring in one that has none.
    void compareUnreadLatches(Reach reach) {
        for (std::size_t pair = 0; pair < m_parts.latches.size(); ++pair) {
            if (!m_left.latches[m_parts.latches[pair].left].gatesClock &&
                !m_right.latches[m_parts.latches[pair].right].gatesClock) {
                reach.addLatches(pair);
            }
        }
        reach.close();
        if (m_parts.loneLatches == std::array{reach.loneLatches(Side::Left), reach.loneLatches(Side::Right)}) {
            m_parts.isCompared = reach.latches();
        }
    }

    const Circuit& m_left;
    const Circuit& m_right;
    const Pairing& m_pairing;
    Correspondence m_parts;
    bool m_byOrder;
    GivenNames m_chosen;
    GivenNames m_ignored;
    std::array<GivenNames, 2> m_tied; // by value
    bool m_leavesOutputsOut = false;
    CircuitPair m_pair;
};

} // namespace

Tie parseTie(const std::string& text, const std::string& flag) {
    if (text.size() < 3 || (!text.ends_with("=0") && !text.ends_with("=1"))) {
        throw std::invalid_argument(flag + " takes NAME=0 or NAME=1, not " + inQuotes(text));
    }
    return {text.substr(0, text.size() - 2), text.back() == '1'};
}

CircuitPair pairCircuits(const Circuit& left, const Circuit& right, const Pairing& pairing) {
    return CircuitPairer(left, right, pairing).pair();
}

CircuitPair aloneInPair(const Circuit& circuit) {
    CircuitPair pair{circuit.netlist, circuit.netlist.endId(), {}, {}, circuit.source, {}, {}};
    for (const Port& input : circuit.inputs) {
        pair.inputs.push_back({input.name, input.signal, 0});
    }
    for (const Port& output : circuit.outputs) {
        pair.outputs.push_back({output.name, output.signal, output.signal});
    }
    for (const Latch& latch : circuit.latches) {
        pair.inputs.push_back({latch.name, latch.state, 0});
        pair.outputs.push_back({nextStateName(latch.name), latch.next, latch.next});
    }
    return pair;
}

} // namespace cutscope
