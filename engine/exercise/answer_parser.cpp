#include "engine/exercise/answer_parser.h"

#include "engine/support/text.h"

#include <utility>

namespace cutscope {

namespace {

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

// Keyboards, and word processors that curl quotation marks, give a prime in several ways.
std::string withTypedPrimes(std::string_view text) {
    std::string typed(text);
    for (const auto& [sign, prime] : {std::pair("′", "'"), {"’", "'"}, {"″", "\'\'"}, {"”", "\'\'"}, {"\"", "\'\'"}}) {
        typed = replaced(std::move(typed), sign, prime);
    }
    return typed;
}

} // namespace

Cnf parseFormulas(const CircuitPair& pair, std::string_view text) {
    const std::string typed = withTypedPrimes(text);
    Cnf clauses;
    for (std::size_t begin = 0, end = 0; begin < typed.size(); begin = end + 1) {
        end = std::min(typed.find_first_of(",;\n", begin), typed.size());
        if (const std::string_view part = trimmed(std::string_view(typed).substr(begin, end - begin)); !part.empty()) {
            std::ranges::move(parseClaim(pair, part), std::back_inserter(clauses));
        }
    }
    return clauses;
}

Cnf parseFormulas(const Subject& subject, std::string_view text) {
    CircuitPair variables;
    for (Variable variable = 1; variable < subject.problem.endVariable(); ++variable) {
        const std::string name = withTypedPrimes(subject.names[variable]);
        variables.inputs.push_back({name, variables.netlist.addInput(name)});
    }
    variables.firstRight = variables.netlist.endId();
    try {
        return parseFormulas(variables, text);
    } catch (const ClaimError& error) {
        throw ClaimError(error.column,
                         replaced(error.what(), "the circuit has no input", "the problem has no variable"));
    }
}

Witness parseInputs(const CircuitPair& pair, std::string_view text) {
    std::string spaced = replaced(withTypedPrimes(text), "=", " ");
    std::ranges::replace_if(
        spaced, [](char c) { return c == ',' || c == ';' || c == '&'; }, ' ');
    std::array<std::vector<std::optional<bool>>, 2> values;
    values.fill(std::vector<std::optional<bool>>(pair.inputs.size()));
    for (std::string_view rest = spaced; !trimmed(rest).empty();) {
        const std::string_view word = takeWord(rest);
        const std::string_view value = takeWord(rest);
        const std::string_view name = word.substr(0, word.find_last_not_of('\'') + 1);
        const std::size_t primes = word.size() - name.size();
        const auto port = std::ranges::find_if(pair.inputs, [&](const PortPair& each) {
            return each.name == name || (each.right != 0 && pair.netlist.name(each.right) == name);
        });
        if (port == pair.inputs.end() || primes > 2) {
            throw ClaimError(0, "there is no input " + inQuotes(word));
        }
        if (value != "0" && value != "1") {
            throw ClaimError(0, "give each input 0 or 1, as in " + std::string(word) + "=1");
        }
        for (const Side side : bothSides) {
            std::optional<bool>& bit = values[indexOf(side)][port - pair.inputs.begin()];
            if ((primes == 0 || primes == indexOf(side) + 1 || port->left == 0 || port->right == 0) &&
                std::exchange(bit, value == "1") == (value != "1")) {
                throw ClaimError(0, std::string(word) + " is given both 0 and 1");
            }
        }
    }
    Witness inputs;
    for (std::size_t port = 0; port < pair.inputs.size(); ++port) {
        inputs.left.push_back(values[0][port].value_or(false));
        inputs.right.push_back(values[1][port].value_or(false));
    }
    return inputs;
}

} // namespace cutscope
