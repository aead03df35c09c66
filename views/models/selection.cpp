#include "views/models/selection.h"

namespace cutscope {

void Selection::select(SelectionState state, bool amend) {
    if (state == m_state) {
        return;
    }
    if (!amend) {
        m_past.push_back(m_state);
    }
    m_future.clear();
    m_state = std::move(state);
    Q_EMIT changed();
}

void Selection::reset(SelectionState state) {
    m_past.clear();
    m_future.clear();
    m_state = std::move(state);
    hover(0);
    Q_EMIT changed();
}

void Selection::goBack() {
    retrace(m_past, m_future);
}

void Selection::goForward() {
    retrace(m_future, m_past);
}

void Selection::retrace(std::vector<SelectionState>& from, std::vector<SelectionState>& to) {
    if (from.empty()) {
        return;
    }
    to.push_back(std::exchange(m_state, std::move(from.back())));
    from.pop_back();
    Q_EMIT changed();
}

void Selection::hover(SignalId signal) {
    if (std::exchange(m_hovered, signal) != signal) {
        Q_EMIT hoverChanged();
    }
}

} // namespace cutscope
