#include "views/drawing/slice/slice_router.h"

#include <queue>

namespace cutscope {

namespace {

constexpr int costOfAStep = 2;
constexpr int costOfABend = 7;
constexpr int costOfACrossing = 9;
// A wire runs along another, or through a box, only where the user has left it no other way.
constexpr int costOfAnOverlap = 400;
constexpr int gridMargin = 4;
constexpr int noOwner = -1;

// A* on the grid. A state is a point, and whether the wire came to it upright.
class GridRouter {
public:
    explicit GridRouter(const SliceLayout& layout)
        : m_corner(layout.bounds.topLeft() - QPoint(gridMargin, gridMargin) * sliceGrid),
          m_width(layout.bounds.width() / sliceGrid + 2 * gridMargin + 1),
          m_height(layout.bounds.height() / sliceGrid + 2 * gridMargin + 1),
          m_isBlocked(static_cast<std::size_t>(m_width) * m_height), m_owners(2 * m_isBlocked.size(), noOwner),
          m_visits(m_owners.size()), m_wired(layout.items.size()) {
        std::ranges::for_each(layout.notes, [this](const SliceNote& note) { block(note.box); });
        for (std::size_t index = 0; index < layout.items.size(); ++index) {
            const SliceItem& item = layout.items[index];
            block(item.box);
            m_owners[stateAt(item.outlet()) + 2] = static_cast<int>(index);
            for (std::size_t pin = 0; pin < item.node.pins.size(); ++pin) {
                m_owners[stateAt(item.inlet(pin)) - 2] = static_cast<int>(item.node.pins[pin].node);
            }
        }
    }

    SliceWire route(std::size_t source, QPoint outlet, QPoint inlet) {
        const int start = stateAt(outlet) + 2;
        std::vector<QPoint> points{inlet};
        for (int state = search(static_cast<int>(source), start, stateAt(inlet) - 2); state >= 0;
             state = m_visits[state].from) {
            m_owners[state] = static_cast<int>(source);
            m_wired[source].push_back(state);
            points.push_back(pointOf(state));
        }
        SliceWire wire{source, {}, m_wired[source].size() >= points.size()};
        points.insert(points.end(), wire.branches ? 0 : 1, outlet);
        for (auto point = points.rbegin(); point != points.rend(); ++point) {
            const qsizetype size = wire.points.size();
            if (size > 1 && (wire.points[size - 2].x() == point->x() || wire.points[size - 2].y() == point->y())) {
                wire.points.removeLast();
            }
            wire.points.append(*point);
        }
        return wire;
    }

private:
    struct Visit {
        int search = 0;
        int cost = 0;
        int from = -1;
    };

    // The level one.
    int stateAt(QPoint point) const {
        return 2 * ((point.y() - m_corner.y()) / sliceGrid * m_width + (point.x() - m_corner.x()) / sliceGrid);
    }
    QPoint pointOf(int state) const { return m_corner + QPoint(state / 2 % m_width, state / 2 / m_width) * sliceGrid; }

    void block(const QRect& box) {
        for (int y = box.top(); y <= box.top() + box.height(); y += sliceGrid) {
            for (int x = box.left(); x <= box.left() + box.width(); x += sliceGrid) {
                m_isBlocked[stateAt({x, y}) / 2] = true;
            }
        }
    }

    int search(int owner, int start, int goal) {
        using Entry = std::pair<int, int>;
        std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
        ++m_searches;
        const auto isTaken = [&](int state) { return m_owners[state] != noOwner && m_owners[state] != owner; };
        // It overestimates a little, which spares most of the search and seldom costs a bend.
        const auto estimate = [&](int state) {
            return (pointOf(state) - pointOf(goal)).manhattanLength() / sliceGrid * (costOfAStep + 1);
        };
        const auto reach = [&](int state, int cost, int from) {
            cost += from < 0                                   ? 0
                    : isTaken(state) || m_isBlocked[state / 2] ? costOfAnOverlap
                    : isTaken(state ^ 1)                       ? costOfACrossing
                                                               : 0;
            if (Visit& visit = m_visits[state]; visit.search != m_searches || cost < visit.cost) {
                visit = {m_searches, cost, from};
                open.emplace(cost + estimate(state), state);
            }
        };
        reach(start, 0, -1);
        std::ranges::for_each(m_wired[owner], [&](int state) { reach(state, 0, -1); });
        while (open.top().second != goal) {
            const auto [rank, state] = open.top();
            open.pop();
            const int cost = m_visits[state].cost;
            if (rank != cost + estimate(state)) {
                continue;
            }
            reach(state ^ 1, cost + costOfABend, state);
            const bool isUpright = state % 2 != 0;
            const int place = isUpright ? state / 2 / m_width : state / 2 % m_width;
            for (const int step : {-1, 1}) {
                if (place + step >= 0 && place + step < (isUpright ? m_height : m_width)) {
                    reach(state + 2 * step * (isUpright ? m_width : 1), cost + costOfAStep, state);
                }
            }
        }
        return goal;
    }

    QPoint m_corner;
    int m_width;
    int m_height;
    std::vector<bool> m_isBlocked; // by point
    std::vector<int> m_owners;     // by state
    std::vector<Visit> m_visits;
    std::vector<std::vector<int>> m_wired; // by item: the states of its wires
    int m_searches = 0;
};

} // namespace

// Short wires go first, and so stay straight when a fold opens elsewhere.
std::vector<SliceWire> routeSlice(const SliceLayout& layout) {
    std::vector<std::pair<std::size_t, QPoint>> pins;
    for (const SliceItem& item : layout.items) {
        for (std::size_t pin = 0; pin < item.node.pins.size(); ++pin) {
            pins.emplace_back(item.node.pins[pin].node, item.inlet(pin));
        }
    }
    std::ranges::stable_sort(
        pins, {}, [&](const auto& pin) { return (layout.items[pin.first].outlet() - pin.second).manhattanLength(); });
    GridRouter router(layout);
    std::vector<SliceWire> wires;
    wires.reserve(pins.size());
    for (const auto& [source, inlet] : pins) {
        wires.push_back(router.route(source, layout.items[source].outlet(), inlet));
    }
    return wires;
}

} // namespace cutscope
