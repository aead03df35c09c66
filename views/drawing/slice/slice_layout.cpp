#include "views/drawing/slice/slice_layout.h"

#include "engine/circuit/provenance.h"
#include "views/drawing/ink.h"
#include "views/drawing/slice/slice_router.h"
#include "views/models/wording.h"

#include <QFontMetrics>

namespace cutscope {

namespace {

using NodeKind = SliceNode::Kind;

constexpr int sliceRow = 2 * sliceGrid;
constexpr int leastChannel = 3 * sliceGrid;

int onGrid(int length) {
    return (length + sliceGrid - 1) / sliceGrid * sliceGrid;
}

int widthOfText(const QString& text, int size, bool isBold = false) {
    return QFontMetrics(drawingFont(size, isBold)).horizontalAdvance(text);
}

QString remarkOn(const CircuitPair& pair, const SliceNode& node) {
    if (node.kind != NodeKind::Gate) {
        return node.kind == NodeKind::Passage ? "⋯ " + counted(node.gateCount, "gate") + " ⋯" : QString();
    }
    const Origin origin = pair.netlist.origin(node.bits.front());
    const std::string cell = cellLabel(origin);
    const QString place = origin.line == 0 ? QString() : fromUtf8(shortPlace(origin));
    constexpr qsizetype longestPlace = 18;
    return !cell.empty()                  ? shortened(fromUtf8(cell), 20)
           : place.size() <= longestPlace ? printable(place)
                                          : QString("line %1").arg(origin.line);
}

SliceItem measuredItem(const CircuitPair& pair, SliceNode node) {
    SliceItem item{std::move(node), {}, {}, {}, {}};
    const SliceNode& shown = item.node;
    const bool isOutput = shown.kind == NodeKind::Output;
    item.side = pair.side(shown.bits.front());
    item.name = shortened(fromUtf8(shown.name), isOutput ? 22 : 0) + (item.side == Side::Left ? "′" : "″") +
                (shown.bits.size() > 1 && shown.number.empty() ? QString(" +%1").arg(shown.bits.size() - 1) : "");
    item.remark = remarkOn(pair, shown);
    constexpr qsizetype mostDigits = 16;
    const int value = widthOfText(
        shown.number.empty() ? " = 0"
                             : "0x" + QString(std::min(mostDigits, qsizetype(shown.number.size() + 3) / 4), '0'),
        sliceFontSize, true);
    const int name = widthOfText(item.name, sliceFontSize);
    const int remark = widthOfText(item.remark, sliceSmallFontSize);
    const bool isBus = !shown.number.empty();
    QSize size(name + value + 16 + (shown.isFold() ? 14 : 0), sliceRow);
    item.wireY = sliceGrid;
    if (shown.kind == NodeKind::Gate) {
        const int half = std::max<int>(2, static_cast<int>(shown.pins.size())) * sliceGrid;
        size = {std::max({56, sliceBadgeWidth + name + (isBus ? 0 : value) + 2, remark, isBus ? value : 0}),
                2 * half + sliceRow + (item.remark.isEmpty() ? 0 : sliceRow) + (isBus ? sliceRow : 0)};
        item.wireY = (isBus ? 2 : 1) * sliceRow + half;
    } else if (shown.kind == NodeKind::Passage || isBus) {
        const bool isPassage = shown.kind == NodeKind::Passage;
        size = {
            std::max(isBus ? std::max(name + (shown.isFold() && !isPassage ? 14 : 0), value) : name + value, remark) +
                18,
            std::max(isPassage && isBus ? 3 : 2, static_cast<int>(shown.pins.size())) * sliceRow};
        item.wireY = size.height() / 2;
    }
    item.box.setSize({onGrid(size.width()), size.height()});
    return item;
}

class SlicePlacer {
public:
    explicit SlicePlacer(SliceLayout& layout)
        : m_items(layout.items), m_readers(m_items.size()), m_isPlaced(m_items.size()) {
        for (std::size_t reader = 0; reader < m_items.size(); ++reader) {
            for (std::size_t pin = 0; pin < m_items[reader].node.pins.size(); ++pin) {
                m_readers[m_items[reader].node.pins[pin].node].emplace_back(reader, pin);
            }
            m_columns.resize(std::max(m_columns.size(), m_items[reader].node.column + 1));
            m_columns[m_items[reader].node.column].push_back(reader);
        }
    }

