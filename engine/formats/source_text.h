#pragma once

#include "engine/formats/read_circuit.h"

namespace cutscope {

// Counts from 1. Line 0 stands for the file as a whole.
using LineNumber = std::uint32_t;

// Removes the first line from `text`, and returns it without its LF, CRLF or CR.
std::string_view takeLine(std::string_view& text);

// A file that is being read: its bytes, its name for messages, and the budget that reading it spends.
class SourceText {
public:
    SourceText(std::string_view content, std::string name, Budget& budget)
        : m_content(content), m_name(std::move(name)), m_budget(&budget) {}

    std::string_view content() const { return m_content; }
    const std::string& name() const { return m_name; }
    Budget& budget() const { return *m_budget; }

    // It carries the line's text.
    InputError error(LineNumber line, const std::string& cause) const;
    [[noreturn]] void fail(LineNumber line, const std::string& cause) const { throw error(line, cause); }
    [[noreturn]] void failTooManySignals(LineNumber line) const;
    // A notice that names this file.
    std::string notice(LineNumber line, const std::string& text) const;

    // Call it once for each line or gate. Throws ReadingStopped when the budget has ended.
    void tick() {
        if (++m_ticks % ticksBetweenLooks == 0 && m_budget->exhausted()) {
            throw ReadingStopped();
        }
    }

private:
    static constexpr std::uint32_t ticksBetweenLooks = 4096;

    std::string_view m_content;
    std::string m_name;
    Budget* m_budget;
    std::uint32_t m_ticks = 0;
};

// The statements of a BLIF or BENCH file: its lines without `#` comments and outer space, skipping empty ones.
// A line that ends in a backslash is joined to the next, with a line feed in the backslash's place.
class StatementReader {
public:
    explicit StatementReader(SourceText& source) : m_source(&source), m_rest(source.content()) {}

    bool next();
    // Valid until the next call of next().
    std::string_view text() const { return m_text; }
    // Where the statement starts.
    LineNumber line() const { return m_line; }
    [[noreturn]] void fail(const std::string& cause) const { m_source->fail(m_line, cause); }

private:
    std::string_view takeCode();

    SourceText* m_source;
    std::string_view m_rest;
    std::string_view m_text;
    std::string m_joined;
    LineNumber m_line = 0;
    LineNumber m_linesRead = 0;
};

// Refuses a file whose statements declare too many signals, before any memory is taken for them.
void refuseTooManySignals(SourceText& source, std::size_t (*signalsOf)(std::string_view statement));

} // namespace cutscope
