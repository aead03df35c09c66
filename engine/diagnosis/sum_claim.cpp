#include "engine/diagnosis/sum_claim.h"

#include "engine/circuit/simulation.h"
#include "engine/relaxation/claim_parser.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

constexpr unsigned long widestSum = 4'096;
constexpr int deepestBracket = 50;

class SumParser {
public:
    SumParser(const CircuitPair& pair, std::string_view text) : m_text(text), m_rest(text) {
        for (SignalId signal = 1; signal < pair.netlist.endId(); ++signal) {
            m_signals[indexOf(pair.side(signal))].emplace(pair.netlist.name(signal), signal);
        }
    }

    CutSum parse(CutIndex cut) {
        addTerms(1, 0);
        if (!take({"==", "=", "≡"})) {
            fail("write +, - or == here");
        }
        addTerms(-1, 0);
        CutSum sum{0, take({"mod"}), {cut, cut}, {}, {}, Evidence::Experiment};
        mpz_class size = sum.isModular ? number() : 2;
        if (size < 2 || mpz_popcount(size.get_mpz_t()) != 1 || !trimmed(m_rest).empty()) {
            fail("a sum may end in a modulus such as mod 2^8, and in nothing else");
        }
        std::ranges::for_each(m_weights, [&](const auto& each) {
            size += sum.isModular ? mpz_class() : mpz_class(4 * abs(each.second));
        });
        sum.bits = mpz_sizeinbase(size.get_mpz_t(), 2) - (sum.isModular ? 1 : 0);
        for (const auto& [signal, weight] : m_weights) {
            sum.parts.insert(sum.parts.end(), nearestToZero(weight, sum.bits) != 0 ? 1 : 0,
                             {signal, nearestToZero(weight, sum.bits), sum.cuts});
        }
        return sum;
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { throw ClaimError(m_text.size() - m_rest.size(), cause); }

    bool take(std::initializer_list<std::string_view> spellings) {
        m_rest.remove_prefix(std::min(m_rest.size(), m_rest.find_first_not_of(" \t\n")));
        const auto* found =
            std::ranges::find_if(spellings, [this](std::string_view sign) { return m_rest.starts_with(sign); });
        m_rest.remove_prefix(found != spellings.end() ? found->size() : 0);
        return found != spellings.end();
    }

    mpz_class digits() {
        take({});
        const std::string text(m_rest.substr(0, m_rest.find_first_not_of("0123456789")));
        if (text.empty() || text.size() > widestSum / 3) {
            fail(text.empty() ? "a number, or a signal with ' or '' after it, is missing here"
                              : "this number is too long");
        }
        m_rest.remove_prefix(text.size());
        return mpz_class(text, 10);
    }

    mpz_class number() {
        mpz_class base = digits();
        if (!take({"^"})) {
            return base;
        }
        const mpz_class exponent = digits();
        if (base != 2 || exponent > widestSum) {
            fail("a power must be of 2, and at most 2^" + std::to_string(widestSum));
        }
        return mpz_class(1) << exponent.get_ui();
    }

    // A name may hold any character, so it is all that stands before the next prime. 0 if that is no name.
    SignalId takeSignal() {
        take({});
        const std::string_view before = m_rest;
        const std::string_view name =
            m_rest.substr(0, std::min({m_rest.find_first_of("'\""), m_rest.find("′"), m_rest.find("″")}));
        m_rest.remove_prefix(name.size());
        const bool isRight = take({"''", "\"", "″"});
        const auto& signals = m_signals[isRight ? 1 : 0];
        const SignalId signal = (isRight || take({"'", "′"})) && signals.contains(name) ? signals.at(name) : 0;
        m_rest = signal != 0 ? m_rest : before;
        return signal;
    }

    void addTerm(const mpz_class& factor, int depth) {
        if (depth > deepestBracket) {
            fail("this is nested too deeply; write it with fewer brackets");
        }
        if (const SignalId signal = takeSignal()) {
            m_weights[signal] += factor;
        } else if (take({"!", "~", "¬"})) {
            m_weights[0] += factor;
            addTerm(-factor, depth + 1);
        } else if (take({"("})) {
            addTerms(factor, depth + 1);
            if (!take({")"})) {
                fail("a bracket is not closed");
            }
        } else if (const mpz_class weight = factor * number(); take({"*", "·"})) {
            addTerm(weight, depth + 1);
        } else {
            m_weights[0] += weight;
        }
    }

    void addTerms(const mpz_class& factor, int depth) {
        for (bool isNegative = take({"-", "−"});;) {
            addTerm(isNegative ? -factor : factor, depth);
            isNegative = take({"-", "−"});
            if (!isNegative && !take({"+"})) {
                return;
            }
        }
    }

    std::string_view m_text;
    std::string_view m_rest;
    std::array<std::unordered_map<std::string_view, SignalId>, 2> m_signals;
    std::map<SignalId, mpz_class> m_weights;
};

} // namespace

bool isSumClaim(const CircuitPair& pair, std::string_view text) {
    try {
        parseClaim(pair, text);
        return false;
    } catch (const ClaimError&) {
        return text.find_first_of("+*") != std::string_view::npos || text.find("·") != std::string_view::npos ||
               text.find(" - ") != std::string_view::npos;
    }
}

CutSum parseSum(const CircuitPair& pair, std::string_view text, CutIndex cut) {
    return SumParser(pair, text).parse(cut);
}

Elimination proveSum(const CircuitPair& pair, const CheckResult& result, const CutSum& sum, Budget& budget) {
    Random random;
    PartialInput input;
    std::vector<Word> words;
    const std::vector<Word> values =
        simulatePair(pair, [&](std::size_t /*input*/) { return words.emplace_back(random()); });
    for (unsigned lane = 0; lane < 64; ++lane) {
        mpz_class total;
        std::ranges::for_each(sum.parts, [&](const CutSum::Part& part) {
            total += part.signal == 0 || (values[part.signal] >> lane & 1) != 0 ? part.weight : 0;
        });
        if (nearestToZero(total, sum.bits) != 0) {
            std::ranges::transform(words, std::back_inserter(input),
                                   [lane](Word word) { return (word >> lane & 1) != 0; });
            return {Elimination::Outcome::NotZero, {}, input};
        }
    }

    std::vector<Edge> proved = identityMap(pair.netlist.endId());
    for (const Relation& relation : result.relations) {
        if (relation.isEquality()) {
            proved[relation.defined] = proved[relation.operands[0].variable()] ^ relation.operands[0].negated();
        }
    }
    SumGraph graph(pair, proved);
    RippleRepair ripples(graph, nullptr);
    std::vector<SumTerm> terms;
    std::ranges::for_each(sum.parts, [&](const CutSum::Part& part) {
        addEdgeTerm(terms, part.signal != 0 ? graph.edgeOf(part.signal) : Aig::constant(true), part.weight);
    });
    return eliminate(graph, ripples, terms, sum.bits, nullptr, budget);
}

} // namespace cutscope
