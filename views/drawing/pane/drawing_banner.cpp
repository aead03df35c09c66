#include "views/drawing/pane/drawing_banner.h"

#include "views/drawing/focus.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSignalBlocker>
#include <QSpinBox>

namespace cutscope {

DrawingBanner::DrawingBanner(QWidget* parent)
    : QFrame(parent), m_text(new QLabel(this)), m_depth(new QSpinBox(this)), m_back(new QPushButton(tr("Back"), this)) {
    setObjectName(QStringLiteral("drawingBanner"));
    m_text->setTextFormat(Qt::PlainText);
    m_text->setWordWrap(true);
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_depth->setRange(1, 999);
    m_depth->setValue(Focus().depth);
    m_depth->setPrefix(tr("Depth "));
    m_depth->setAccessibleName(tr("Depth of the focus"));
    m_depth->setKeyboardTracking(false);
    auto* everything = new QPushButton(tr("Show Everything"), this);
    m_back->setObjectName(QStringLiteral("sliceBack"));
    m_back->setToolTip(tr("Go back to the slice of this tab"));
    everything->setObjectName(QStringLiteral("bannerEverything"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 3, 4, 3);
    row->addWidget(m_text, 1);
    row->addWidget(m_depth);
    row->addWidget(m_back);
    row->addWidget(everything);
    connect(m_depth, &QSpinBox::valueChanged, this, &DrawingBanner::depthChanged);
    connect(everything, &QPushButton::clicked, this, &DrawingBanner::dismissed);
    connect(m_back, &QPushButton::clicked, this, &DrawingBanner::backRequested);
    hide();
}

void DrawingBanner::setFocusText(const QString& text) {
    m_text->setText(text);
    m_depth->show();
    m_back->hide();
    setVisible(!text.isEmpty());
}

void DrawingBanner::setSliceText(const QString& text, bool mayGoBack) {
    setFocusText(text);
    m_depth->hide();
    m_back->setVisible(mayGoBack);
}

int DrawingBanner::depth() const {
    return m_depth->value();
}

void DrawingBanner::setDepth(int depth) {
    const QSignalBlocker quiet(m_depth);
    m_depth->setValue(depth);
}

} // namespace cutscope
