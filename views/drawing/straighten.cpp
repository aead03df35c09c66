// With its neighbours held still, the best rows for one column are a shortest path, since the order is given. Columns
// are first placed outwards from the fullest, which has the least choice, and then improved in sweeps.
#include "views/drawing/straighten.h"

#include <limits>

namespace cutscope {
namespace {

constexpr int straighteningSweeps = 6;

// A wire to a neighbouring column, which is straight when this slot's row is the other's plus `offset`.
struct Tie {
    std::size_t other = 0;
    int offset = 0;
    int bendCost = 0;
};

struct Slot {
    std::size_t index = 0;
    int reach = 0;
    int gapAbove = 0; // the least distance from the slot before
};

// A gate has its name above its wire and its cell or badge below, and both must be clear of the neighbours' names.
int leastGap(const Slot& upper, const Slot& lower) {
    return std::max((lower.reach > 0 ? 5 : 2) + (upper.reach > 0 ? (lower.reach > 0 ? 1 : 3) : 0),
                    upper.reach + lower.reach + 1);
}

class Straightener {
public:
    Straightener(Diagram& diagram, Side side)
        : m_rows(diagram.rows), m_columns(diagram.columns.last - diagram.columns.first + 1), m_ties(m_rows.size()),
          m_placed(m_rows.size(), false) {
        for (const Net& net : diagram.nets) {
            if (net.side == side) {
                addNet(diagram, net);
            }
        }
    }

    void run() {
        const int fullest = measure();
        const int count = static_cast<int>(m_columns.size());
        for (int column = fullest; column < count; ++column) {
            place(m_columns[column]);
        }
        for (int column = fullest - 1; column >= 0; --column) {
            place(m_columns[column]);
        }
        for (int sweep = 0; sweep < straighteningSweeps; ++sweep) {
            for (int step = 0; step < count; ++step) {
                place(m_columns[sweep % 2 == 0 ? step : count - 1 - step]);
            }
        }
    }

private:
    void addNet(const Diagram& diagram, const Net& net) {
        const auto tie = [&](std::size_t from, std::size_t to, int offset, int bendCost) {
            m_ties[from].push_back({to, offset, bendCost});
            m_ties[to].push_back({from, -offset, bendCost});
        };
        for (CutIndex column = net.columns.first; column <= net.columns.last; ++column) {
            m_columns[column - diagram.columns.first].push_back({diagram.slot(net, column), net.reach(column)});
            if (column > net.columns.first) {
                tie(diagram.slot(net, column - 1), diagram.slot(net, column), 0, 14);
            }
        }
        for (std::uint32_t pin = 0; pin < net.pinCount; ++pin) {
            if (const Net& source = diagram.nets[diagram.pinsOf(net)[pin].net]; !source.stubbed) {
                tie(diagram.slot(source, net.columns.first - 1), net.rowBegin, net.pinOffset(pin), 6);
            }
        }
    }

    // Sets the height, scales the given rows to it, and returns the fullest column.
    int measure() {
        int fullest = 0;
        int highest = 1;
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            std::vector<Slot>& stack = m_columns[column];
            std::ranges::stable_sort(stack, {}, [&](const Slot& slot) { return m_rows[slot.index]; });
            int height = 0;
            for (std::size_t i = 0; i < stack.size(); ++i) {
                stack[i].gapAbove = i == 0 ? stack[i].reach : leastGap(stack[i - 1], stack[i]);
                height += stack[i].gapAbove + (i + 1 == stack.size() ? stack[i].reach : 0);
                highest = std::max(highest, m_rows[stack[i].index]);
            }
            if (height > m_height) {
                m_height = height;
                fullest = static_cast<int>(column);
            }
        }
        m_height += 3 + m_height / 16;
        for (const std::vector<Slot>& stack : m_columns) {
            for (const Slot& slot : stack) {
                m_rows[slot.index] = static_cast<int>(std::int64_t{m_rows[slot.index]} * m_height / highest);
            }
        }
        return fullest;
    }

    int cost(const Slot& slot, int row) const {
        int sum = 0;
        for (const Tie& tie : m_ties[slot.index]) {
            const int distance = std::abs(m_rows[tie.other] + tie.offset - row);
            sum += m_placed[tie.other] ? 4 * (distance + (distance > 0 ? tie.bendCost : 0)) : distance;
        }
        return sum;
    }

    void place(const std::vector<Slot>& stack) {
        constexpr int never = std::numeric_limits<int>::max() / 2;
        // best[i][row] is the least cost of the first i slots, with the last of them in that row or above it.
        std::vector<std::vector<int>> best(stack.size() + 1, std::vector<int>(m_height + 1, 0));
        for (std::size_t i = 0; i < stack.size(); ++i) {
            int least = never;
            for (int row = 0; row <= m_height; ++row) {
                if (row >= stack[i].gapAbove && row + stack[i].reach <= m_height) {
                    least = std::min(least, best[i][row - stack[i].gapAbove] + cost(stack[i], row));
                }
                best[i + 1][row] = least;
            }
        }
        int row = m_height;
        for (std::size_t i = stack.size(); i > 0; --i) {
            while (row > 0 && best[i][row - 1] == best[i][row]) {
                --row;
            }
            m_rows[stack[i - 1].index] = row;
            m_placed[stack[i - 1].index] = true;
            row -= stack[i - 1].gapAbove;
        }
    }

    std::vector<int>& m_rows;
    std::vector<std::vector<Slot>> m_columns;
    std::vector<std::vector<Tie>> m_ties;
    std::vector<bool> m_placed;
    int m_height = 0;
};

} // namespace

void straightenRows(Diagram& diagram) {
    for (const Side side : {Side::Left, Side::Right}) {
        Straightener(diagram, side).run();
    }
}

} // namespace cutscope
