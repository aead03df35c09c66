#include "views/cut/values_page.h"

#include "engine/diagnosis/witness.h"
#include "views/drawing/ink.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

namespace cutscope {

namespace {
class CellSwatch : public QWidget {
public:
    explicit CellSwatch(CellSource source) : m_source(source) { setFixedSize(14, 14); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        GridBoard::paintCell(painter, rect(), m_source, false, palette());
    }

private:
    CellSource m_source;
};
} // namespace

ValuesPage::ValuesPage(Selection& selection)
    : CutPage("values"), m_selection(selection), m_remark(plainLabel({}, QPalette::PlaceholderText)),
      m_shown(new QComboBox), m_board(new GridBoard), m_cell(plainLabel()), m_body(new QWidget) {
    m_remark->setObjectName("cut_grid_remark");
    m_cell->setObjectName("cut_grid_cell");
    m_shown->setObjectName("cut_grid_clause");
    m_shown->setAccessibleName("What the crosses mark");
    m_shown->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* body = new QVBoxLayout(m_body);
    body->setContentsMargins({});
    body->setSpacing(3);
    body->addWidget(m_shown);
    body->addWidget(m_board);
    for (std::size_t source = 0; source < m_legend.size(); ++source) {
        m_legend[source] = plainLabel();
        m_legend[source]->setObjectName(QString("cut_grid_legend%1").arg(source));
        body->addLayout(rowOf({new CellSwatch(static_cast<CellSource>(source)), m_legend[source]}));
    }
    body->addWidget(m_cell);
    column()->addWidget(m_remark);
    column()->addWidget(m_body);
    column()->addStretch(1);
    connect(m_shown, &QComboBox::activated, this, &ValuesPage::refresh);
    connect(m_board, &GridBoard::currentChanged, this, &ValuesPage::refresh);
    connect(m_board, &GridBoard::currentChanged, this, &ValuesPage::overlayChanged);
    connect(m_shown, &QComboBox::activated, this, [this](int row) {
        SelectionState state{m_cut, 0, {}, row > 0 ? m_clauses[row - 1] : Clause()};
        std::ranges::transform(state.clause, std::back_inserter(state.relation), &Literal::variable);
        m_selection.select(std::move(state));
    });
}

void ValuesPage::display(const Snapshot& snapshot, CutIndex cut, std::shared_ptr<const CutGrid> grid,
                         const QString& remark) {
    m_snapshot = snapshot;
    m_cut = cut;
    m_grid = std::move(grid);
    m_clauses = m_grid ? snapshot.result->clausesOn(cut) : Cnf();
    showText(m_remark, remark);
    m_body->setVisible(m_grid != nullptr);
    listClauses();
    refresh();
}

void ValuesPage::listClauses() {
    QStringList rows{"× is ruled out by " + cutLabel(m_cut) + ", the whole formula"};
    int selected = 0;
    for (const Clause& clause : m_clauses) {
        selected =
            std::ranges::is_permutation(clause, m_selection.state().clause) ? static_cast<int>(rows.size()) : selected;
        rows << "× is ruled out by " + printable(fromUtf8(joined(clauseText(*m_snapshot.pair, clause))));
    }
    m_shown->clear();
    m_shown->addItems(rows);
    m_shown->setCurrentIndex(selected);
}

void ValuesPage::refresh() {
    const Cnf shown = m_shown->currentIndex() > 0 ? Cnf{m_clauses[m_shown->currentIndex() - 1]} : m_clauses;
    m_board->setGrid(m_snapshot.pair, m_grid, shown);
    if (!m_grid) {
        return;
    }
    std::array<int, 3> counts{};
    std::array<int, 3> ruledOut{};
    for (const GridCell cell : m_grid->cells()) {
        const auto source = static_cast<std::size_t>(m_grid->source(cell));
        ++counts[source];
        ruledOut[source] += m_grid->isRuledOut(cell, shown) ? 1 : 0;
    }
    const std::array words{"%1 given by equal inputs: %2 ruled out", "%1 given only by unequal inputs: %2 ruled out",
                           "%1 given by no inputs: %2 ruled out"};
    for (std::size_t source = 0; source < words.size(); ++source) {
        m_legend[source]->setText(QString(words[source]).arg(counts[source]).arg(ruledOut[source]));
    }
    const std::optional<GridCell> current = m_board->current();
    m_cell->setText(current ? cellSentence(*current) : "Click a cell to see inputs that give it.");
}

QString ValuesPage::cellSentence(GridCell cell) const {
    constexpr qsizetype longestInput = 120;
    const auto inputs = m_grid->inputsOf(cell);
    const auto named = [&](std::size_t side) {
        const QString text = printable(fromUtf8(namedValues(*m_snapshot.pair, (*inputs)[side])));
        return text.size() > longestInput ? text.left(longestInput) + "…" : text;
    };
    const auto clause =
        std::ranges::find_if(m_clauses, [&](const Clause& each) { return m_grid->isRuledOut(cell, {each}); });
    return (!inputs ? "No inputs give these values."
            : m_grid->source(cell) == CellSource::EqualInputs
                ? "Both circuits give this on" + named(0) + '.'
                : "N′ gives this on" + named(0) + ", and N″ on" + named(1) + '.') +
           (clause == m_clauses.end()
                ? " The formula allows it."
                : " It is ruled out by " + printable(fromUtf8(joined(clauseText(*m_snapshot.pair, *clause)))) + '.');
}

DrawingOverlay ValuesPage::overlay() const {
    DrawingOverlay overlay;
    overlay.showsProblem = true;
    const std::optional<GridCell> cell = m_board->current();
    if (const auto inputs = m_grid && cell ? m_grid->inputsOf(*cell) : std::nullopt) {
        const std::vector<bool> values = valuesUnder(*m_snapshot.pair, {(*inputs)[0], (*inputs)[1], {}});
        overlay.values.assign(values.begin(), values.end());
        overlay.valueCuts = CutSpan{0, m_cut};
    }
    return overlay;
}

} // namespace cutscope
