#include "engine/relaxation/formula_text.h"

#include "engine/logic/clause.h"
#include "engine/relaxation/small_function.h"
#include "engine/support/latex.h"
#include "engine/support/text.h"

#include <bit>
#include <map>
#include <set>
#include <utility>

namespace cutscope {

namespace {

class FormulaWriter {
public:
    FormulaWriter(const CircuitPair& pair, Notation notation) : m_pair(pair), m_notation(notation) {}

    FormulaText take() { return std::move(m_text); }

    void clause(const Clause& literals) {
        if (literals.empty()) {
            write("0");
        }
        for (std::size_t index = 0; index < literals.size(); ++index) {
            write(index == 0 ? "" : orSign());
            literal(literals[index]);
        }
    }

    void definition(const Relation& relation) {
        literal(Literal(relation.defined));
        write(pick(" ≡ ", " \\equiv "));
        const std::optional<SmallFunction> function = SmallFunction::of(relation);
        if (function && (relation.kind == RelationKind::Function || function->size <= 2)) {
            expression(*function, function->table, nullptr);
        } else if (relation.kind == RelationKind::Wide) {
            wide(relation);
        } else {
            cases(relation, false);
        }
    }

    void function(const SmallFunction& written) { expression(written, written.table, nullptr); }

    void gate(SignalId signal) {
        const GateOp op = m_pair.netlist.op(signal);
        const std::span<const Literal> fanins = m_pair.netlist.fanins(signal);
        const bool isEnclosed =
            op == GateOp::Cover || (negatesOutput(op) && (fanins.size() > 1 || fanins[0].negated()));
        write(op == GateOp::Const0   ? "0"
              : op == GateOp::Const1 ? "1"
              : op == GateOp::Cover  ? "ƒ"
              : negatesOutput(op)    ? "¬"
                                     : "");
        write(isEnclosed ? "(" : "");
        for (std::size_t pin = 0; pin < fanins.size(); ++pin) {
            write(pin == 0              ? ""
                  : op == GateOp::Mux   ? (pin == 1 ? " ? " : " : ")
                  : op == GateOp::Cover ? ", "
                  : op >= GateOp::Xor   ? xorSign()
                  : op >= GateOp::Or    ? orSign()
                                        : andSign());
            literal(fanins[pin]);
        }
        write(isEnclosed ? ")" : "");
    }

private:
    const char* pick(const char* unicode, const char* latex) const {
        return m_notation == Notation::Unicode ? unicode : latex;
    }
    const char* andSign() const { return pick(" ∧ ", " \\land "); }
    const char* orSign() const { return pick(" ∨ ", " \\lor "); }
    const char* xorSign() const { return pick(" ⊕ ", " \\oplus "); }

    void write(std::string_view text) {
        if (!m_text.empty() && m_text.back().signal == 0) {
            m_text.back().text += text;
        } else if (!text.empty()) {
            m_text.push_back({std::string(text), 0});
        }
    }

    void literal(Literal value) {
        if (value.isConstant()) {
            write(value.negated() ? "1" : "0");
            return;
        }
        write(value.negated() ? pick("¬", "\\lnot ") : "");
        m_text.push_back({signalText(m_pair, value.variable(), m_notation), value.variable()});
    }

    void cases(const Relation& relation, bool isNested) {
        const Literal first = relation.operands[0];
        if (relation.isEquality()) {
            literal(first);
            return;
        }
        write(isNested ? "(" : "");
        literal(Literal(first.variable()));
        write(pick(" ? ", " \\mathrel{?} "));
        cases(relation.branch(!first.negated()), true);
        write(" : ");
        cases(relation.branch(first.negated()), true);
        write(isNested ? ")" : "");
    }

    // Of the two sets of clauses, for the signal's 1 and its 0, the shorter says it all.
    void wide(const Relation& relation) {
        std::array<Cnf, 2> sets;
        std::array<std::size_t, 2> sizes{};
        for (Clause clause : *relation.wide) {
            const std::size_t set = std::erase(clause, Literal(relation.defined)) > 0 ? 0 : 1;
            std::erase(clause, ~Literal(relation.defined));
            sizes[set] += clause.size();
            sets[set].push_back(set == 0 ? negationOf(std::move(clause)) : std::move(clause));
        }
        const bool isSum = sizes[0] <= sizes[1];
        factored(std::move(sets[isSum ? 0 : 1]), isSum ? orSign() : andSign(), isSum ? andSign() : orSign(), nullptr);
    }

