#pragma once

#include "engine/circuit/simulation.h"

namespace cutscope {

// Guesses that signals are equal, opposite or constant in every cycle. They are only ever given up.
class Classes {
public:
    // Each signal is alone.
    explicit Classes(SignalId end);
    // These signals, in order, are all constant at what the first lane has, until refine() says otherwise.
    Classes(std::span<const SignalId> members, const std::vector<Word>& values);

    // By signal: the first of its class, which may be a constant, or the signal itself.
    const std::vector<Literal>& equals() const { return m_equals; }
    // Those that are not the first of their class.
    const std::vector<SignalId>& members() const { return m_members; }
    bool isZero(SignalId signal) const { return signal < m_equals.size() && m_equals[signal] == Literal(); }

    // The signal must be alone, and later than the other and than every member.
    void join(SignalId signal, Literal other);
    // Splits the classes that these lanes tell apart. Gives whether there was one.
    bool refine(const std::vector<Word>& values, Word lanes);
    void drop(SignalId member);
    // The same guesses about the marked signals alone.
    Classes among(const std::vector<bool>& isKept) const;
    // The same guesses, and that these signals are 0.
    Classes withZeros(std::span<const SignalId> zeros) const;

private:
    std::vector<Literal> m_equals;
    std::vector<SignalId> m_members;
};

} // namespace cutscope
