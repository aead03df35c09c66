#include "views/cut/experiments_page.h"

#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QVBoxLayout>

namespace cutscope {

namespace {
constexpr std::array cutModeNames{"aligned", "levels"};
} // namespace

ExperimentsPage::ExperimentsPage(Selection& selection)
    : CutPage("experiments"), m_claim(new QLineEdit), m_prove(namedButton("cut_prove", "Prove and Add")),
      m_outcome(plainLabel()), m_log(new SignalLines(selection, "cut_log")), m_undo(namedButton("cut_undo", "Undo")),
      m_redo(namedButton("cut_redo", "Redo")) {
    m_claim->setObjectName("cut_claim");
    m_claim->setAccessibleName("A clause or a relation");
    m_outcome->setObjectName("cut_outcome");
    column()->addWidget(m_title);

    column()->addLayout(rowOf({m_claim, m_prove}));
    column()->addWidget(m_outcome);
    column()->addSpacing(6);
    (new QVBoxLayout(m_placings))->setContentsMargins({});
    column()->addWidget(m_placings);
    addStrip(CutMode::Aligned);
    addStrip(CutMode::Levels);
    column()->addSpacing(6);
    column()->addLayout(rowOf({sectionTitle("Added so far"), nullptr, m_undo, m_redo}));
    column()->addWidget(m_log);
    column()->addStretch();
    setOverTime(false);
    showMessage({});
    connect(m_claim, &QLineEdit::returnPressed, this, [this] { Q_EMIT claimed(m_claim->text()); });
    connect(m_prove, &QPushButton::clicked, this,
            [this] { m_isProving ? Q_EMIT stopRequested() : Q_EMIT claimed(m_claim->text()); });
    connect(m_undo, &QPushButton::clicked, this, &ExperimentsPage::undoRequested);
    connect(m_redo, &QPushButton::clicked, this, &ExperimentsPage::redoRequested);
}

void ExperimentsPage::addStrip(CutMode mode) {
    const QString name = cutModeNames.at(m_strips.size());
    const Strip strip{plainLabel(), namedButton("cut_use_" + name, {}), new StripPreview};
    strip.title->setObjectName("cut_strip_" + name);
    QHBoxLayout* row = rowOf({sectionTitle(name), strip.title, strip.use});
    row->setStretch(1, 1);
    static_cast<QVBoxLayout*>(m_placings->layout())->addLayout(row);
    m_placings->layout()->addWidget(strip.bars);
    connect(strip.use, &QPushButton::clicked, this, [this, mode] { Q_EMIT cutsChosen(mode); });
    m_strips.push_back(strip);
}

void ExperimentsPage::setExample(const QString& example) {
    m_claim->setPlaceholderText(example);
}

void ExperimentsPage::setOverTime(bool isOverTime) {
    m_title->setText(isOverTime ? "Try a relation between the registers" : "Try a clause or a relation on this cut");
    m_placings->setHidden(isOverTime);
    m_redo->setHidden(isOverTime);
}

void ExperimentsPage::setProving(bool proving) {
    m_isProving = proving;
    m_prove->setText(proving ? "Stop" : "Prove and Add");
    m_claim->setReadOnly(proving);
    showMessage(proving ? "Proving…" : "");
}

void ExperimentsPage::showMessage(const QString& text, bool isFault) {
    m_outcome->setForegroundRole(text.isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);
    m_outcome->setText(text.isEmpty() ? "Write ' for N′ and '' for N″, with ! & ^ | -> =="
                                      : (isFault ? "✗ " : "") + text);
}

void ExperimentsPage::showOutcome(const ClaimResult& result) {
    setProving(false);
    const bool isProved = result.outcome == ClaimResult::Proved;
    showMessage((isProved ? "✓ " : "") + fromUtf8(result.message), !isProved);
    if (isProved) {
        m_claim->clear();
    } else if (result.outcome == ClaimResult::Unreadable) {
        const QString text = m_claim->text();
        const auto start = static_cast<int>(fromUtf8(text.toStdString().substr(0, result.column)).size());
        m_claim->setFocus();
        m_claim->setSelection(start, static_cast<int>((text + ' ').indexOf(' ', start)) - start);
    }
}

void ExperimentsPage::showLog(std::shared_ptr<const CircuitPair> pair, std::vector<FormulaText> lines, bool canUndo,
                              bool canRedo) {
    if (lines.empty()) {
        lines.push_back({{"Nothing yet."}});
    }
    m_log->setLines(std::move(pair), std::move(lines));
    m_undo->setEnabled(canUndo);
    m_redo->setEnabled(canRedo);
}

void ExperimentsPage::showStrips(const std::array<std::shared_ptr<const CheckResult>, 2>& results, CutMode inUse) {
    std::size_t most = 0;
    for (const auto& result : results) {
        most =
            std::max(most, result ? std::ranges::max(result->summaries, {}, &CutSummary::clauseCount).clauseCount : 0);
    }
    for (std::size_t place = 0; place < results.size(); ++place) {
        const auto& result = results[place];
        const bool isInUse = static_cast<CutMode>(place) == inUse;
        const Strip& strip = m_strips[place];
        strip.title->setText(!result ? QString("checking…")
                                     : QString("%1 of %2 exact%3")
                                           .arg(result->countCuts(CutStatus::Exact))
                                           .arg(counted(result->summaries.size(), "cut"),
                                                result->limitHit == Limit::Time ? " so far" : ""));
        strip.bars->setCuts(result ? result->summaries : std::vector<CutSummary>(), most);
        strip.use->setText(isInUse ? "In Use" : "Switch");
        strip.use->setEnabled(!isInUse);
    }
}

} // namespace cutscope
