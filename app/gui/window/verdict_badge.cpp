#include "app/gui/window/verdict_badge.h"

#include "views/drawing/theme.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QPainter>

namespace cutscope {

VerdictBadge::VerdictBadge(const DocumentController& documents, const RunController& runs, QWidget* parent)
    : QAbstractButton(parent), m_documents(documents), m_runs(runs) {
    setObjectName("verdict");
    setFont(resizedFont(font(), 1, true));
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
    setToolTip("Show the verdict on each output");
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    connect(&documents, &DocumentController::loadingChanged, this, &VerdictBadge::refresh);
    connect(&documents, &DocumentController::draftChanged, this, &VerdictBadge::refresh);
    connect(&runs, &RunController::stateChanged, this, &VerdictBadge::refresh);
    connect(&runs, &RunController::snapshotChanged, this, &VerdictBadge::refresh);
    refresh();
}

void VerdictBadge::refresh() {
    m_verdict.reset();
    m_progress = 0;
    if (m_documents.isLoading()) {
        setText("Reading…");
    } else if (m_documents.document().hasDraft()) {
        setText("The edit is not checked");
    } else if (m_runs.state() == RunState::Idle) {
        setText("No verdict");
    } else if (m_runs.state() == RunState::Finished) {
        const CheckResult& result = *m_runs.snapshot().result;
        m_verdict = result.verdict;
        setText(verdictSign(result.verdict) + "  " + capitalized(fromUtf8(summarize(result))));
    } else {
        setText(progressText());
    }
}

QString VerdictBadge::progressText() {
    QString text = m_runs.state() == RunState::Paused ? "Paused" : "Checking";
    const auto& [pair, result] = m_runs.snapshot();
    if (pair != m_documents.document().pair || result->verdict == Verdict::Different) {
        return text + "…";
    }
    const std::size_t count = result->summaries.size();
    const std::size_t ended = count - result->countCuts(CutStatus::Open);
    const std::size_t outputsLeft = std::ranges::count(result->outputs, Verdict::Undecided);
    if (ended == count && outputsLeft > 0) {
        return text + ", " + counted(outputsLeft, "output") + " left";
    }
    // The verdict stands, and PQE is ending the cuts.
    if (ended == count && result->verdict == Verdict::Equivalent && result->countCuts(CutStatus::Sound) > 0 &&
        m_runs.state() == RunState::Running) {
        m_progress = static_cast<double>(result->countCuts(CutStatus::Exact)) / static_cast<double>(count);
        return capitalized(fromUtf8(summarize(*result))) + " so far…";
    }
    m_progress = static_cast<double>(ended) / static_cast<double>(std::max<std::size_t>(count, 1));
    return text + QString(", %1 of %2 ended").arg(QString::number(ended), counted(count, "cut"));
}

QSize VerdictBadge::sizeHint() const {
    return {fontMetrics().horizontalAdvance(text()) + 30, fontMetrics().height() + 12};
}

QSize VerdictBadge::minimumSizeHint() const {
    return sizeHint().boundedTo({fontMetrics().height() * 9, QWIDGETSIZE_MAX});
}

void VerdictBadge::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme theme = Theme::of(palette());
    const QColor color = m_verdict ? theme.color(*m_verdict) : theme.mutedInk;
    paintPill(painter, rect(), fontMetrics().elidedText(text(), Qt::ElideRight, width() - 20), color);
    // A second wash shows the progress, or the focus.
    painter.setClipRect(QRectF(0, 0, width() * (hasFocus() ? 1 : m_progress), height()));
    paintPill(painter, rect(), {}, color);
}

} // namespace cutscope
