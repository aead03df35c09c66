#include "views/cut/parts.h"

#include "views/drawing/theme.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QEvent>

namespace cutscope {

CutPage::CutPage(const QString& name) {
    setObjectName(name);
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    auto* content = new QWidget;
    content->setBackgroundRole(QPalette::Base);
    m_column = new QVBoxLayout(content);
    m_column->setContentsMargins(14, 10, 14, 10);
    m_column->setSpacing(6);
    setWidget(content);
}

QLabel* sectionTitle(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont bold;
    bold.setBold(true);
    label->setFont(bold);
    label->setWordWrap(false);
    return label;
}

FormulaText briefClauseText(const CircuitPair& pair, const Clause& clause) {
    constexpr std::ptrdiff_t mostLiterals = 16;
    if (std::ssize(clause) <= mostLiterals + 1) {
        return clauseText(pair, clause);
    }
    FormulaText text = clauseText(pair, {clause.begin(), clause.begin() + mostLiterals});
    text.push_back({" ∨ … (" + std::to_string(clause.size() - mostLiterals) + " more)"});
    return text;
}

} // namespace cutscope