    // Terms joined by `outer`, of literals joined by `inner`. The literal that most terms have is written once.
    void factored(Cnf terms, const char* outer, const char* inner, const char* around) {
        std::vector<std::pair<Literal, Cnf>> groups;
        while (!terms.empty()) {
            std::map<Literal, int> counts;
            std::ranges::for_each(
                terms, [&](const Clause& term) { std::ranges::for_each(term, [&](Literal in) { ++counts[in]; }); });
            const Literal common = std::ranges::max_element(counts, {}, &std::pair<const Literal, int>::second)->first;
            Cnf& rests = groups.emplace_back(common, Cnf()).second;
            Cnf others;
            for (Clause& term : terms) {
                (std::erase(term, common) > 0 ? rests : others).push_back(std::move(term));
            }
            terms = std::move(others);
        }
        const bool isBracketed = groups.size() > 1 && around != nullptr;
        write(isBracketed ? "(" : "");
        for (auto& [common, rests] : groups) {
            const bool isAlone = std::ranges::any_of(rests, &Clause::empty);
            write(&common == &groups[0].first ? "" : outer);
            write(groups.size() > 1 && !isAlone ? "(" : "");
            literal(common);
            if (!isAlone && rests.size() == 1) {
                std::ranges::for_each(rests[0], [&](Literal in) {
                    write(inner);
                    literal(in);
                });
            } else if (!isAlone) {
                write(inner);
                factored(std::move(rests), outer, inner, inner);
            }
            write(groups.size() > 1 && !isAlone ? ")" : "");
        }
        write(isBracketed ? ")" : "");
    }

    // Takes one signal at a time out of the table while an and, an or or a parity joins it to the rest.
    void expression(const SmallFunction& function, TruthTable table, const char* outerSign) {
        constexpr TruthTable one = ~TruthTable{0};
        if (table == 0 || table == one) {
            literal(Literal::constant(table != 0));
            return;
        }
        for (std::size_t index = 0; index < function.size; ++index) {
            const TruthTable low = cofactor(table, index, false);
            const TruthTable high = cofactor(table, index, true);
            const Literal signal(function.support[index]);
            if (low == ~high && (low == 0 || high == 0)) {
                literal(signal ^ (high == 0));
            } else if (low == 0 || high == 0) {
                join(function, signal ^ (high == 0), andSign(), low | high, outerSign);
            } else if (low == one || high == one) {
                join(function, signal ^ (low == one), orSign(), low & high, outerSign);
            } else if (low == ~high) {
                join(function, signal, xorSign(), low, outerSign);
            } else {
                continue;
            }
            return;
        }
        sumOfProducts(function, table, outerSign);
    }

    void join(const SmallFunction& function, Literal first, const char* sign, TruthTable rest, const char* outerSign) {
        const bool bracketed = outerSign != nullptr && std::string_view(outerSign) != sign;
        write(bracketed ? "(" : "");
        literal(first);
        write(sign);
        expression(function, rest, sign);
        write(bracketed ? ")" : "");
    }

    void sumOfProducts(const SmallFunction& function, TruthTable table, const char* outerSign) {
        const bool negated = coverSize(~table) < coverSize(table);
        write(negated ? pick("¬(", "\\lnot(") : outerSign != nullptr ? "(" : "");
        const char* sign = "";
        for (const Cube cube : irredundantCover(negated ? ~table : table)) {
            write(std::exchange(sign, orSign()));
            const char* inner = "(";
            for (unsigned rest = cube.positive | cube.negative; rest != 0; rest &= rest - 1) {
                const int index = std::countr_zero(rest);
                write(std::exchange(inner, andSign()));
                literal(Literal(function.support[index], (cube.negative >> index & 1) != 0));
            }
            write(")");
        }
        write(negated || outerSign != nullptr ? ")" : "");
    }

