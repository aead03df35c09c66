#pragma once

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSize>
#include <QSizePolicy>

namespace cutscope {

// A label that wraps, and never takes its text for HTML.
QLabel* plainLabel(const QString& text = {}, QPalette::ColorRole role = QPalette::WindowText);

QFont resizedFont(QFont font, double factor, bool bold = false);
// Keeps the label's font at a multiple of the owner's, which grows for a presentation.
void followFont(QWidget& owner, QWidget& label, double factor, bool bold = false);

// A word or two on a rounded wash of the colour.
void paintPill(QPainter& painter, const QRectF& box, const QString& text, const QColor& color);

// Hidden while it is empty.
void showText(QLabel* label, const QString& text);
QPushButton* namedButton(const QString& name, const QString& text, const QString& tip = {});

// As wide as its text and no wider, also when the font changes.
class SnugButton : public QPushButton {
public:
    SnugButton(const QString& name, const QString& text, const QString& tip) : QPushButton(text) {
        setObjectName(name);
        setToolTip(tip);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override {
        const int line = fontMetrics().height();
        return {fontMetrics().horizontalAdvance(text()) + (menu() != nullptr ? 2 * line : line + 2), line + 9};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }
};

// A null entry is a stretch.
QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);

// Only the family is set, so that the size follows the window's.
QFont fixedFont();

} // namespace cutscope
