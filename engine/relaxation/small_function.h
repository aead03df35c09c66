#pragma once

#include "engine/logic/truth_table.h"
#include "engine/relaxation/relation.h"

#include <functional>
#include <optional>

namespace cutscope {

// A function of up to six signals, which are sorted, and on each of which it depends.
struct SmallFunction {
    std::array<SignalId, tableVariables> support{};
    std::uint8_t size = 0;
    TruthTable table = 0;

    static SmallFunction of(SignalId signal) { return {{signal}, 1, variableTables[0]}; }
    // What a definition says its signal is.
    static std::optional<SmallFunction> of(const Relation& definition);

    std::span<const SignalId> signals() const { return {support.data(), size}; }
    Relation asDefinitionOf(SignalId signal) const;
};

// A gate as a function of what its fan-ins are functions of, unless a fan-in has none or that takes over six signals.
std::optional<SmallFunction>
composeGate(const Netlist& netlist, SignalId gate,
            const std::function<const std::optional<SmallFunction>&(SignalId)>& functionOf);

} // namespace cutscope
