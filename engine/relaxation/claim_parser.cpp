#include "engine/relaxation/claim_parser.h"

#include "engine/circuit/aig.h"
#include "engine/circuit/patterns.h"
#include "engine/logic/clause.h"
#include "engine/logic/truth_table.h"
#include "engine/support/text.h"

#include <algorithm>

namespace cutscope {

namespace {

constexpr std::size_t mostSignalsInAClaim = 256;
constexpr std::size_t mostSignalsInATable = 12;
constexpr int deepestNesting = 200;

// Builds the formula as a graph whose inputs are its signals in the order that they first come.
class ClaimParser {
public:
    ClaimParser(const CircuitPair& pair, std::string_view text)
        : m_pair(pair), m_text(text), m_rest(text), m_aig(mostSignalsInAClaim) {}

    Cnf clauses() {
        const Edge whole = equivalence();
        if (!trimmed(m_rest).empty()) {
            fail("an operator is missing here; write &, |, ^ or == between two signals");
        }
        Cnf clauses;
        if (std::optional<Clause> clause = asClause(whole)) {
            clauses.push_back(std::move(*clause));
        } else if (m_signals.size() <= mostSignalsInATable) {
            addByTables(whole, clauses);
        } else {
            throw ClaimError(0, "a relation may have " + std::to_string(mostSignalsInATable) +
                                    " signals, unless it is one clause; split it up");
        }
        std::erase_if(clauses, [](Clause& clause) { return !normalize(clause); });
        return withoutSubsumed(std::move(clauses));
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { throw ClaimError(m_text.size() - m_rest.size(), cause); }

    bool take(std::initializer_list<std::string_view> spellings) {
        while (!m_rest.empty() && isSpace(m_rest.front())) {
            m_rest.remove_prefix(1);
        }
        const auto found =
            std::ranges::find_if(spellings, [this](std::string_view sign) { return m_rest.starts_with(sign); });
        m_rest.remove_prefix(found != spellings.end() ? found->size() : 0);
        return found != spellings.end();
    }

    Edge equivalence() {
        const Edge left = implication();
        if (take({"!=", "≢", "≠"})) {
            return m_aig.parity(left, implication());
        }
        return take({"==", "<->", "=", "≡"}) ? ~m_aig.parity(left, implication()) : left;
    }

    Edge implication() {
        const Edge left = choice();
        return take({"->", "→"}) ? m_aig.disjunction(~left, nested(&ClaimParser::implication)) : left;
    }

    Edge choice() {
        const Edge select = disjunction();
        if (!take({"?"})) {
            return select;
        }
        const Edge high = m_aig.conjunction(select, nested(&ClaimParser::choice));
        if (!take({":"})) {
            fail("a choice needs its second half, as in g ? p : q");
        }
        return m_aig.disjunction(high, m_aig.conjunction(~select, nested(&ClaimParser::choice)));
    }

    Edge disjunction() {
        Edge value = parity();
        while (take({"||", "|", "∨"})) {
            value = m_aig.disjunction(value, parity());
        }
        return value;
    }

    Edge parity() {
        Edge value = conjunction();
        while (take({"^", "⊕"})) {
            value = m_aig.parity(value, conjunction());
        }
        return value;
    }

    Edge conjunction() {
        Edge value = operand();
        while (take({"&&", "&", "∧"})) {
            value = m_aig.conjunction(value, operand());
        }
        return value;
    }

    Edge nested(Edge (ClaimParser::*part)()) {
        if (++m_depth > deepestNesting) {
            fail("this is nested too deeply; write it with fewer brackets");
        }
        const Edge value = (this->*part)();
        --m_depth;
        return value;
    }

    // A name may hold any character, so it is tried first, and is all that stands before the next prime.
    Edge operand() {
        take({});
        if (const SignalId input = m_pair.isAlone() ? takeInput() : 0) {
            return edgeOf(input);
        }
        const std::size_t end = std::min({m_rest.find_first_of("'\""), m_rest.find("′"), m_rest.find("″")});
        const std::string_view name = m_rest.substr(0, end);
        const std::string_view before = m_rest;
        m_rest.remove_prefix(name.size());
        const Side side = take({"''", "\"", "″", "′′"}) ? Side::Right : Side::Left;
        const bool primed = side == Side::Right || take({"'", "′"});
        for (SignalId signal = m_pair.beginId(side); primed && signal < m_pair.endId(side); ++signal) {
            if (m_pair.netlist.name(signal) == name && !m_pair.isAlone()) {
                return edgeOf(signal);
            }
        }
        m_rest = before;
        if (take({"!", "~", "¬"})) {
            return ~nested(&ClaimParser::operand);
        }
        if (take({"("})) {
            const Edge value = nested(&ClaimParser::equivalence);
            if (!take({")"})) {
                fail("a bracket is not closed");
            }
            return value;
        }
        const std::string_view word = name.substr(0, name.find_first_of(" \t&|^=?:)"));
        if (word == "0" || word == "1") {
            m_rest.remove_prefix(1);
            return Aig::constant(word == "1");
        }
        fail(word.empty()       ? "a signal is missing here"
             : m_pair.isAlone() ? "the circuit has no input " + inQuotes(word)
             : primed && word == name
                 ? std::string("the ") + (side == Side::Left ? "left" : "right") + " circuit has no signal " +
                       inQuotes(name)
                 : inQuotes(word) + " needs ' after it for the left circuit, or '' for the right one");
    }

    // One circuit has no primes, so the longest name that an operator or the end follows is meant. 0 if there is none.
    SignalId takeInput() {
        PortPair best;
        for (const PortPair& input : m_pair.inputs) {
            if (m_rest.starts_with(input.name) && input.name.size() > best.name.size()) {
                const std::string_view after = m_rest.substr(input.name.size());
                if (after.empty() ||
                    !(std::isalnum(static_cast<unsigned char>(after[0])) != 0 || after[0] == '_' || after[0] == '[')) {
                    best = input;
                }
            }
        }
        m_rest.remove_prefix(best.name.size());
        return best.left;
    }

    Edge edgeOf(SignalId signal) {
        const auto place = static_cast<std::size_t>(std::ranges::find(m_signals, Literal(signal)) - m_signals.begin());
        if (place == mostSignalsInAClaim) {
            fail("there are too many signals");
        }
        if (place == m_signals.size()) {
            m_signals.emplace_back(signal);
        }
        return Aig::input(place);
    }

    std::optional<Clause> asClause(Edge whole) const {
        Clause clause;
        std::vector<Edge> pending{whole};
        while (!pending.empty() && clause.size() <= mostSignalsInAClaim) {
            const Edge edge = pending.back();
            pending.pop_back();
            if (!m_aig.isGate(edge.variable())) {
                clause.push_back((edge.isConstant() ? Literal() : m_signals[edge.variable() - 1]) ^ edge.negated());
            } else if (edge.negated()) {
                pending.insert(pending.end(), {~m_aig.first(edge.variable()), ~m_aig.second(edge.variable())});
            } else {
                return std::nullopt;
            }
        }
        return pending.empty() ? std::optional(clause) : std::nullopt;
    }

    // A table over the last six signals for each combination of the first ones.
    void addByTables(Edge whole, Cnf& clauses) const {
        const std::size_t fixed = m_signals.size() - std::min(m_signals.size(), tableVariables);
        PatternBlock patterns(m_aig.inputCount());
        std::vector<Block> values;
        for (unsigned combination = 0; combination < 1U << fixed; ++combination) {
            Clause elsewhere;
            for (std::size_t index = 0; index < m_signals.size(); ++index) {
                const bool value = (combination >> index & 1) != 0;
                patterns[index][0] = index < fixed ? maskOf(value) : variableTables[index - fixed];
                elsewhere.push_back(index < fixed ? m_signals[index] ^ value : Literal());
            }
            simulate(m_aig, patterns, values);
            const TruthTable table = values[whole.variable()][0] ^ maskOf(whole.negated());
            for (Clause& clause :
                 definitionClauses(Literal::constant(true), table, std::span(m_signals).subspan(fixed))) {
                clause.insert(clause.end(), elsewhere.begin(), elsewhere.end());
                clauses.push_back(std::move(clause));
            }
        }
    }

    const CircuitPair& m_pair;
    std::string_view m_text;
    std::string_view m_rest;
    Aig m_aig;
    std::vector<Literal> m_signals;
    int m_depth = 0;
};

} // namespace

Cnf parseClaim(const CircuitPair& pair, std::string_view text) {
    return ClaimParser(pair, text).clauses();
}

} // namespace cutscope
