#include "views/difference/suspect_list.h"

#include "engine/circuit/provenance.h"
#include "engine/support/text.h"
#include "views/drawing/describe.h"
#include "views/drawing/ink.h"
#include "views/drawing/theme.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QStyledItemDelegate>

namespace cutscope {

namespace {
enum SuspectRole { GateRole = Qt::UserRole, IsLeftRole, WhereRole, RepairRole, IsProvedRole };
constexpr std::size_t mostSuspectsListed = 200;
constexpr int suspectsInSight = 3;

int suspectRowHeight(const QFontMetrics& metrics) {
    return 2 * metrics.height() + 6;
}

// Its cell or its module, and its gate unless a reader made that up.
QString whereaboutsOf(const CircuitPair& pair, const Suspect& suspect) {
    const Origin origin = pair.netlist.origin(suspect.gate);
    const std::string cell = cellLabel(origin);
    const std::shared_ptr<const Site> module = origin.site && origin.site->isCell ? origin.site->parent : origin.site;
    QStringList parts{origin.line != 0 && cell.empty() && !isMadeUp(pair.netlist.name(suspect.gate)) &&
                              suspect.word.empty()
                          ? signalLabel(pair, suspect.gate)
                          : "",
                      cell.empty() ? "" : "cell " + fromUtf8(cell),
                      module && !module->path().empty() ? "in " + fromUtf8(module->path()) : ""};
    parts.removeAll(QString());
    return printable(parts.join(", "));
}

class SuspectDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {1, suspectRowHeight(option.fontMetrics)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme theme = Theme::of(option.palette);
        const QFontMetrics& metrics = option.fontMetrics;
        if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver)) {
            const bool isSelected = option.state.testFlag(QStyle::State_Selected);
            painter->fillRect(option.rect, isSelected ? option.palette.highlight() : translucent(theme.ink, 0.05));
        }
        const QRect rank(option.rect.left() + 2, option.rect.top() + 3, metrics.height() + 12, metrics.height());
        QRect line(rank.right() + 8, rank.top(), option.rect.right() - rank.right() - 12, rank.height());
        const auto write = [&](const QRect& box, const QString& text, const QColor& color) {
            painter->setPen(color);
            painter->drawText(box, Qt::AlignVCenter, metrics.elidedText(text, Qt::ElideMiddle, box.width()));
        };
        painter->setFont(option.font);
        write(line.translated(0, line.height()), index.data(RepairRole).toString(), theme.ink);
        paintPill(*painter, rank, QString("#%1").arg(index.row() + 1), theme.different);
        if (index.data(IsProvedRole).toBool()) {
            const int width = metrics.horizontalAdvance("proved") + 12;
            paintPill(*painter, QRect(line.right() - width, line.top(), width, line.height()), "proved", theme.exact);
            line.setRight(line.right() - width - 6);
        }
        painter->setFont(option.font);
        write(line, index.data().toString(), index.data(IsLeftRole).toBool() ? theme.left : theme.right);
        write(line.adjusted(metrics.horizontalAdvance(index.data().toString()) + 10, 0, 0, 0),
              index.data(WhereRole).toString(), theme.mutedInk);
    }
};
} // namespace

SuspectList::SuspectList() {
    setAccessibleName("Suspects");
    setItemDelegate(new SuspectDelegate(this));
    setFrameShape(QFrame::NoFrame);
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    viewport()->setAttribute(Qt::WA_Hover);
    const auto pick = [this](const QListWidgetItem* item) { Q_EMIT picked(static_cast<std::size_t>(row(item))); };
    connect(this, &QListWidget::itemClicked, this, pick);
    connect(this, &QListWidget::itemActivated, this, pick);
}

void SuspectList::setSuspects(const CircuitPair& pair, std::span<const Suspect> ranked) {
    ranked = ranked.first(std::min(ranked.size(), mostSuspectsListed));
    // Rows are rewritten in place, so that the list keeps its selection and its scroll position.
    while (count() > std::ssize(ranked)) {
        delete takeItem(count() - 1);
    }
    for (int row = 0; row < std::ssize(ranked); ++row) {
        const Suspect& suspect = ranked[row];
        QListWidgetItem* line = row < count() ? item(row) : new QListWidgetItem(this);
        line->setSelected(line->isSelected() && line->data(GateRole) == suspect.gate);
        const Origin origin = pair.netlist.origin(suspect.gate);
        line->setText(origin.line == 0 ? signalLabel(pair, suspect.gate)
                                       : (pair.side(suspect.gate) == Side::Left ? "N′ " : "N″ ") +
                                             printable(fromUtf8(shortPlace(origin))));
        line->setData(GateRole, suspect.gate);
        line->setData(IsLeftRole, pair.side(suspect.gate) == Side::Left);
        line->setData(WhereRole, whereaboutsOf(pair, suspect));
        line->setData(RepairRole, printable(fromUtf8(suspectChange(pair, suspect))));
        line->setData(IsProvedRole, suspect.proved);
        line->setToolTip(
            literalTip(describeSignal(pair, suspect.gate) + '\n' + fromUtf8(describeSuspect(pair, suspect))));
    }
    updateGeometry();
}

QSize SuspectList::sizeHint() const {
    return {1, std::min(count(), suspectsInSight) * suspectRowHeight(fontMetrics())};
}

} // namespace cutscope
