#include "views/cut/parts.h"

#include "views/drawing/theme.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QEvent>

namespace cutscope {

SignalLines::SignalLines(Selection& selection, const QString& name) {
    setObjectName(name);
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setMinimumWidth(1);
    connect(this, &QLabel::linkHovered, this, [&selection](const QString& link) { selection.hover(link.toUInt()); });
    connect(this, &QLabel::linkActivated, this, [&selection](const QString& link) {
        selection.select({selection.state().cut, link.toUInt(), {}, {}});
    });
}

void SignalLines::setLines(std::shared_ptr<const CircuitPair> pair, std::vector<FormulaText> lines) {
    m_pair = std::move(pair);
    m_lines = std::move(lines);
    setHidden(m_lines.empty());
    compose();
}

void SignalLines::changeEvent(QEvent* event) {
    QLabel::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        compose();
    }
}

void SignalLines::compose() {
    const Theme theme = Theme::of(palette());
    QString html;
    for (const FormulaText& line : m_lines) {
        html += html.isEmpty() ? "<div>" : "<div style='margin-top:5px'>";
        for (const FormulaToken& token : line) {
            const QString text = fromUtf8(token.text).toHtmlEscaped();
            html += token.signal == 0
                        ? text
                        : QString("<a href='%1' style='text-decoration:none;color:%2'>%3</a>")
                              .arg(QString::number(token.signal), theme.color(m_pair->side(token.signal)).name(), text);
        }
        html += "</div>";
    }
    setText(html);
}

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
