#include "engine/relaxation/small_function.h"

#include "engine/circuit/gate_function.h"
#include "engine/circuit/patterns.h"

namespace cutscope {

namespace {

bool addToSupport(SmallFunction& function, SignalId signal) {
    std::size_t place = 0;
    while (place < function.size && function.support[place] < signal) {
        ++place;
    }
    if (signal == 0 || (place < function.size && function.support[place] == signal)) {
        return true;
    }
    if (function.size == tableVariables) {
        return false;
    }
    for (std::size_t index = function.size++; index > place; --index) {
        function.support[index] = function.support[index - 1];
    }
    function.support[place] = signal;
    return true;
}

TruthTable tableIn(const SmallFunction& function, Literal literal) {
    const auto place = std::ranges::find(function.signals(), literal.variable()) - function.signals().begin();
    return (literal.isConstant() ? 0 : variableTables[place]) ^ maskOf(literal.negated());
}

TruthTable tableOfCases(const SmallFunction& function, const Relation& cases) {
    const auto first = [&](std::size_t operand) { return tableIn(function, cases.operands[operand]); };
    const auto branch = [&](bool value) {
        return cases.guardCount == 1 ? first(value ? 2 : 1) : tableOfCases(function, cases.branch(value));
    };
    return cases.isEquality() ? first(0) : (first(0) & branch(true)) | (~first(0) & branch(false));
}

SmallFunction withoutIdleSignals(const SmallFunction& function) {
    SmallFunction trimmed;
    std::array<TruthTable, tableVariables> arguments{};
    for (std::size_t index = 0; index < function.size; ++index) {
        if (dependsOn(function.table, index)) {
            arguments[index] = variableTables[trimmed.size];
            trimmed.support[trimmed.size++] = function.support[index];
        }
    }
    trimmed.table = trimmed.size == function.size ? function.table : compose(function.table, arguments);
    return trimmed;
}

} // namespace

std::optional<SmallFunction> SmallFunction::of(const Relation& definition) {
    SmallFunction function;
    if (definition.kind == RelationKind::Wide ||
        !std::ranges::all_of(definition.operands, [&](Literal in) { return addToSupport(function, in.variable()); })) {
        return std::nullopt;
    }
    if (definition.kind == RelationKind::Function) {
        std::array<TruthTable, tableVariables> arguments{};
        std::ranges::transform(definition.operands, arguments.begin(),
                               [&](Literal in) { return tableIn(function, in); });
        function.table = compose(definition.table, std::span(arguments).first(definition.operands.size()));
        return withoutIdleSignals(function);
    }
    function.table = tableOfCases(function, definition);
    return withoutIdleSignals(function);
}

Relation SmallFunction::asDefinitionOf(SignalId signal) const {
    if (size <= 1) {
        return Relation::equality(signal, Literal(size == 0 ? 0 : support[0], (table & 1) != 0));
    }
    Relation relation{RelationKind::Function, 0, signal, {}, table, {}};
    for (const SignalId operand : signals()) {
        relation.operands.emplace_back(operand);
    }
    return relation;
}

std::optional<SmallFunction>
composeGate(const Netlist& netlist, SignalId gate,
            const std::function<const std::optional<SmallFunction>&(SignalId)>& functionOf) {
    SmallFunction composed;
    const std::span<const Literal> fanins = netlist.fanins(gate);
    std::vector<const SmallFunction*> pins;
    for (const Literal fanin : fanins) {
        const std::optional<SmallFunction>& pin = functionOf(fanin.variable());
        if (!pin || !std::ranges::all_of(pin->signals(), [&](SignalId in) { return addToSupport(composed, in); })) {
            return std::nullopt;
        }
        pins.push_back(&*pin);
    }
    std::vector<TruthTable> tables;
    for (std::size_t pin = 0; pin < pins.size(); ++pin) {
        std::array<TruthTable, tableVariables> arguments{};
        std::ranges::transform(pins[pin]->signals(), arguments.begin(),
                               [&](SignalId in) { return tableIn(composed, Literal(in)); });
        tables.push_back(compose(pins[pin]->table, std::span(arguments).first(pins[pin]->size)) ^
                         maskOf(fanins[pin].negated()));
    }
    WordLogic logic;
    composed.table = gateFunction(netlist, gate, logic, [&](std::size_t pin) { return tables[pin]; });
    return withoutIdleSignals(composed);
}

} // namespace cutscope
