#include "app/gui/pages/pair/drawing_follower.h"

#include "engine/derivation/navigation.h"
#include "engine/difference/slice/first_slice.h"
#include "views/derivation/step_overlay.h"
#include "views/drawing/ink.h"

#include <QAction>

namespace cutscope {

DrawingFollower::DrawingFollower(DerivationCursor& cursor, DrawingPane& drawing, const Snapshot& snapshot,
                                 QObject* parent)
    : QObject(parent), m_cursor(cursor), m_drawing(drawing), m_snapshot(snapshot) {
    // The drawing has its own use for the arrows.
    m_keys << drawing.addAction("Step Back", Qt::Key_Comma, this, [&cursor] {
        cursor.goTo(std::max<Step>(cursor.step(), 1) - 1);
    }) << drawing.addAction("Step Forward", Qt::Key_Period, this, [&cursor] { cursor.goTo(cursor.step() + 1); });
    for (QAction* key : m_keys) {
        key->setEnabled(false);
    }
    connect(&drawing, &DrawingPane::signalClicked, this, &DrawingFollower::goToStepAbout);
    connect(&cursor, &DerivationCursor::restarted, this, &DrawingFollower::showPiece);
    connect(&cursor, &DerivationCursor::stepChanged, this, &DrawingFollower::showStep);
    connect(&cursor, &DerivationCursor::reasonLineChanged, this, &DrawingFollower::showStep);
}

void DrawingFollower::setFollowing(bool following) {
    if (std::exchange(m_isFollowing, following) == following) {
        return;
    }
    for (QAction* key : m_keys) {
        key->setEnabled(following);
    }
    if (following) {
        showPiece();
        showStep();
        return;
    }
    m_drawing.setOverlay({});
    if (std::exchange(m_hasFocused, false)) {
        m_drawing.focusOnCones({});
    }
}

void DrawingFollower::showStep() {
    if (m_isFollowing) {
        m_drawing.setOverlay(overlayAtStep(m_cursor));
    }
}

void DrawingFollower::showPiece() {
    if (!m_isFollowing || m_cursor.derivation() == nullptr || !m_snapshot ||
        m_snapshot.pair->netlist.endId() <= mostSignalsReadWhole) {
        return;
    }
    std::vector<SignalId> roots;
    for (const Literal literal : m_cursor.derivation()->subject().goal.value_or(Clause())) {
        roots.push_back(m_cursor.signalOf(literal.variable()));
    }
    if (!roots.empty() || m_hasFocused) {
        m_hasFocused = !roots.empty();
        m_drawing.focusOnCones(std::move(roots));
    }
}

void DrawingFollower::goToStepAbout(SignalId signal) {
    if (!m_isFollowing || m_cursor.derivation() == nullptr) {
        return;
    }
    if (const std::optional<Step> step = nextStepAbout(*m_cursor.derivation(), signal, m_cursor.step())) {
        m_cursor.goTo(*step);
    } else {
        Q_EMIT m_drawing.notice(signalLabel(*m_snapshot.pair, signal) + " takes no part in this derivation");
    }
}

} // namespace cutscope
