#pragma once

#include "engine/formats/pairing/port_matching.h"

namespace cutscope {

// By their places in the circuits' lists.
struct LatchMatch {
    std::size_t left = 0;
    std::size_t right = 0;
    bool isInverse = false;
    bool isGuess = false; // by a name that a tool made up, or by an order that nobody asked for
};

struct LatchMatching {
    std::vector<LatchMatch> pairs; // in the left circuit's order
    std::string method;            // "name", "order" or "hand"
};

// By the user's table, or by any of their names, or failing that by order if the ports pair so.
LatchMatching matchLatches(const Circuit& left, const Circuit& right, const Pairing& pairing);

// Each two latches of the two sides that share a name of the user's. One that synthesis has merged has several.
std::vector<LatchMatch> namesakeLatches(const Circuit& left, const Circuit& right);

// One spelling for u1/r[0], u1.r_reg[0], U1_r_reg_0_ and u1.r[0]$_DFF_P_.
std::string plainInstanceName(std::string_view name);

} // namespace cutscope
