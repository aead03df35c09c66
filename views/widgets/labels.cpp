#include "views/widgets/labels.h"

#include "views/drawing/ink.h"
#include "views/drawing/theme.h"

#include <QEvent>
#include <QFontDatabase>
#include <QPainter>

namespace cutscope {

namespace {
class FontFollower : public QObject {
public:
    FontFollower(QWidget& label, std::function<void()> follow) : QObject(&label), m_follow(std::move(follow)) {}

    bool eventFilter(QObject* /*owner*/, QEvent* event) override {
        if (event->type() == QEvent::FontChange) {
            m_follow();
        }
        return false;
    }

private:
    std::function<void()> m_follow;
};
} // namespace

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

void followFont(QWidget& owner, QWidget& label, double factor, bool bold) {
    const auto follow = [&owner, &label, factor, bold] { label.setFont(resizedFont(owner.font(), factor, bold)); };
    owner.installEventFilter(new FontFollower(label, follow));
    follow();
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

void showText(QLabel* label, const QString& text) {
    label->setText(text);
    label->setHidden(text.isEmpty());
}

QPushButton* namedButton(const QString& name, const QString& text, const QString& tip) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(tip);
    return button;
}

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        if (widget == nullptr) {
            row->addStretch();
        } else {
            row->addWidget(widget);
        }
    }
    return row;
}

QFont fixedFont() {
    QFont fixed;
    fixed.setFamilies({"DejaVu Sans Mono", QFontDatabase::systemFont(QFontDatabase::FixedFont).family()});
    fixed.setStyleHint(QFont::Monospace);
    return fixed;
}

} // namespace cutscope
