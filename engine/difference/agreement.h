#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

// By signal: a literal of the other circuit that it is proved to equal whenever the inputs are equal, or the constant 0
// for none.
std::vector<Literal> provedPartners(const CircuitPair& pair, const CheckResult& result);

// The gate has no equal in the other circuit, though each of its fan-ins has.
bool isWhereTheyPart(const Netlist& netlist, const std::vector<bool>& hasEqual, SignalId gate);

// Calls `visit` with each further name of a signal: an alias, or a buffer that reaches nothing.
void forEachAlias(const Leftovers& leftovers, const std::function<void(const std::string&, const NamedPin&)>& visit);

struct Namesakes {
    SignalId left = 0;
    Literal right;
    std::string name;
};

// Inner signals that go by one name in both circuits, whatever separates the instances in it. Not those that a
// tool has numbered, as n12 and _951_, which may mean different things in the two files.
std::vector<Namesakes> namesakes(const CircuitPair& pair);

} // namespace cutscope
