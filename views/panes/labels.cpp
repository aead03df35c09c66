#include "views/panes/labels.h"

#include "views/drawing/ink.h"
#include "views/models/theme.h"

#include <QPainter>

namespace cutscope {

QLabel* plainLabel(const QString& text, QPalette::ColorRole role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(role);
    label->setText(text);
    // A long name must not push the window wider.
    label->setMinimumWidth(1);
    return label;
}

QFont resizedFont(QFont font, double factor, bool bold) {
    font.setPointSizeF(QFontInfo(font).pointSizeF() * factor);
    font.setBold(bold);
    return font;
}

void paintPill(QPainter& painter, const QRectF& box, const QString& text, const QColor& color) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(translucent(color, 0.13));
    painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
    painter.setPen(color);
    painter.drawText(box, Qt::AlignCenter, text);
    painter.restore();
}

} // namespace cutscope
