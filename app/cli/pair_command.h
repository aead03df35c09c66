#pragma once

#include "app/cli/commands.h"
#include "engine/relaxation/formula_text.h"
#include "engine/support/output_file.h"

namespace cutscope {

// Opens a file that a command will write before the work begins, so that a bad path is an error at once. `what` names
// the content in the message for a path that is one of the circuits.
std::unique_ptr<OutputFile> openOutput(const std::optional<std::string>& path, const std::string& what,
                                       const CheckCommand& command);

// Prints the readers' notices; or, if the budget ends first, a first line that says so, and gives nothing.
// It also reads the partition into `options`.
// `onRead` gets both circuits, and the right one's text.
using CircuitsSink = std::function<void(Circuit, Circuit, std::string)>;
std::optional<CircuitPair> readPair(const CheckCommand& command, CheckOptions& options, Budget& budget,
                                    const CircuitsSink& onRead = {});

// "assuming that …", a line each.
std::string assumptionLines(const CircuitPair& pair);

CheckResult checkWithProgress(const CircuitPair& pair, const CheckOptions& options, Budget& budget);

// The same. Where registers were paired by a guess that fails, the pair gives way to its comparison over time.
CheckResult decidePair(CircuitPair& pair, const CheckOptions& options, Budget& budget);

} // namespace cutscope
