#pragma once

#include "app/saved/json_field.h"
#include "engine/derivation/navigation.h"
#include "engine/formats/read_circuit.h"

#include <limits>

namespace cutscope {

// Raised only by a change that an older release would misread. A field that it may ignore needs none.
// Format 2 adds top modules, port tables, chosen outputs and methods. Format 3 adds whole projects, and verdicts
// with assumptions. Work is saved in the lowest format that holds it.
inline constexpr int newestSavedFormat = 3;

inline constexpr std::int64_t largestSavedNumber = std::numeric_limits<std::int32_t>::max();

inline constexpr std::array embeddedLists{std::pair("files", &ReadOptions::files),
                                          std::pair("libraries", &ReadOptions::libraries),
                                          std::pair("included", &ReadOptions::included)};

inline constexpr std::array portTableKeys{std::pair("inputs", &PortTable::inputs),
                                          std::pair("outputs", &PortTable::outputs),
                                          std::pair("latches", &PortTable::latches)};

// The parts of saved work that both programs read. They throw InputError.
void refuseNewerFormat(const JsonField& root, const std::string& source);
// The name stands in place of a path.
SourceFile readEmbeddedFile(const JsonField& file);
std::string readName(const JsonField& name);
std::vector<std::string> readNames(const JsonField& list);
ReadOptions readReading(const JsonField& file);
Pairing readPairing(const JsonField& source);
CheckOptions readCheckOptions(const JsonField& check);
PqeOptions readSolverOptions(const JsonField& run);
CutIndex readCutIndex(const JsonField& field);
StepAnchor readAnchor(const JsonField& step);

} // namespace cutscope
