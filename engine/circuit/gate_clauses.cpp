#include "engine/circuit/gate_clauses.h"

#include "engine/circuit/gate_function.h"
#include "engine/logic/truth_table.h"

#include <algorithm>

namespace cutscope {

namespace {

void addConjunction(Literal output, std::span<const Literal> pins, bool negatePins, Cnf& clauses) {
    Clause all{output};
    for (const Literal pin : pins) {
        clauses.push_back({~output, pin ^ negatePins});
        all.push_back(~pin ^ negatePins);
    }
    clauses.push_back(std::move(all));
}

void addParity(Literal output, std::span<const Literal> pins, const std::function<Variable()>& newVariable,
               Cnf& clauses) {
    Literal sum = pins[0];
    for (std::size_t pin = 1; pin < pins.size(); ++pin) {
        const Literal next = pin + 1 == pins.size() ? output : Literal(newVariable());
        const std::array both{sum, pins[pin]};
        std::ranges::move(definitionClauses(next, variableTables[0] ^ variableTables[1], both),
                          std::back_inserter(clauses));
        sum = next;
    }
}

void addCover(const Cover& cover, Literal output, std::span<const Literal> pins,
              const std::function<Variable()>& newVariable, Cnf& clauses) {
    std::vector<Literal> terms;
    for (const std::string& cube : cover.cubes) {
        std::vector<Literal> factors;
        for (std::size_t pin = 0; pin < pins.size(); ++pin) {
            if (cube[pin] != '-') {
                factors.push_back(pins[pin] ^ (cube[pin] == '0'));
            }
        }
        terms.emplace_back(newVariable());
        addConjunction(terms.back(), factors, false, clauses);
    }
    addConjunction(output ^ cover.value, terms, true, clauses);
}

} // namespace

Cnf gateClauses(const Netlist& netlist, SignalId gate, Literal output, std::span<const Literal> pins,
                const std::function<Variable()>& newVariable) {
    const GateOp op = netlist.op(gate);
    const bool isParity = op == GateOp::Xor || op == GateOp::Xnor;
    Cnf clauses;
    if (op == GateOp::And || op == GateOp::Nand || op == GateOp::Or || op == GateOp::Nor) {
        addConjunction(output ^ (op == GateOp::Nand || op == GateOp::Or), pins, op == GateOp::Or || op == GateOp::Nor,
                       clauses);
    } else if (isParity && pins.size() > widestPlainParity) {
        addParity(output ^ (op == GateOp::Xnor), pins, newVariable, clauses);
    } else if (pins.size() > tableVariables) {
        addCover(netlist.cover(gate), output, pins, newVariable, clauses);
    } else {
        WordLogic logic;
        const TruthTable table =
            gateFunction(netlist, gate, logic, [](std::size_t pin) { return variableTables[pin]; });
        clauses = definitionClauses(output, table, pins);
    }
    return clauses;
}

} // namespace cutscope
