#pragma once

#include "engine/relaxation/formula_text.h"
#include "views/models/selection.h"

#include <QEvent>
#include <QLabel>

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

} // namespace cutscope
