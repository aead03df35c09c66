#pragma once

#include "engine/pqe/trace.h"

#include <deque>

namespace cutscope {

// Events packed into bytes, each number in as few as it needs. That takes about a sixth of the room of the structs,
// whose lists each have a block of their own.
class EventStore {
public:
    void append(const TraceEvent& event);
    TraceEvent at(std::size_t index) const;
    // Its place among TraceEvent's alternatives, without unpacking it.
    std::size_t alternativeAt(std::size_t index) const { return m_bytes[m_starts[index]]; }

    std::size_t size() const { return m_starts.size(); }
    std::size_t bytes() const { return m_bytes.size() + m_starts.size() * sizeof(std::uint32_t); }

private:
    std::deque<std::uint8_t> m_bytes;
    std::deque<std::uint32_t> m_starts;
};

} // namespace cutscope