    void placeAfresh() {
        int right = 0;
        for (const std::vector<std::size_t>& column : m_columns) {
            int width = 0;
            std::ranges::for_each(column,
                                  [&](std::size_t item) { width = std::max(width, m_items[item].box.width()); });
            const int lanes = std::max(stack(column, Side::Left, right), stack(column, Side::Right, right));
            right -= width + leastChannel + std::min(lanes / 2, 3) * sliceGrid;
        }
        for (const Side side : bothSides) {
            QRect band;
            std::ranges::for_each(m_items,
                                  [&](const SliceItem& item) { band |= item.side == side ? item.box : QRect(); });
            const int shift = side == Side::Left ? -sliceRow - band.top() - band.height() : sliceRow - band.top();
            std::ranges::for_each(m_items,
                                  [&](SliceItem& item) { item.box.translate(0, item.side == side ? shift : 0); });
        }
        m_isPlaced.assign(m_items.size(), true);
    }

    void placeAround(const SliceLayout& earlier) {
        const auto keyOf = [](const SliceItem& item) {
            return std::tuple(item.node.kind, item.node.bits.front(), item.node.reader, item.box.width(),
                              item.box.height());
        };
        for (std::size_t index = 0; index < m_items.size(); ++index) {
            if (const auto old = std::ranges::find(earlier.items, keyOf(m_items[index]), keyOf);
                old != earlier.items.end() && isFree(old->box, 0)) {
                m_items[index].box = old->box;
                m_isPlaced[index] = true;
            }
        }
        for (const std::vector<std::size_t>& column : m_columns) {
            for (const std::size_t index : column) {
                SliceItem& item = m_items[index];
                if (!m_isPlaced[index]) {
                    item.moveOutletTo(wantedOutlet(index));
                    item.box = nearestRoom(item.box, item.side);
                    m_isPlaced[index] = true;
                }
            }
        }
    }

    // No further right, and on its own side. Below or above all else there is always room.
    QRect nearestRoom(const QRect& wanted, Side side) {
        constexpr int stepsLeft = 40;
        QRect best;
        int leastCost = std::numeric_limits<int>::max();
        for (int distance = 0; 2 * distance < leastCost; ++distance) {
            for (int left = 0; left <= stepsLeft && 2 * distance + left < leastCost; ++left) {
                for (const int down : {distance, -distance}) {
                    const QRect box = wanted.translated(-left * sliceGrid, down * sliceGrid);
                    if ((side == Side::Left ? box.bottom() < -sliceGrid : box.top() >= sliceGrid) &&
                        2 * distance + left < leastCost && isFree(box, leastChannel)) {
                        best = box;
                        leastCost = 2 * distance + left;
                    }
                }
            }
        }
        return best;
    }

    void reserve(const QRect& box) { m_reserved.push_back(box); }

private:
    bool isFree(const QRect& box, int margin) const {
        const QRect wide = box.adjusted(-margin, 0, margin, 0);
        for (std::size_t index = 0; index < m_items.size(); ++index) {
            if (m_isPlaced[index] && m_items[index].box.intersects(wide)) {
                return false;
            }
        }
        return std::ranges::none_of(m_reserved, [&](const QRect& other) { return other.intersects(wide); });
    }

    QPoint wantedOutlet(std::size_t index) const {
        QPoint wanted;
        for (const auto& [reader, pin] : m_readers[index]) {
            wanted = {std::min(wanted.x(), m_items[reader].box.left() - leastChannel - sliceGrid),
                      wanted.y() + m_items[reader].inlet(pin).y()};
        }
        return {wanted.x(),
                wanted.y() / std::max<int>(1, static_cast<int>(m_readers[index].size())) / sliceGrid * sliceGrid};
    }

