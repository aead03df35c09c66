#pragma once

#include "views/models/edit_state.h"

#include <QAction>
#include <QEvent>
#include <QLayout>
#include <QObject>
#include <QWidget>

class QLabel;
class QTabBar;

namespace cutscope {

class GateForm;
class TextEditor;

// One circuit at a time, as a form for the selected gate above its text. A fault is marked on its line.
class EditorPane : public QWidget {
    Q_OBJECT

public:
    EditorPane();

    void display(const EditState& state);
    Side side() const;
    // With no name, only the side changes.
    void showGate(Side side, const std::string& name);

Q_SIGNALS:
    void typed(cutscope::Side side, const std::string& text);
    void gateEdited(cutscope::Side side, const cutscope::SketchGate& gate);
    void gatePicked(cutscope::Side side, const std::string& name);
    void undoRequested();
    void redoRequested();
    void exportRequested();
    void closeRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeHeading();
    void refresh();
    void showFault();

    EditState m_state;
    std::shared_ptr<const std::string> m_shownText;
    bool m_isTyping = false;
    QTabBar* m_sides;
    GateForm* m_form;
    TextEditor* m_text;
    QLabel* m_fault;
    QLabel* m_remark;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
};

} // namespace cutscope
