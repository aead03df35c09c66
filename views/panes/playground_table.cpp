#include "views/panes/playground_table.h"

#include "views/drawing/ink.h"
#include "views/models/theme.h"
#include "views/models/wording.h"
#include "views/panes/labels.h"

#include <QHeaderView>
#include <QTableWidget>
#include <QVBoxLayout>

namespace cutscope {
namespace {

constexpr std::size_t mostRoomyRows = 8;

std::pair<QString, QColor> remarkOn(const EquationRow& row, const Theme& theme) {
    if (!row.sidesAgree()) {
        return {"differ", theme.different};
    }
    if (row.isNoise()) {
        return {"noise", theme.sound};
    }
    return {row.solution ? "" : "needs H", theme.exact};
}

} // namespace

EquationView::EquationView()
    : m_verdict(plainLabel()), m_table(new QTableWidget),
      m_legend(plainLabel("“needs H”: only F₁ rules this row out, so H must.\n"
                          "“noise”: H rules out a row that F₂ rules out anyway.",
                          QPalette::PlaceholderText)) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    m_verdict->setObjectName("equation_verdict");
    m_table->setAccessibleName("Truth tables");
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setShowGrid(false);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setTabKeyNavigation(false);
    m_table->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    m_table->verticalHeader()->hide();
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->horizontalHeader()->setStretchLastSection(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 10, 12, 10);
    layout->setSpacing(10);
    layout->addWidget(m_verdict);
    layout->addWidget(m_table);
    layout->addWidget(m_legend);
    layout->addStretch();
}

void EquationView::showNote(const QString& note) {
    m_verdict->setText(note);
    m_table->hide();
    m_legend->hide();
}

void EquationView::showTable(const Subject& subject, EquationTable table) {
    m_equation = std::move(table);
    QStringList headers;
    for (const Variable variable : m_equation.free) {
        headers << shortened(fromUtf8(subject.names[variable]));
    }
    headers << "Left side\n ∃X[F₁ ∧ F₂] "
            << "Right side\n H ∧ ∃X[F₂] "
            << "H"
            << "∃X[F₂]"
            << "";
    m_table->setColumnCount(static_cast<int>(headers.size()));
    m_table->setHorizontalHeaderLabels(headers);
    m_table->setRowCount(static_cast<int>(m_equation.rows.size()));
    fillRows();
    const auto differing = std::ranges::count(m_equation.rows, false, &EquationRow::sidesAgree);
    m_verdict->setText(differing == 0
                           ? "✓  The two sides agree for all values of the free variables."
                           : "✗  The sides differ in " + counted(differing, "row") + ": this H is not a solution.");
    m_table->show();
    m_legend->show();
}

void EquationView::fillRows() {
    const Theme theme = Theme::of(palette());
    const bool isShort = m_equation.rows.size() <= mostRoomyRows;
    const QFont digits = resizedFont(font(), isShort ? 1.25 : 1);
    const QFont bold = resizedFont(digits, 1, true);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() * (isShort ? 9 : 6) / 4);
    m_table->horizontalHeader()->setMinimumSectionSize(fontMetrics().height() * (isShort ? 3 : 1));
    for (int index = 0; index < std::ssize(m_equation.rows); ++index) {
        const EquationRow& row = m_equation.rows[index];
        const auto [remark, color] = remarkOn(row, theme);
        std::vector<bool> values = row.values;
        values.insert(values.end(), {row.whole, row.solution && row.rest, row.solution, row.rest});
        for (int column = 0; column <= std::ssize(values); ++column) {
            const bool isRemark = column == std::ssize(values);
            const bool isSide = column == std::ssize(row.values) || column == std::ssize(row.values) + 1;
            auto* item = new QTableWidgetItem(isRemark ? remark : QString::number(values[column] ? 1 : 0));
            item->setData(Qt::TextAlignmentRole,
                          static_cast<int>(Qt::AlignVCenter | (isRemark ? Qt::AlignLeft : Qt::AlignHCenter)));
            item->setForeground(isRemark ? color : column < std::ssize(row.values) ? theme.left : theme.ink);
            const QColor paper = remark.isEmpty() ? theme.paper : blend(theme.paper, color, 0.1);
            item->setBackground(blend(paper, theme.ink, isSide ? 0.05 : 0));
            item->setFont(isRemark ? font() : isSide ? bold : digits);
            m_table->setItem(index, column, item);
        }
    }
    m_table->updateGeometry();
}

void EquationView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        fillRows();
    }
}

} // namespace cutscope
