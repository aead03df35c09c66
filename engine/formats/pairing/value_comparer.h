#pragma once

#include "engine/formats/pairing/pair_draft.h"

namespace cutscope {

struct ComparedValue {
    Literal signal;
    Literal undefined = {};
    Literal floating = {};
};

// Gives a draft the outputs that compare two values where they count: under the constraints, and where the left one is
// not x.
class ValueComparer {
public:
    // It starts with the circuits' own outputs. Throws InputError if nothing meets the constraints.
    ValueComparer(const Correspondence& parts, PairDraft& draft);

    void compare(const std::string& name, ComparedValue left, ComparedValue right);
    void noteDontCare() { m_hasDontCares = true; }
    void listAssumptions();
    // On the left side.
    Literal constraints() const { return m_holds; }

private:
    void bindConstraints();

    const Correspondence& m_parts;
    PairDraft& m_draft;
    Literal m_holds;
    bool m_hasDontCares = false;
};

} // namespace cutscope
