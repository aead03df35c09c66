#pragma once

#include "views/formula/formula_view.h"
#include "views/formula/sum_panel.h"
#include "views/widgets/formula_heading.h"
#include "views/widgets/signal_lines.h"

#include <QResizeEvent>
#include <QScrollArea>

class QLabel;

namespace cutscope {

// The boundary formula of the selected cut, narrowed to the selected signal if there is one.
class FormulaPane : public QWidget {
    Q_OBJECT

public:
    explicit FormulaPane(Selection& selection, QWidget* parent = nullptr);

    void setSnapshot(Snapshot snapshot);
    // Copy the listed relations as text, LaTeX and DIMACS.
    QList<QAction*> copyActions() const { return m_copyActions; }
    SumPanel* sum() const { return m_sum; }
    FormulaView* view() const { return m_view; }

Q_SIGNALS:
    void notice(const QString& text);
    void cutRequested();

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { showBuses(); }

private:
    void addCopyActions();
    QWidget* makeHeader();
    QWidget* makeNarrowingBar();
    void refresh();
    void showNarrowing();
    QWidget* makeBusArea();
    void showBuses();

    Selection& m_selection;
    Snapshot m_snapshot;
    QList<QAction*> m_copyActions;
    FormulaView* m_view;
    FormulaHeading* m_heading;
    QLabel* m_meaning;
    QLabel* m_narrowing;
    SignalLines* m_buses;
    SumPanel* m_sum;
    QScrollArea* m_busArea = new QScrollArea;
};

} // namespace cutscope
