#pragma once

#include "engine/relaxation/formula_text.h"
#include "views/models/selection.h"

#include "views/widgets/labels.h"
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace cutscope {

// Lines of text with signals in them. A name has its side's colour, lights its wire when hovered, and selects it.
class SignalLines : public QLabel {
public:
    SignalLines(Selection& selection, const QString& name);

    void setLines(std::shared_ptr<const CircuitPair> pair, std::vector<FormulaText> lines);

protected:
    void changeEvent(QEvent* event) override;

private:
    void compose();

    std::shared_ptr<const CircuitPair> m_pair;
    std::vector<FormulaText> m_lines;
};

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
