#include "views/formula/formula_pane.h"

#include "engine/difference/register_buses.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QFrame>
#include <QGuiApplication>
#include <QMenu>
#include <QPushButton>

namespace cutscope {

FormulaPane::FormulaPane(Selection& selection, QWidget* parent)
    : QWidget(parent), m_selection(selection), m_view(new FormulaView(selection)), m_heading(new FormulaHeading),
      m_meaning(plainLabel({}, QPalette::PlaceholderText)), m_narrowing(plainLabel()),
      m_buses(new SignalLines(selection, "relation_by_buses")), m_sum(new SumPanel(selection)) {
    addCopyActions();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(makeHeader());
    layout->addWidget(makeBusArea());
    layout->addWidget(m_sum);
    connect(m_sum, &SumPanel::notice, this, &FormulaPane::notice);
    layout->addWidget(makeNarrowingBar());
    layout->addWidget(m_view, 1);
    setFocusProxy(m_view);
    addAction("Clear Selection", Qt::Key_Escape, this, [this] {
        m_selection.select({m_selection.state().cut, 0, {}, {}});
    })->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    connect(&selection, &Selection::changed, this, &FormulaPane::refresh);
    refresh();
}

void FormulaPane::addCopyActions() {
    // No notation stands for DIMACS.
    const auto add = [this](const QString& format, std::optional<Notation> notation) {
        m_copyActions << m_view->addAction("Copy Formula as " + format, this, [=, this] {
            const std::vector<std::size_t>& listed = m_view->formula().listed();
            const auto& [pair, result] = m_snapshot;
            QGuiApplication::clipboard()->setText(fromUtf8(notation ? formulaDocument(*pair, *result, listed, *notation)
                                                                    : formulaDimacs(*pair, *result, listed)));
            Q_EMIT notice("Copied " + counted(listed.size(), "relation") + " as " + format);
        });
    };
    add("Text", Notation::Unicode);
    add("LaTeX", Notation::Latex);
    add("DIMACS", std::nullopt);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
}

QWidget* FormulaPane::makeHeader() {
    auto* header = new QWidget;
    auto* copy = new SnugButton("copyFormula", "Copy", {});
    copy->setMenu(new QMenu(copy));
    copy->menu()->addActions(m_copyActions);
    auto* derive = new SnugButton("deriveCut", "Derive", "Derive this cut from the one before, step by step");
    connect(derive, &QPushButton::clicked, this, &FormulaPane::cutRequested);
    m_view->addAction("Derive This Cut", this, &FormulaPane::cutRequested);
    auto* layout = new QGridLayout(header);
    layout->setContentsMargins(14, 10, 12, 10);
    layout->setVerticalSpacing(4);
    layout->addWidget(m_heading, 0, 0);
    layout->addWidget(derive, 0, 1);
    layout->addWidget(copy, 0, 2);
    layout->addWidget(m_meaning, 1, 0, 1, 3);
    layout->setColumnStretch(0, 1);
    return header;
}

QWidget* FormulaPane::makeNarrowingBar() {
    auto* bar = new QWidget;
    bar->setAutoFillBackground(true);
    bar->setBackgroundRole(QPalette::Window);
    auto* showAll = new QPushButton("Show All");
    showAll->setObjectName("showAll");
    showAll->setToolTip("List the whole formula again (Esc)");
    connect(showAll, &QPushButton::clicked, this, [this] {
        SelectionState state = m_selection.state();
        state.signal = 0;
        m_selection.select(state);
    });
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins(14, 5, 12, 5);
    layout->addWidget(m_narrowing, 1);
    layout->addWidget(showAll);
    return bar;
}

void FormulaPane::setSnapshot(Snapshot snapshot) {
    m_snapshot = std::move(snapshot);
    const auto& [pair, result] = m_snapshot;
    m_buses->setLines(pair, pair && pair->machine ? relationByBuses(*pair, *result) : std::vector<FormulaText>());
    refresh();
}

QWidget* FormulaPane::makeBusArea() {
    m_buses->setContentsMargins(14, 6, 12, 6);
    m_buses->setAlignment(Qt::AlignTop);
    m_busArea->setWidget(m_buses);
    m_busArea->setWidgetResizable(true);
    m_busArea->setFrameShape(QFrame::NoFrame);
    m_busArea->setBackgroundRole(QPalette::Window);
    return m_busArea;
}

void FormulaPane::showBuses() {
    constexpr int mostLines = 10;
    m_busArea->setHidden(m_buses->text().isEmpty());
    m_busArea->setFixedHeight(std::clamp(m_buses->heightForWidth(width()), 0, mostLines * fontMetrics().lineSpacing()));
}

void FormulaPane::refresh() {
    const CutIndex cut = m_selection.state().cut;
    m_view->display(m_snapshot);
    m_sum->display(m_snapshot, cut);
    showBuses();
    for (QAction* action : m_copyActions) {
        action->setEnabled(!m_view->formula().listed().empty());
    }
    const bool hasCut = m_snapshot && cut < std::ssize(m_snapshot.result->summaries);
    m_heading->parentWidget()->setVisible(hasCut);
    m_narrowing->parentWidget()->setVisible(hasCut && m_selection.state().signal != 0);
    if (!hasCut) {
        m_view->setEmptyText("The boundary formula of the selected cut appears here.");
        return;
    }
    const CutSummary summary = m_snapshot.result->summaries[cut];
    m_meaning->setVisible(m_sum->isHidden());
    m_heading->setCut(cut, summary);
    m_meaning->setText(m_snapshot.pair->machine ? meaningOverTime(*m_snapshot.pair, cut, m_snapshot.result->cuts->count)
                                                : statusMeaning(summary.status));
    m_view->setEmptyText(summary.status == CutStatus::Exact
                             ? "This cut needs no clause: its formula is simply true."
                             : "No relation is proved on this cut. Try an earlier one in the strip below.");
    if (m_selection.state().signal != 0) {
        showNarrowing();
    }
}

void FormulaPane::showNarrowing() {
    const SelectionState& state = m_selection.state();
    const FormulaModel& formula = m_view->formula();
    const QString name = fromUtf8(signalText(*m_snapshot.pair, state.signal));
    m_narrowing->setText(
        QString("Only %1: %2 of %3")
            .arg(name, QString::number(formula.listed().size()), counted(formula.relationsOnCut(), "relation")));
    const CutSpan span = m_snapshot.result->cuts->spans[state.signal];
    const QString where = span.first == span.last ? QString("cut %1").arg(span.first)
                                                  : QString("cuts %1 to %2").arg(span.first).arg(span.last);
    m_view->setEmptyText(span.contains(state.cut) ? "No relation on this cut mentions " + name + '.'
                                                  : name + " is not on this cut. It lies on " + where + '.');
}

} // namespace cutscope
