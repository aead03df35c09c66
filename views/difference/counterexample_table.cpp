#include "views/difference/counterexample_table.h"

#include "views/drawing/ink.h"
#include "views/models/wording.h"

#include <QHeaderView>

namespace cutscope {

CounterexampleTable::CounterexampleTable() {
    setObjectName(QStringLiteral("difference_table"));
    setAccessibleName(tr("Several counterexamples"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    horizontalHeader()->setMinimumSectionSize(1);
}

void CounterexampleTable::setCounterexamples(const DifferenceState& state, const Difference& analysis,
                                             std::vector<PortBus> buses, Radix radix) {
    constexpr std::size_t mostColumns = 6;
    constexpr std::size_t mostRows = 100;
    constexpr int rowsInSight = 7;
    std::vector<Input> shown = state.found;
    std::ranges::copy(std::span(analysis.more).first(std::min(analysis.more.size(), mostColumns)),
                      std::back_inserter(shown));
    shown.resize(std::min(shown.size(), mostColumns));
    const auto hasCommonBit = [&](const PortBus& bus) {
        return std::ranges::any_of(bus.ports, [&](std::size_t port) { return analysis.common[port].has_value(); });
    };
    std::stable_partition(buses.begin(), buses.end(), hasCommonBit);
    buses.resize(std::min(buses.size(), mostRows));
    QStringList heads{tr("Input"), tr("All %1").arg(state.found.size() + analysis.more.size())};
    for (std::size_t column = 1; column <= shown.size(); ++column) {
        heads << QString::number(column);
    }
    setColumnCount(static_cast<int>(heads.size()));
    setRowCount(static_cast<int>(buses.size()));
    setHorizontalHeaderLabels(heads);
    for (int row = 0; row < rowCount(); ++row) {
        const PortBus& bus = buses[row];
        const auto number = [&](const auto& values, Radix base) {
            std::vector<std::optional<bool>> bits(bus.ports.size());
            std::ranges::transform(bus.ports, bits.begin(),
                                   [&](std::size_t port) { return std::optional<bool>(values[port]); });
            return fromUtf8(busText(bits, base));
        };
        QStringList cells{shortened(fromUtf8(bus.name), 22),
                          hasCommonBit(bus) ? number(analysis.common, Radix::Binary).replace(u'x', u'·') : "·"};
        std::ranges::transform(shown, std::back_inserter(cells),
                               [&](const Input& input) { return number(input, radix); });
        for (int column = 0; column < columnCount(); ++column) {
            auto* cell = new QTableWidgetItem(cells[column]);
            QFont font;
            font.setBold(column < 2 && hasCommonBit(bus));
            cell->setFont(font);
            setItem(row, column, cell);
        }
    }
    const int line = fontMetrics().height() + 4;
    verticalHeader()->setDefaultSectionSize(line);
    resizeColumnsToContents();
    setFixedHeight(horizontalHeader()->sizeHint().height() + (std::min(rowCount(), rowsInSight) + 1) * line);
}

} // namespace cutscope
