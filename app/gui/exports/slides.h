#pragma once

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace cutscope {

// A PDF of pages in a screen's proportions, each with a heading and a paragraph above its picture. For any thread.
class Slides {
public:
    explicit Slides(const QString& title);

    // Returns the room that is left for the picture.
    QRectF addPage(const QString& heading, const QString& paragraph, const QString& footnote = {});
    QPainter& painter() { return m_painter; }
    // Plain text at the top of the room, which then starts below it. Type that would not fit is made smaller, and at
    // last the text is cut short.
    void write(QRectF& room, const QString& text, int pixels, const QColor& color, double mostHeight);
    std::string finish();

private:
    QString m_title;
    QBuffer m_buffer;
    QPdfWriter m_pdf{&m_buffer};
    QPainter m_painter;
    bool m_hasPage = false;
};

} // namespace cutscope
