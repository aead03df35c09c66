#pragma once

#include "views/models/source_files.h"
#include "views/source/source_tokens.h"

#include <QAbstractScrollArea>

namespace cutscope {

// A file's text, read-only and highlighted. It works only on the lines in sight, so a netlist's size does not matter.
class SourceView : public QAbstractScrollArea {
    Q_OBJECT

public:
    SourceView();

    void setLines(std::shared_ptr<const SourceLines> lines);
    // A word in the margin of some lines.
    void setMarks(std::map<std::uint32_t, QString> marks);
    // It scrolls there if the line is out of sight. 0 is no line.
    void setCurrentLine(std::uint32_t line);

    const SourceLines* lines() const { return m_lines.get(); }
    std::uint32_t currentLine() const { return m_current; }
    // In the viewport.
    QPoint positionOf(std::uint32_t line, qsizetype column) const;

Q_SIGNALS:
    void linePicked(std::uint32_t line);
    void tipRequested(std::uint32_t line, const QString& name, QPoint globalPosition);

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString text(std::uint32_t line) const;
    std::uint32_t lineAt(int y) const;
    int lineHeight() const { return fontMetrics().lineSpacing() + 1; }
    int linesInSight() const { return std::max(1, viewport()->height() / lineHeight()); }
    int marginWidth() const;
    int offsetOf(const QString& text, qsizetype column) const;
    void updateRanges();
    void paintLine(QPainter& painter, std::uint32_t line) const;

    std::shared_ptr<const SourceLines> m_lines;
    std::map<std::uint32_t, QString> m_marks;
    std::uint32_t m_current = 0;
    int m_widestLine = 0; // in characters
};

} // namespace cutscope
