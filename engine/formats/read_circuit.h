#pragma once

#include "engine/circuit/circuit.h"
#include "engine/formats/input_error.h"
#include "engine/logic/budget.h"

namespace cutscope {

// Thrown by a reader whose budget ends before the file does.
struct ReadingStopped : std::runtime_error {
    ReadingStopped() : std::runtime_error("stopped while reading") {}
};

// The file is Verilog beyond what our own reader takes.
struct NeedsYosysError : InputError {
    explicit NeedsYosysError(const InputError& error) : InputError(error) {}
};

// The user must say which module is the circuit.
struct TopModuleError : InputError {
    TopModuleError(const InputError& error, std::vector<std::string> names)
        : InputError(error), candidates(std::move(names)) {}

    std::vector<std::string> candidates; // the likeliest first
};

struct ReadOptions {
    std::string top;    // a Verilog module or a BLIF model; empty for the one that no other uses
    bool yosys = false; // hand Yosys the Verilog that is not structural

    bool operator==(const ReadOptions&) const = default;
};

// The bytes of a file, unpacked if it is gzip. Throws InputError.
std::string readFileContent(const std::string& path);
// The same, and it throws ReadingStopped when the budget ends first.
std::string readFileContent(const std::string& path, Budget& budget);

// The text as UTF-8. If it was UTF-16, the result lies in `converted`.
std::string_view withoutByteOrderMark(std::string_view content, std::string& converted);

// The content decides the format; `source` names it in messages. Throws InputError or ReadingStopped.
Circuit parseCircuit(std::string_view content, const std::string& source, Budget& budget,
                     const ReadOptions& options = {});

// Both steps in one.
Circuit readCircuit(const std::string& path, Budget& budget, const ReadOptions& options = {});

} // namespace cutscope
