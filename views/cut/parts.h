#pragma once

#include "engine/relaxation/formula_text.h"
#include "views/models/selection.h"
#include "views/widgets/labels.h"
#include "views/widgets/signal_lines.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace cutscope {

// A view of the Cut pane: one column, which scrolls when the pane is too low for it.
class CutPage : public QScrollArea {
public:
    explicit CutPage(const QString& name);

protected:
    QVBoxLayout* column() const { return m_column; }

private:
    QVBoxLayout* m_column;
};

QLabel* sectionTitle(const QString& text);
// A clause that may have hundreds of literals, cut short.
FormulaText briefClauseText(const CircuitPair& pair, const Clause& clause);

} // namespace cutscope
