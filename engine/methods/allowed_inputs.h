#pragma once

#include "engine/circuit/patterns.h"

#include <map>

namespace cutscope {

// The formula G of simulation by exclusion: clauses over inputs, in groups that share no input. A group is kept small,
// so that its allowed values can be listed, and the excluded share is exact.
class AllowedInputs {
public:
    bool canAdd(const Clause& clause) const;
    void add(const Clause& clause);

    // Those of the input's group.
    Cnf clausesAround(SignalId input) const;
    Cnf clauses() const;
    double excludedShare() const { return 1 - m_allowedShare; }
    // Sets 64 random allowed values for each input that a clause mentions.
    void sample(std::span<Word> values, Random& random) const;

private:
    struct Group {
        std::vector<SignalId> inputs;
        Cnf clauses;
        std::vector<std::uint32_t> rows; // input i is bit i
    };

    std::vector<SignalId> inputsJoinedBy(const Clause& clause) const;

    std::vector<Group> m_groups; // one that was merged into another is empty
    std::map<SignalId, std::size_t> m_groupOf;
    double m_allowedShare = 1;
};

} // namespace cutscope
