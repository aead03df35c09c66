#pragma once

#include <QAction>
#include <QKeySequence>
#include <QWidget>

class QHBoxLayout;

namespace cutscope {

class DrawingFinder;

// The drawing's commands, and the row at its foot. They become actions of the pane, in the order of the View menu.
class DrawingControls : public QWidget {
public:
    explicit DrawingControls(QWidget& pane);

    void addControl(QAction* action);
    const QList<QAction*>& commands() const { return m_commands; }

    DrawingFinder* finder;
    QAction* zoomIn;
    QAction* zoomOut;
    QAction* fit;
    QAction* hideBuffers;
    QAction* minimap;
    QAction* focusCone;
    QAction* focusCut;
    QAction* showEverything;
    QAction* showSlice;

private:
    QAction* addCommand(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                        const QString& label = {}, const QString& tip = {});

    QWidget& m_pane;
    QHBoxLayout* m_row;
    QList<QAction*> m_commands;
};

} // namespace cutscope
