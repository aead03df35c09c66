#pragma once

#include "engine/relaxation/cuts.h"

#include <QObject>

namespace cutscope {

// What the user has picked, once for all panes. It holds values, not indices, so that it outlives a snapshot.
struct SelectionState {
    CutIndex cut = 0;
    SignalId signal = 0; // 0 for none
    // The signals of the selected relation or clause, the defined one first; empty for none.
    std::vector<SignalId> relation;
    Clause clause; // empty unless a single clause is selected

    bool operator==(const SelectionState&) const = default;
};

class Selection : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const SelectionState& state() const { return m_state; }
    // A step that Back can undo, unless `amend` makes it part of the last one, as the rest of a drag is.
    void select(SelectionState state, bool amend = false);
    // Starts a new history, as for another pair.
    void reset(SelectionState state = {});

    bool canGoBack() const { return !m_past.empty(); }
    bool canGoForward() const { return !m_future.empty(); }
    void goBack();
    void goForward();

    // The signal under the pointer, in whichever pane; 0 for none. It is no part of the history.
    SignalId hovered() const { return m_hovered; }
    void hover(SignalId signal);

Q_SIGNALS:
    void changed();
    void hoverChanged();

private:
    void retrace(std::vector<SelectionState>& from, std::vector<SelectionState>& to);

    SelectionState m_state;
    std::vector<SelectionState> m_past;
    std::vector<SelectionState> m_future;
    SignalId m_hovered = 0;
};

} // namespace cutscope
