#pragma once

#include "engine/difference/suspects.h"

namespace cutscope {

// One file as one of the two circuits has read it.
struct SourceKey {
    Side side = Side::Left;
    std::string file;

    auto operator<=>(const SourceKey&) const = default; // NOLINT(modernize-use-nullptr): false report
};

// From lines and names in the source to signals. The pair must outlive it.
class SourceMap {
public:
    explicit SourceMap(const CircuitPair& pair);

    // The signals of a line, or of the statement that it continues; those that the user named come first.
    std::vector<SignalId> signalsOn(const SourceKey& source, std::uint32_t line) const;
    bool startsStatement(const SourceKey& source, std::uint32_t line) const;
    // What a name on that line stands for, in each instance of its module, with its value: "u_alu/a[31:0] = 0x1f".
    // A name may have an index, or be a whole vector's.
    std::vector<std::string> valuesOf(const SourceKey& source, std::uint32_t line, std::string_view name,
                                      const std::vector<bool>& values) const;

private:
    using Lines = std::map<std::uint32_t, std::vector<SignalId>>;

    const CircuitPair& m_pair;
    std::map<SourceKey, Lines> m_lines;
    std::array<std::map<std::string, Literal, std::less<>>, 2> m_names;
};

enum class ModuleState : std::uint8_t {
    Proved, // each of its gates reaches an output only through signals that are proved equal
    Open,   // not that, but it has no leading suspect
    Suspected,
};

// An instance of one of the user's modules, or a whole circuit.
struct ModuleSummary {
    Side side = Side::Left;
    std::optional<std::size_t> parent;
    std::string instance = {};
    std::string type = {};
    std::size_t gateCount = 0; // with those of its instances, as is its state
    ModuleState state = ModuleState::Proved;
    // What to look at: its suspects, and else the last of its gates, the unproved ones if it has any.
    std::vector<SignalId> shown = {};
};

// Each after its parent.
std::vector<ModuleSummary> summarizeModules(const CircuitPair& pair, const CheckResult& result,
                                            std::span<const Suspect> leading);

} // namespace cutscope
