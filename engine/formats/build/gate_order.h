#pragma once

#include "engine/formats/module.h"

namespace cutscope {

struct GateOrder {
    std::vector<ModuleNet> needed;
    std::vector<ModuleNet> unread;
};

// The nets that need a signal, and apart from them the others, each after those that it reads. The flip-flops with
// asynchronous pins are among them, since their outputs follow those pins at once, unless one's output feeds its own
// pins. Throws the InputErrors that buildCircuit() promises, but leaves an undriven clock to the caller.
GateOrder orderGates(const Module& module);

[[noreturn]] void failOnUndriven(const Module& module, ModuleNet net, LineNumber line);

} // namespace cutscope
