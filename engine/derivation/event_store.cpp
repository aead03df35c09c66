#include "engine/derivation/event_store.h"

#include <array>
#include <tuple>

namespace cutscope {

namespace {

using PackedBytes = std::deque<std::uint8_t>;

struct AnyField {
    template <typename Field>
    operator Field() const;
};

template <typename Event, typename... Fields>
constexpr std::size_t fieldCount() {
    if constexpr (requires { Event{Fields()..., AnyField()}; }) {
        return fieldCount<Event, Fields..., AnyField>();
    } else {
        return sizeof...(Fields);
    }
}

// Every field of an event, so that one that is added later cannot be forgotten here.
template <typename Event>
auto fieldsOf(Event& event) {
    constexpr std::size_t count = fieldCount<std::remove_const_t<Event>>();
    if constexpr (count == 1) {
        auto& [a] = event;
        return std::tie(a);
    } else if constexpr (count == 2) {
        auto& [a, b] = event;
        return std::tie(a, b);
    } else if constexpr (count == 3) {
        auto& [a, b, c] = event;
        return std::tie(a, b, c);
    } else if constexpr (count == 4) {
        auto& [a, b, c, d] = event;
        return std::tie(a, b, c, d);
    } else if constexpr (count == 5) {
        auto& [a, b, c, d, e] = event;
        return std::tie(a, b, c, d, e);
    } else if constexpr (count == 6) {
        auto& [a, b, c, d, e, f] = event;
        return std::tie(a, b, c, d, e, f);
    } else {
        auto& [a, b, c, d, e, f, g] = event;
        return std::tie(a, b, c, d, e, f, g);
    }
}

constexpr std::uint32_t moreFollows = 0x80;

template <typename Field>
void pack(const Field& field, PackedBytes& bytes) {
    if constexpr (std::is_same_v<Field, Literal>) {
        pack(field.code(), bytes);
    } else if constexpr (requires { field.size(); }) {
        pack(field.size(), bytes);
        for (const auto& element : field) {
            pack(element, bytes);
        }
    } else {
        auto number = static_cast<std::uint32_t>(field);
        for (; number >= moreFollows; number /= moreFollows) {
            bytes.push_back(static_cast<std::uint8_t>(number | moreFollows));
        }
        bytes.push_back(static_cast<std::uint8_t>(number));
    }
}

std::uint32_t unpackNumber(PackedBytes::const_iterator& next) {
    std::uint32_t number = 0;
    for (std::uint32_t weight = 1;; weight *= moreFollows) {
        const std::uint32_t byte = *next++;
        number += byte % moreFollows * weight;
        if (byte < moreFollows) {
            return number;
        }
    }
}

template <typename Field>
void unpack(Field& field, PackedBytes::const_iterator& next) {
    if constexpr (std::is_same_v<Field, Literal>) {
        field = Literal::fromCode(unpackNumber(next));
    } else if constexpr (requires { field.size(); }) {
        field.resize(unpackNumber(next));
        for (auto& element : field) {
            unpack(element, next);
        }
    } else {
        field = static_cast<Field>(unpackNumber(next));
    }
}

template <typename Event>
TraceEvent unpackEvent(PackedBytes::const_iterator next) {
    Event event;
    std::apply([&](auto&... fields) { (unpack(fields, next), ...); }, fieldsOf(event));
    return event;
}

template <typename... Events>
constexpr auto unpackersOf(const std::variant<Events...>* /*type*/) {
    return std::array{&unpackEvent<Events>...};
}

} // namespace

void EventStore::append(const TraceEvent& event) {
    m_starts.push_back(static_cast<std::uint32_t>(m_bytes.size()));
    m_bytes.push_back(static_cast<std::uint8_t>(event.index()));
    std::visit(
        [this](const auto& each) {
            std::apply([this](const auto&... fields) { (pack(fields, m_bytes), ...); }, fieldsOf(each));
        },
        event);
}

TraceEvent EventStore::at(std::size_t index) const {
    static constexpr auto unpackers = unpackersOf(static_cast<const TraceEvent*>(nullptr));
    return unpackers[alternativeAt(index)](m_bytes.begin() + m_starts[index] + 1);
}

} // namespace cutscope