    const CircuitPair& m_pair;
    Notation m_notation;
    FormulaText m_text;
};

// In the order of Evidence.
constexpr std::array<std::pair<std::string_view, std::string_view>, 13> evidenceWords{{
    {"same gates", "The same gates read signals that are proved equal."},
    {"window", "Simulation proposed it, and the truth tables of a small window proved it."},
    {"simulation", "It was proved by simulating every value of a few signals that decide it."},
    {"algebra", "Simulation proposed it, and polynomials over GF(2) proved it."},
    {"sums", "The two are bits of equal words, whose adders keep one weighted sum."},
    {"SAT", "Simulation proposed it, and a SAT solver proved it."},
    {"given", "Both circuits get the same input."},
    {"composed", "It is the signal’s gate, with each fan-in replaced by its definition."},
    {"own gate", "It is the signal’s own gate, whose fan-ins stay on the cuts for that."},
    {"PQE", "A PQE solver derived it. Explain shows that run."},
    {"block", "It was found by evaluating a block on all that its inputs allow."},
    {"experiment", "It comes from an experiment, and a SAT solver proved it."},
    {"induction", "It holds at the start, and each cycle restores it."},
}};

} // namespace

std::string_view evidenceName(Evidence evidence) {
    return evidenceWords.at(static_cast<std::size_t>(evidence)).first;
}

std::string_view evidenceSentence(Evidence evidence) {
    return evidenceWords.at(static_cast<std::size_t>(evidence)).second;
}

std::string signalText(const CircuitPair& pair, SignalId signal, Notation notation) {
    const bool left = pair.side(signal) == Side::Left;
    if (notation == Notation::Latex) {
        return "\\texttt{" + latexText(pair.netlist.name(signal)) + (left ? "}'" : "}''");
    }
    return std::string(pair.netlist.name(signal)) + (pair.isAlone() ? "" : left ? "′" : "″");
}

FormulaText clauseText(const CircuitPair& pair, const Clause& clause, Notation notation) {
    FormulaWriter writer(pair, notation);
    writer.clause(clause);
    return writer.take();
}

FormulaText relationText(const CircuitPair& pair, const Relation& relation, Notation notation) {
    if (relation.kind == RelationKind::Disjunction) {
        return clauseText(pair, relation.operands, notation);
    }
    FormulaWriter writer(pair, notation);
    writer.definition(relation);
    return writer.take();
}

FormulaText functionText(const CircuitPair& pair, const SmallFunction& function) {
    FormulaWriter writer(pair, Notation::Unicode);
    writer.function(function);
    return writer.take();
}

FormulaText gateText(const CircuitPair& pair, SignalId gate) {
    FormulaWriter writer(pair, Notation::Unicode);
    writer.gate(gate);
    return writer.take();
}

std::string joined(const FormulaText& text) {
    std::string whole;
    for (const FormulaToken& token : text) {
        whole += token.text;
    }
    return whole;
}

std::string namedValues(const CircuitPair& pair, const std::vector<bool>& input) {
    std::string text;
    for (std::size_t index = 0; index < input.size(); ++index) {
        text.append(" ")
            .append(printable(pair.inputs[index].name, std::string::npos))
            .append(input[index] ? "=1" : "=0");
    }
    return text;
}

std::string formulaDocument(const CircuitPair& pair, const CheckResult& result, std::span<const std::size_t> relations,
                            Notation notation) {
    const bool latex = notation == Notation::Latex;
    std::string document;
    for (const std::size_t index : relations) {
        document += latex ? (document.empty() ? "& " : " \\\\\n& ") : "";
        document += joined(relationText(pair, result.relations[index], notation)) + (latex ? "" : "\n");
    }
    return latex ? "{\\allowdisplaybreaks\n\\begin{align*}\n" + document + "\n\\end{align*}}\n" : document;
}

std::string formulaDimacs(const CircuitPair& pair, const CheckResult& result, std::span<const std::size_t> relations) {
    std::set<SignalId> mentioned;
    std::string body;
    std::size_t count = 0;
    for (const std::size_t index : relations) {
        for (const Clause& clause : result.relations[index].clauses()) {
            for (const Literal literal : clause) {
                mentioned.insert(literal.variable());
                body += std::to_string(literal.toDimacs()) + ' ';
            }
            body += "0\n";
            ++count;
        }
    }
    std::string head;
    for (const SignalId signal : mentioned) {
        head += "c " + std::to_string(signal) + (pair.side(signal) == Side::Left ? " left " : " right ");
        head += std::string(pair.netlist.name(signal)) + '\n';
    }
    const SignalId highest = mentioned.empty() ? 0 : *mentioned.rbegin();
    return head + "p cnf " + std::to_string(highest) + ' ' + std::to_string(count) + '\n' + body;
}

} // namespace cutscope
