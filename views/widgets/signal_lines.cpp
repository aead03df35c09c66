#include "views/widgets/signal_lines.h"

#include "views/drawing/theme.h"
#include "views/models/wording.h"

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
            const QString text = fromUtf8(token.text).toHtmlEscaped().replace('\n', "<br>");
            html += token.signal == 0
                        ? text
                        : QString("<a href='%1' style='text-decoration:none;color:%2'>%3</a>")
                              .arg(QString::number(token.signal), theme.color(m_pair->side(token.signal)).name(), text);
        }
        html += "</div>";
    }
    setText(html);
}

} // namespace cutscope
