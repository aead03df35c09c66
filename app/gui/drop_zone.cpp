#include "app/gui/drop_zone.h"

#include "views/drawing/ink.h"
#include "views/models/theme.h"
#include "views/panes/labels.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QPainter>

namespace cutscope {

DropZone::DropZone(DocumentController& documents, WorkFiles& files, const Stage& stage)
    : QWidget(stage.window()), m_documents(documents), m_files(files), m_stage(stage) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    // A text field would take a dropped file's address for text.
    for (QWidget* child : window()->findChildren<QWidget*>()) {
        child->setAcceptDrops(false);
    }
    window()->setAcceptDrops(true);
    window()->installEventFilter(this);
    hide();
}

bool DropZone::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::DragEnter:
    case QEvent::DragMove:
        track(*static_cast<QDropEvent*>(event));
        return true;
    case QEvent::Drop:
        track(*static_cast<QDropEvent*>(event));
        hide();
        drop();
        return true;
    case QEvent::DragLeave:
        hide();
        return true;
    default:
        return false;
    }
}

void DropZone::track(QDropEvent& event) {
    m_paths.clear();
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile()) {
            m_paths << url.toLocalFile();
        }
    }
    // Never a move, after which the source would delete its files.
    event.setDropAction(Qt::CopyAction);
    event.setAccepted(!m_paths.isEmpty());
    setGeometry(parentWidget()->rect());
    m_side = event.position().y() < height() / 2.0 ? Side::Left : Side::Right;
    setHidden(m_paths.isEmpty() || m_paths.size() > 2);
    raise();
    update();
}

void DropZone::drop() {
    if (opensAlone()) {
        m_files.open(m_paths[0]);
    } else if (m_paths.size() == 2) {
        m_documents.open(Document::onDisk(m_paths[0], m_paths[1]));
    } else if (m_paths.size() == 1 && showsPair()) {
        m_documents.replace(m_side, m_paths[0]);
    } else {
        Q_EMIT notice("Drop two circuits to compare them");
    }
}

QString DropZone::promise(Side side) const {
    const QString circuit = side == Side::Left ? "N′" : "N″";
    if (m_paths.size() == 2) {
        return "Open " + QFileInfo(m_paths[side == Side::Left ? 0 : 1]).fileName() + " as " + circuit;
    }
    return showsPair() ? "Replace " + circuit : "Drop two circuits at once";
}

void DropZone::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme theme = Theme::of(palette());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(resizedFont(font(), 1.8));
    painter.fillRect(rect(), translucent(theme.paper, 0.88));
    if (opensAlone()) {
        painter.setPen(QPen(theme.relation, 2));
        painter.setBrush(translucent(theme.relation, 0.14));
        painter.drawRoundedRect(rect().adjusted(16, 14, -16, -14), 12, 12);
        painter.drawText(rect(), Qt::AlignCenter, "Open " + QFileInfo(m_paths[0]).fileName());
        return;
    }
    for (const Side side : {Side::Left, Side::Right}) {
        const bool isTarget = m_paths.size() == 2 || side == m_side;
        const QRect half =
            QRect(0, side == Side::Left ? 6 : height() / 2, width(), height() / 2 - 6).adjusted(16, 8, -16, -8);
        painter.setPen(QPen(theme.color(side), 2, isTarget ? Qt::SolidLine : Qt::DashLine));
        painter.setBrush(translucent(theme.color(side), isTarget ? 0.14 : 0.0));
        painter.drawRoundedRect(half, 12, 12);
        painter.drawText(half, Qt::AlignCenter, promise(side));
    }
}

} // namespace cutscope
