#pragma once

#include "app/gui/document_controller.h"

#include <QWidget>

class QDropEvent;

namespace cutscope {

// Takes the files dropped on a window: two make a new pair, and one replaces N′ (upper half) or N″ (lower half).
// While they hover, it covers the window and says what a drop would do.
class DropZone : public QWidget {
    Q_OBJECT

public:
    DropZone(DocumentController& documents, QWidget* window);

Q_SIGNALS:
    void notice(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void track(QDropEvent& event);
    void drop();
    QString promise(Side side) const;

    DocumentController& m_documents;
    QStringList m_paths;
    Side m_side = Side::Left;
};

} // namespace cutscope
