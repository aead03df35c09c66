#include "views/source/source_view.h"

#include "engine/support/text.h"
#include "views/drawing/ink.h"
#include "views/drawing/theme.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QClipboard>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QScrollBar>

namespace cutscope {

namespace {
constexpr std::size_t longestSourceLine = 2000;
constexpr int markWidth = 26;
} // namespace

SourceView::SourceView() {
    setObjectName(QStringLiteral("sourceView"));
    setAccessibleName(tr("Source"));
    setFrameShape(QFrame::NoFrame);
    QFont fixed(QFontDatabase::systemFont(QFontDatabase::FixedFont).family());
    fixed.setPointSizeF(0.9 * font().pointSizeF());
    setFont(fixed);
}

void SourceView::setLines(std::shared_ptr<const SourceLines> lines) {
    if (lines == m_lines) {
        return;
    }
    m_lines = std::move(lines);
    m_current = 0;
    m_widestLine = 0;
    for (std::uint32_t line = 1; m_lines && line <= m_lines->count(); ++line) {
        m_widestLine =
            std::max(m_widestLine, static_cast<int>(std::min(m_lines->line(line).size(), longestSourceLine)));
    }
    updateRanges();
    verticalScrollBar()->setValue(0);
    horizontalScrollBar()->setValue(0);
}

void SourceView::setMarks(std::map<std::uint32_t, QString> marks) {
    m_marks = std::move(marks);
    viewport()->update();
}

void SourceView::setCurrentLine(std::uint32_t line) {
    m_current = m_lines ? std::min(line, m_lines->count()) : 0;
    const int row = static_cast<int>(m_current) - 1;
    if (const int first = verticalScrollBar()->value(); row >= 0 && (row < first || row >= first + linesInSight())) {
        verticalScrollBar()->setValue(row - linesInSight() / 3);
    }
    setAccessibleDescription(m_lines ? text(m_current) : QString());
    viewport()->update();
}

QString SourceView::text(std::uint32_t line) const {
    return printable(fromUtf8(m_lines->line(line).substr(0, longestSourceLine)).replace(u'\t', QStringLiteral("    ")));
}

std::uint32_t SourceView::lineAt(int y) const {
    const auto line = static_cast<std::uint32_t>(verticalScrollBar()->value() + y / lineHeight() + 1);
    return m_lines && line <= m_lines->count() ? line : 0;
}

int SourceView::marginWidth() const {
    return markWidth + fontMetrics().horizontalAdvance(QString::number(m_lines ? m_lines->count() : 0)) + 10;
}

int SourceView::offsetOf(const QString& text, qsizetype column) const {
    return marginWidth() - horizontalScrollBar()->value() + fontMetrics().horizontalAdvance(text.left(column));
}

QPoint SourceView::positionOf(std::uint32_t line, qsizetype column) const {
    return {offsetOf(text(line), column) + 2,
            (static_cast<int>(line) - 1 - verticalScrollBar()->value()) * lineHeight() + lineHeight() / 2};
}

void SourceView::updateRanges() {
    verticalScrollBar()->setRange(0, m_lines ? static_cast<int>(m_lines->count()) - linesInSight() : 0);
    verticalScrollBar()->setPageStep(linesInSight());
    horizontalScrollBar()->setRange(0, marginWidth() + (m_widestLine + 1) * fontMetrics().horizontalAdvance(u'm') -
                                           viewport()->width());
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setSingleStep(lineHeight());
    viewport()->update();
}

void SourceView::resizeEvent(QResizeEvent* /*event*/) {
    updateRanges();
    setCurrentLine(m_current);
}

void SourceView::paintLine(QPainter& painter, std::uint32_t line) const {
    const Theme theme = Theme::of(palette());
    const std::array colors{theme.ink, theme.ink, theme.left, theme.relation, theme.mutedInk};
    const QRect row(0, positionOf(line, 0).y() - lineHeight() / 2, viewport()->width(), lineHeight());
    const auto mark = m_marks.find(line);
    const QColor ground = line == m_current ? blend(theme.paper, theme.selected, 0.3)
                                            : blend(theme.paper, theme.different, mark != m_marks.end() ? 0.1 : 0);
    painter.fillRect(row, ground);
    painter.setFont(font());
    const QString code = text(line);
    for (const SourceToken& token : sourceTokens(code, m_lines->isVerilog(), m_lines->startsInComment(line))) {
        const int x = offsetOf(code, token.start);
        if (x > row.right()) {
            break;
        }
        painter.setPen(colors[static_cast<std::size_t>(token.kind)]);
        painter.drawText(x, row.top() + fontMetrics().ascent() + 1, code.mid(token.start, token.length));
    }
    const QRect margin(0, row.top(), marginWidth() - 4, row.height());
    painter.fillRect(margin, ground);
    painter.setPen(theme.mutedInk);
    painter.drawText(margin.adjusted(0, 0, -3, 0), Qt::AlignRight | Qt::AlignVCenter, QString::number(line));
    if (mark != m_marks.end()) {
        paintPill(painter, QRectF(2, row.top() + 0.5, markWidth - 2, row.height() - 1), mark->second, theme.different);
    }
}

void SourceView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const Theme theme = Theme::of(palette());
    painter.fillRect(viewport()->rect(), theme.paper);
    if (m_lines && m_lines->count() == 0) {
        painter.setFont(QGuiApplication::font());
        painter.setPen(theme.mutedInk);
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("This file is binary, and has no text to show."));
    }
    for (int y = 0; y < viewport()->height() && lineAt(y) != 0; y += lineHeight()) {
        paintLine(painter, lineAt(y));
    }
}

bool SourceView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::uint32_t line = lineAt(help->y());
    const QString code = line != 0 ? text(line) : QString();
    QString name;
    for (const SourceToken& token : line != 0 ? sourceTokens(code, m_lines->isVerilog(), m_lines->startsInComment(line))
                                              : std::vector<SourceToken>()) {
        if (token.kind == SourceToken::Kind::Name && offsetOf(code, token.start) <= help->x() &&
            help->x() < offsetOf(code, token.start + token.length)) {
            name = code.mid(token.start, token.length).remove(u' ');
        }
    }
    Q_EMIT tipRequested(line, name.startsWith(u'\\') ? name.mid(1) : name, help->globalPos());
    return true;
}

void SourceView::mousePressEvent(QMouseEvent* event) {
    if (const std::uint32_t line = lineAt(event->position().toPoint().y())) {
        setCurrentLine(line);
        Q_EMIT linePicked(line);
    }
}

void SourceView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (m_lines && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        setCurrentLine(key == Qt::Key_Down ? m_current + 1 : std::max(m_current, 2U) - 1);
    } else if (m_current != 0 && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        Q_EMIT linePicked(m_current);
    } else if (m_current != 0 && event->matches(QKeySequence::Copy)) {
        QGuiApplication::clipboard()->setText(fromUtf8(trimmed(m_lines->line(m_current))));
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace cutscope
