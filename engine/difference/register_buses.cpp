#include "engine/difference/register_buses.h"

#include "engine/difference/buses.h"
#include "engine/formats/pairing/latch_matching.h"
#include "engine/support/text.h"

#include <bitset>
#include <map>
#include <set>

namespace cutscope {

namespace {

constexpr std::size_t widestCode = 32;
constexpr std::size_t mostRowsListed = 16;

// From each value of one bus that the relation allows, to the other's.
using Code = std::map<Word, Word>;

// The values of the signals from the next one on that no clause rules out, as far as there are at most two.
void extend(const Cnf& clauses, std::span<const SignalId> rest, std::vector<Literal>& chosen, std::vector<Word>& found,
            Word sofar, Word bit) {
    const auto isFalse = [&](const Clause& clause) {
        return std::ranges::all_of(clause, [&](Literal each) { return std::ranges::count(chosen, ~each) > 0; });
    };
    if (found.size() > 1 || std::ranges::any_of(clauses, isFalse)) {
        return;
    }
    if (rest.empty()) {
        found.push_back(sofar);
        return;
    }
    for (const bool value : {false, true}) {
        chosen.emplace_back(rest.front(), !value);
        extend(clauses, rest.subspan(1), chosen, found, value ? sofar | bit : sofar, 2 * bit);
        chosen.pop_back();
    }
}

// Nothing unless the clauses about the two buses alone make one a function of the other.
std::optional<Code> codeOf(Cnf clauses, const RegisterBus& from, const RegisterBus& to) {
    if (from.bits.size() > tableVariables || to.bits.size() > widestCode) {
        return std::nullopt;
    }
    const auto isForeign = [&](Literal each) {
        return std::ranges::count(from.bits, each.variable()) + std::ranges::count(to.bits, each.variable()) == 0;
    };
    std::erase_if(clauses, [&](const Clause& clause) { return std::ranges::any_of(clause, isForeign); });
    Code code;
    for (Word value = 0; value < Word{1} << from.bits.size(); ++value) {
        std::vector<Literal> chosen;
        std::ranges::for_each(from.bits,
                              [&](SignalId bit) { chosen.emplace_back(bit, (value >> chosen.size() & 1) == 0); });
        std::vector<Word> found;
        extend(clauses, to.bits, chosen, found, 0, 1);
        if (found.size() > 1) {
            return std::nullopt;
        }
        std::ranges::for_each(found, [&](Word image) { code[value] = image; });
    }
    return code;
}

std::string binaryText(Word value, std::size_t width) {
    return std::bitset<widestCode>(value).to_string().substr(widestCode - width);
}

FormulaText codeLine(const CircuitPair& pair, const RegisterBus& from, const RegisterBus& to, const Code& code) {
    const auto is = [&](const auto& rule) {
        return std::ranges::all_of(code, [&](const auto& row) { return row.second == rule(row.first); });
    };
    const char* name = is([](Word value) { return Word{1} << value; })     ? "onehot"
                       : is([](Word value) { return value ^ value >> 1; }) ? "gray"
                       : is(std::identity())                               ? "value"
                                                                           : nullptr;
    FormulaText line{busToken(pair, to),
                     {std::string(" = ") + (name != nullptr ? name : "table") + "("},
                     busToken(pair, from),
                     {")"}};
    for (const auto& [value, image] : name == nullptr && code.size() <= mostRowsListed ? code : Code()) {
        line.push_back({"\n\u2003" + binaryText(value, from.bits.size()) + " → " + binaryText(image, to.bits.size())});
    }
    return line;
}

class BusLines {
public:
    BusLines(const CircuitPair& pair, const CheckResult& result) : m_pair(pair) {
        for (const Side side : {Side::Right, Side::Left}) {
            std::ranges::move(registerBuses(pair, side), std::back_inserter(m_buses));
        }
        std::ranges::stable_sort(m_buses, std::greater(), [](const RegisterBus& bus) { return bus.bits.size(); });
        for (const RegisterBus& bus : m_buses) {
            std::ranges::for_each(bus.bits, [&](SignalId bit) { m_busOf[bit] = &bus; });
        }
        for (const Relation& relation : result.relations) {
            const bool isFirst = relation.cuts.first == 0 || m_busOf.contains(relation.defined);
            for (const SignalId signal : relation.evidence == Evidence::Induction && isFirst
                                             ? relation.mentionedSignals()
                                             : std::vector<SignalId>()) {
                m_about[signal].push_back(&relation);
            }
        }
    }

    std::vector<FormulaText> take() && {
        for (const RegisterBus& bus : m_buses) {
            if (!isTold(bus) && !addEqual(bus)) {
                addCodes(bus);
            }
        }
        std::ranges::for_each(m_buses, [this](const RegisterBus& bus) { addBits(bus); });
        if (!m_alike.empty()) {
            m_lines.push_back({{"Equal to their namesakes: " + someNames(m_alike)}});
        }
        return std::move(m_lines);
    }

private:
    const Relation* definitionOf(SignalId bit) {
        const auto found = std::ranges::find(m_about[bit], bit, &Relation::defined);
        return found != m_about[bit].end() ? *found : nullptr;
    }

    // The register of the other side that a bit equals.
    std::optional<Literal> equalOf(SignalId bit) {
        for (const Relation* each : m_about[bit]) {
            const SignalId other = each->defined == bit ? each->operands[0].variable() : each->defined;
            if (each->isEquality() && m_busOf.contains(other) && m_pair.side(other) != m_pair.side(bit)) {
                return Literal(other, each->operands[0].negated());
            }
        }
        return std::nullopt;
    }

