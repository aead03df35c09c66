#pragma once

#include "app/session/document_controller.h"
#include "engine/formats/sketch.h"
#include "views/models/edit_state.h"

#include <QDeadlineTimer>

namespace cutscope {

// Edits the open circuits, with undo. An edit is a new text for one side. It is that side's draft until both sides read
// and pair, and then the open document; so a faulty one is kept, and no verdict is given on it. No file is written.
class CircuitEditor : public QObject {
    Q_OBJECT

public:
    explicit CircuitEditor(DocumentController& documents);

    const EditState& state() const { return m_state; }
    // The gates and the fault are worked out only while someone looks.
    void setActive(bool isActive);
    // Takes the open document as it is, and forgets the history.
    void restart();

    // A burst of typing is one step of the history.
    void type(Side side, std::string text);
    void setGate(Side side, const SketchGate& gate);
    void undo() { retrace(m_past, m_future); }
    void redo() { retrace(m_future, m_past); }

Q_SIGNALS:
    void changed();
    // By the user.
    void edited(cutscope::Side side);
    void notice(const QString& text);

private:
    struct Version {
        Side side = Side::Left;
        CircuitFile file;
    };

    void follow();
    void edit(Side side, std::string text, bool isNewStep);
    void retrace(std::vector<Version>& from, std::vector<Version>& to);
    void want(Side side, CircuitFile file);
    void describe(Side side);
    void read();

    DocumentController& m_documents;
    std::array<CircuitFile, 2> m_wanted;
    std::vector<Version> m_past;
    std::vector<Version> m_future;
    EditState m_state;
    bool m_isActive = false;
    QTimer m_pause;
    QDeadlineTimer m_burst;
    JobSlot m_slot;
};

} // namespace cutscope
