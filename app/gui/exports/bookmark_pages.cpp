#include "app/gui/exports/bookmark_pages.h"

#include "app/gui/exports/slides.h"

namespace cutscope {

namespace {
constexpr std::chrono::milliseconds pageLookInterval(60);
constexpr int pagePixelRatio = 2;

QByteArray pictureOf(QWidget& widget) {
    QImage image(widget.size() * pagePixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(pagePixelRatio);
    widget.render(&image);
    QBuffer buffer;
    image.save(&buffer, "PNG", 80);
    return buffer.data();
}
} // namespace

BookmarkPages::BookmarkPages(Stage& stage, std::vector<Bookmark> bookmarks, QObject* parent)
    : QObject(parent), m_stage(stage), m_bookmarks(std::move(bookmarks)) {
    connect(&stage, &Stage::restored, this, [this](const QString& missing) { m_missing = missing; });
    connect(&m_look, &QTimer::timeout, this, &BookmarkPages::look);
    m_look.start(pageLookInterval);
    m_stage.restoreView(m_bookmarks.front().view);
}

// A view must be drawn at two looks in a row, since one pane may set another to work.
void BookmarkPages::look() {
    const bool isDrawn = m_stage.isDrawn();
    if (!std::exchange(m_wasDrawn, isDrawn) || !isDrawn) {
        return;
    }
    m_stage.hideNotice();
    m_pages.push_back({m_bookmarks[m_pages.size()].caption, m_missing, pictureOf(m_stage)});
    m_wasDrawn = false;
    if (m_pages.size() < m_bookmarks.size()) {
        m_stage.restoreView(m_bookmarks[m_pages.size()].view);
        Q_EMIT progressed(static_cast<int>(m_pages.size()));
        return;
    }
    stop();
    Q_EMIT finished(m_pages);
}

std::string bookmarkPagesPdf(const QString& title, const std::vector<BookmarkPage>& pages) {
    Slides slides(title);
    slides.painter().setRenderHint(QPainter::LosslessImageRendering);
    for (std::size_t place = 0; place < pages.size(); ++place) {
        const BookmarkPage& page = pages[place];
        const QRectF room =
            slides.addPage(QString("%1 of %2").arg(place + 1).arg(pages.size()), page.caption, page.missing);
        const QImage image = QImage::fromData(page.picture);
        QRectF box({}, QSizeF(image.size()).scaled(room.size(), Qt::KeepAspectRatio));
        box.moveCenter(room.center());
        slides.painter().drawImage(box, image);
        slides.painter().setPen(Theme::light().faint);
        slides.painter().drawRect(box);
    }
    return slides.finish();
}

} // namespace cutscope
