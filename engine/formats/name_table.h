#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cutscope {

// Numbers names from 0 in the order they come. One block of characters and one open-addressed table hold them all.
class NameTable {
public:
    using Index = std::uint32_t;

    // The name's number, which is new if the name is.
    Index intern(std::string_view name);
    // A new number for a name that nobody will look up.
    Index append(std::string_view name);
    std::optional<Index> find(std::string_view name) const;
    // `name` if the table lacks it, else with a suffix that makes it so.
    std::string unusedName(std::string name) const;

    Index size() const { return static_cast<Index>(m_ends.size() - 1); }
    std::size_t byteCount() const { return m_characters.size(); }
    // Valid until the next name is added.
    std::string_view name(Index index) const {
        return {m_characters.data() + m_ends[index], m_ends[index + 1] - m_ends[index]};
    }

private:
    static constexpr Index unused = ~Index{0};
    struct Slot {
        std::uint32_t hash = 0;
        Index index = unused;
    };

    std::size_t slotOf(std::string_view name, std::uint32_t hash) const;
    void grow();

    std::string m_characters;
    std::vector<std::size_t> m_ends{0};
    std::vector<Slot> m_slots = std::vector<Slot>(16);
    std::size_t m_slotsUsed = 0;
};

} // namespace cutscope