    // Each item wants to face its readers' pins. Those that would overlap move as a block to the mean of their wishes.
    // Gives how many there are.
    int stack(std::vector<std::size_t> column, Side side, int right) {
        struct Stack {
            std::vector<std::pair<std::size_t, int>> offsets;
            int height = 0;
            int wishes = 0;
            int top() const { return wishes / static_cast<int>(offsets.size()) / sliceGrid * sliceGrid; }
        };
        std::erase_if(column, [&](std::size_t index) { return m_items[index].side != side; });
        std::ranges::stable_sort(column, {}, [this](std::size_t index) { return wantedOutlet(index).y(); });
        std::vector<Stack> stacks;
        for (const std::size_t index : column) {
            const SliceItem& item = m_items[index];
            stacks.push_back({{{index, 0}}, item.box.height(), wantedOutlet(index).y() - item.wireY});
            while (stacks.size() > 1) {
                Stack& upper = stacks[stacks.size() - 2];
                const auto isTag = [this](std::size_t each) { return m_items[each].box.height() == sliceRow; };
                const int start =
                    upper.height +
                    (isTag(upper.offsets.back().first) && isTag(stacks.back().offsets[0].first) ? 0 : sliceGrid);
                if (upper.top() + start <= stacks.back().top()) {
                    break;
                }
                std::ranges::for_each(stacks.back().offsets, [&](const auto& each) {
                    upper.offsets.emplace_back(each.first, each.second + start);
                });
                upper.wishes += stacks.back().wishes - start * static_cast<int>(stacks.back().offsets.size());
                upper.height = start + stacks.back().height;
                stacks.pop_back();
            }
        }
        for (const Stack& each : stacks) {
            for (const auto& [index, offset] : each.offsets) {
                m_items[index].box.moveTo(right - m_items[index].box.width(), each.top() + offset);
            }
        }
        return static_cast<int>(column.size());
    }

    std::vector<SliceItem>& m_items;
    std::vector<std::vector<std::pair<std::size_t, std::size_t>>> m_readers; // each with its pin
    std::vector<std::vector<std::size_t>> m_columns;
    std::vector<bool> m_isPlaced;
    std::vector<QRect> m_reserved;
};

} // namespace

QPoint SliceItem::inlet(std::size_t pin) const {
    const int offset = 2 * static_cast<int>(pin) + 1 - static_cast<int>(node.pins.size());
    return {box.left(), box.top() + wireY + offset * sliceGrid};
}

const SliceItem* SliceLayout::itemOf(SignalId signal) const {
    const SliceItem* found = nullptr;
    for (const SliceItem& item : items) {
        if (std::ranges::count(item.node.bits, signal) != 0 && (found == nullptr || item.node.kind == NodeKind::Gate)) {
            found = &item;
        }
    }
    return found;
}

SliceLayout layOutSlice(std::shared_ptr<const CircuitPair> pair, const Slice& slice, std::span<const SignalBadge> notes,
                        const SliceLayout* earlier) {
    SliceLayout layout;
    layout.pair = std::move(pair);
    for (SliceNode& node : sliceNodes(*layout.pair, slice)) {
        layout.items.push_back(measuredItem(*layout.pair, std::move(node)));
    }
    SlicePlacer placer(layout);
    earlier != nullptr ? placer.placeAround(*earlier) : placer.placeAfresh();
    for (const SignalBadge& note : notes) {
        const SliceItem* item = layout.itemOf(note.signal);
        // The bits of a word have one note.
        if (item != nullptr && std::ranges::count(layout.notes, item->box, &SliceNote::gate) == 0) {
            const QString text = shortened(note.text, 44);
            const QRect wanted(item->box.left(), item->box.top() + item->box.height(),
                               onGrid(widthOfText(text, sliceFontSize, true) + 12), sliceRow + sliceGrid);
            placer.reserve(
                layout.notes.emplace_back(SliceNote{text, placer.nearestRoom(wanted, item->side), item->box}).box);
            layout.bounds |= layout.notes.back().box;
        }
    }
    std::ranges::for_each(layout.items, [&](const SliceItem& item) { layout.bounds |= item.box; });
    layout.wires = routeSlice(layout);
    std::ranges::for_each(layout.wires, [&](const SliceWire& wire) { layout.bounds |= wire.points.boundingRect(); });
    layout.bounds.adjust(-34, -sliceGrid, sliceGrid, sliceGrid);
    return layout;
}

} // namespace cutscope