    bool addEqual(const RegisterBus& bus) {
        std::vector<Literal> equals;
        for (const SignalId bit : bus.bits) {
            const std::optional<Literal> equal = equalOf(bit);
            if (!equal) {
                return false;
            }
            equals.push_back(*equal);
        }
        const RegisterBus& other = *m_busOf[equals[0].variable()];
        const bool isWhole = std::ranges::equal(equals, other.bits, {}, &Literal::variable);
        const auto inverted = static_cast<std::size_t>(std::ranges::count_if(equals, &Literal::negated));
        const bool isInverse = inverted == equals.size();
        FormulaText line{busToken(m_pair, bus), {isInverse ? " = ¬" : " = "}};
        if (isWhole && (inverted == 0 || isInverse)) {
            line.push_back(busToken(m_pair, other));
        } else {
            addList(equals, isInverse, line);
        }
        if (isWhole && inverted == 0 && plainInstanceName(other.name) == plainInstanceName(bus.name)) {
            m_alike.push_back(bus.name);
        } else {
            m_lines.push_back(std::move(line));
        }
        m_told.insert(bus.bits.begin(), bus.bits.end());
        std::ranges::for_each(equals, [this](Literal each) { m_told.insert(each.variable()); });
        return true;
    }

    // As Verilog would concatenate them.
    void addList(std::span<const Literal> bits, bool isInverse, FormulaText& line) const {
        constexpr std::size_t mostBitsNamed = 4;
        const std::span<const Literal> named = bits.last(std::min(bits.size(), mostBitsNamed));
        for (auto bit = named.rbegin(); bit != named.rend(); ++bit) {
            line.insert(line.end(),
                        {{std::string(bit == named.rbegin() ? "{" : ", ") + (bit->negated() != isInverse ? "¬" : "")},
                         {signalText(m_pair, bit->variable()), bit->variable()}});
        }
        line.push_back({named.size() < bits.size() ? ", …}" : "}"});
    }

    bool isTold(const RegisterBus& bus) const {
        return std::ranges::all_of(bus.bits, [this](SignalId bit) { return m_told.contains(bit); });
    }

    void addCodes(const RegisterBus& bus) {
        std::set<const Relation*> relations;
        std::set<const RegisterBus*> others;
        for (const SignalId bit : bus.bits.size() > 1 ? bus.bits : std::vector<SignalId>()) {
            for (const Relation* relation : m_about[bit]) {
                for (const SignalId signal : relation->mentionedSignals()) {
                    if (m_pair.side(signal) != m_pair.side(bit) && m_busOf.contains(signal)) {
                        others.insert(m_busOf[signal]);
                    }
                    relations.insert(m_about[signal].begin(), m_about[signal].end());
                }
            }
        }
        Cnf clauses;
        std::ranges::for_each(
            relations, [&](const Relation* each) { std::ranges::move(each->clauses(), std::back_inserter(clauses)); });
        for (const RegisterBus* other : others) {
            const bool isEncoded = other->bits.size() <= bus.bits.size() && !isTold(*other);
            if (const std::optional<Code> code = isEncoded ? codeOf(clauses, *other, bus) : std::nullopt) {
                m_lines.push_back(codeLine(m_pair, *other, bus, *code));
                m_told.insert(bus.bits.begin(), bus.bits.end());
                m_told.insert(other->bits.begin(), other->bits.end());
                return;
            }
        }
    }

    void addBits(const RegisterBus& bus) {
        constexpr std::size_t mostBitsListed = 2;
        std::size_t count = 0;
        for (const SignalId bit : bus.bits) {
            if (const Relation* relation = definitionOf(bit);
                relation != nullptr && !m_told.contains(bit) && ++count <= mostBitsListed) {
                m_lines.push_back(relationText(m_pair, *relation));
            }
        }
        if (count > mostBitsListed) {
            m_lines.back().insert(
                m_lines.back().end(),
                {{", and " + std::to_string(count - mostBitsListed) + " more of "}, busToken(m_pair, bus)});
        }
    }

    const CircuitPair& m_pair;
    std::vector<RegisterBus> m_buses;
    std::unordered_map<SignalId, const RegisterBus*> m_busOf;
    std::unordered_map<SignalId, std::vector<const Relation*>> m_about;
    std::set<SignalId> m_told;
    std::vector<std::string> m_alike;
    std::vector<FormulaText> m_lines;
};

} // namespace

std::vector<RegisterBus> registerBuses(const CircuitPair& pair, Side side) {
    std::vector<PortPair> ports;
    for (const Register& each : pair.registers()) {
        ports.insert(ports.end(), pair.side(each.state) == side ? 1 : 0, pair.inputs[each.port]);
    }
    std::vector<RegisterBus> buses;
    for (const PortBus& bus : groupBuses(ports)) {
        buses.push_back({bus.name, {}});
        std::ranges::transform(bus.ports, std::back_inserter(buses.back().bits),
                               [&](std::size_t port) { return ports[port].on(side); });
    }
    return buses;
}

FormulaToken busToken(const CircuitPair& pair, const RegisterBus& bus) {
    return {bus.name + (pair.side(bus.bits[0]) == Side::Left ? "′" : "″"), bus.bits[0]};
}

std::vector<FormulaText> relationByBuses(const CircuitPair& pair, const CheckResult& result) {
    return BusLines(pair, result).take();
}

} // namespace cutscope
