#include "engine/relaxation/gathered_definitions.h"

#include "engine/logic/clause.h"
#include "engine/logic/sat_solver.h"
#include "engine/logic/truth_table.h"

#include <map>

namespace cutscope {

std::vector<Relation> withWideDefinitions(const CircuitPair& pair, std::vector<Relation> relations) {
    constexpr std::size_t mostClausesGathered = 2000;
    constexpr std::uint64_t stepsForASignal = 2000;
    std::map<SignalId, std::vector<std::size_t>> bySignal;
    for (std::size_t index = 0; index < relations.size() && relations.size() <= mostClausesGathered; ++index) {
        const Clause& clause = relations[index].operands;
        for (const Side side : {Side::Left, Side::Right}) {
            const auto isOnSide = [&](Literal literal) { return pair.side(literal.variable()) == side; };
            if (relations[index].kind == RelationKind::Disjunction && clause.size() > 1 &&
                std::ranges::count_if(clause, isOnSide) == 1) {
                bySignal[std::ranges::find_if(clause, isOnSide)->variable()].push_back(index);
            }
        }
    }
    std::vector<bool> isGathered(relations.size(), false);
    std::vector<Relation> gathered;
    for (const auto& [signal, indices] : bySignal) {
        Relation wide{RelationKind::Wide, 0, signal, {}, 0, {}};
        Cnf clauses;
        SatSolver choice(SatWorkload::ManyEasyCalls);
        for (const std::size_t index : indices) {
            Clause rest = clauses.emplace_back(relations[index].operands);
            std::erase_if(rest, [own = signal](Literal literal) { return literal.variable() == own; });
            std::ranges::transform(rest, std::back_inserter(wide.operands),
                                   [](Literal in) { return Literal(in.variable()); });
            choice.add(rest);
        }
        normalize(wide.operands);
        const auto forces = [&, own = signal](bool value) {
            return std::ranges::any_of(
                clauses, [&](const Clause& each) { return std::ranges::count(each, Literal(own, !value)) > 0; });
        };
        Budget whole;
        Budget budget = whole.share(stepsForASignal);
        if (wide.operands.size() > tableVariables && forces(true) && forces(false) &&
            std::ranges::none_of(indices, [&](std::size_t index) { return isGathered[index]; }) &&
            choice.solve({}, budget).unsatisfiable()) {
            std::ranges::for_each(indices, [&](std::size_t index) { isGathered[index] = true; });
            wide.wide = std::make_shared<const Cnf>(std::move(clauses));
            gathered.push_back(std::move(wide));
        }
    }
    for (std::size_t index = 0; index < relations.size(); ++index) {
        if (!isGathered[index]) {
            gathered.push_back(std::move(relations[index]));
        }
    }
    return gathered;
}

} // namespace cutscope
