#include "app/gui/exports/bookmark_pages.h"

#include "app/gui/exports/slides.h"

namespace cutscope {

namespace {
constexpr std::chrono::milliseconds pageLookInterval(60);
constexpr int pagePixelRatio = 2;

QByteArray pictureOf(QWidget& widget) {
    for (QWidget* toast : widget.findChildren<QWidget*>("toast")) {
        toast->hide();
    }
    QImage image(widget.size() * pagePixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(pagePixelRatio);
    widget.render(&image);
    QBuffer buffer;
    image.save(&buffer, "PNG", 80);
    return buffer.data();
}
} // namespace

BookmarkPages::BookmarkPages(Stage& stage, Bookmarks& bookmarks, Exporter& exporter, QString title, QString path)
    : QProgressDialog("Visiting each bookmark…", "Cancel", 0, bookmarks.count(), stage.window()), m_stage(stage),
      m_bookmarks(bookmarks), m_exporter(exporter), m_title(std::move(title)), m_path(std::move(path)),
      m_start(stage.view()) {
    setWindowTitle("Export the Bookmarks");
    setMinimumWidth(fontMetrics().averageCharWidth() * 50);
    setWindowModality(Qt::WindowModal);
    connect(this, &QProgressDialog::canceled, this, &BookmarkPages::leave);
    connect(this, &QDialog::rejected, this, &BookmarkPages::leave);
    connect(&m_look, &QTimer::timeout, this, &BookmarkPages::look);
    m_look.start(pageLookInterval);
    m_stage.goTo(m_bookmarks.all().front().view);
}

// A view must be drawn at two looks in a row, since one pane may set another to work.
void BookmarkPages::look() {
    const bool isDrawn = m_stage.isDrawn();
    if (!std::exchange(m_wasDrawn, isDrawn) || !isDrawn) {
        return;
    }
    m_pages.push_back({m_bookmarks.all()[m_pages.size()].caption, m_bookmarks.missing(), pictureOf(m_stage)});
    m_wasDrawn = false;
    if (std::ssize(m_pages) < m_bookmarks.count()) {
        m_stage.goTo(m_bookmarks.all()[m_pages.size()].view);
        setValue(static_cast<int>(m_pages.size()));
        return;
    }
    m_exporter.write(m_path, [title = m_title, pages = std::move(m_pages)] { return pdfOf(title, pages); });
    leave();
}

void BookmarkPages::leave() {
    m_look.stop();
    if (const std::optional<SavedView> start = std::exchange(m_start, std::nullopt)) {
        m_stage.goTo(*start);
    }
    hide();
    deleteLater();
}

std::string BookmarkPages::pdfOf(const QString& title, const std::vector<Page>& pages) {
    Slides slides(title);
    slides.painter().setRenderHint(QPainter::LosslessImageRendering);
    for (std::size_t place = 0; place < pages.size(); ++place) {
        const Page& page = pages[place];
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
