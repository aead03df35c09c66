#pragma once

#include "views/formula/dot_view.h"
#include "views/models/snapshot.h"
#include "views/widgets/signal_lines.h"

namespace cutscope {

// The sum of the selected cut, as dots or folded to its equation. It is hidden where the cut has none.
class SumPanel : public QWidget {
    Q_OBJECT

public:
    explicit SumPanel(Selection& selection);

    void display(const Snapshot& snapshot, CutIndex cut);
    DotView* dots() const { return m_dots; }

Q_SIGNALS:
    void notice(const QString& text);

private:
    std::pair<std::shared_ptr<const CheckResult>, CutIndex> m_shown;
    FormulaText m_equation;
    QLabel* m_title;
    DotView* m_dots;
    SignalLines* m_line;
    QLabel* m_sentence;
};

} // namespace cutscope
