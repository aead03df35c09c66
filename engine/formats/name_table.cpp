#include "engine/formats/name_table.h"

#include <utility>

namespace cutscope {

namespace {
std::uint32_t hashOfName(std::string_view name) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>{}(name));
}
} // namespace

NameTable::Index NameTable::intern(std::string_view name) {
    if (2 * m_slotsUsed >= m_slots.size()) {
        grow();
    }
    const std::uint32_t hash = hashOfName(name);
    Slot& slot = m_slots[slotOf(name, hash)];
    if (slot.index == unused) {
        slot = {hash, append(name)};
        ++m_slotsUsed;
    }
    return slot.index;
}

NameTable::Index NameTable::append(std::string_view name) {
    m_characters += name;
    m_ends.push_back(m_characters.size());
    return size() - 1;
}

std::optional<NameTable::Index> NameTable::find(std::string_view name) const {
    const Index index = m_slots[slotOf(name, hashOfName(name))].index;
    return index == unused ? std::nullopt : std::optional(index);
}

std::string NameTable::unusedName(std::string name) const {
    if (find(name)) {
        name += '_';
    }
    // The table's size differs from one call to the next, so many clashes on one name do not make a long search.
    while (find(name)) {
        name += std::to_string(size());
    }
    return name;
}

std::size_t NameTable::slotOf(std::string_view name, std::uint32_t hash) const {
    const std::size_t mask = m_slots.size() - 1;
    std::size_t at = hash & mask;
    while (m_slots[at].index != unused && (m_slots[at].hash != hash || this->name(m_slots[at].index) != name)) {
        at = (at + 1) & mask;
    }
    return at;
}

void NameTable::grow() {
    const std::vector<Slot> old = std::exchange(m_slots, std::vector<Slot>(2 * m_slots.size()));
    const std::size_t mask = m_slots.size() - 1;
    for (const Slot slot : old) {
        if (slot.index != unused) {
            std::size_t at = slot.hash & mask;
            while (m_slots[at].index != unused) {
                at = (at + 1) & mask;
            }
            m_slots[at] = slot;
        }
    }
}

} // namespace cutscope
