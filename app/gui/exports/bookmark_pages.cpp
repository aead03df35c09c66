#include "app/gui/exports/bookmark_pages.h"

#include "app/gui/exports/slides.h"
#include "app/gui/exports/stepped_page.h"
#include "app/session/paths.h"
#include "engine/exercise/marking.h"
#include "views/drawing/web_page.h"
#include "views/models/wording.h"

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

std::string bookmarkPagesPdf(const QString& title, const std::vector<BookmarkPage>& pages) {
    Slides slides(title);
    slides.painter().setRenderHint(QPainter::LosslessImageRendering);
    for (std::size_t place = 0; place < pages.size(); ++place) {
        const BookmarkPage& page = pages[place];
        QString text = page.caption;
        std::ranges::for_each(page.choices, [&](const std::string& choice) { text += "\n○ " + fromUtf8(choice); });
        const QRectF room = slides.addPage(QString("%1 of %2").arg(place + 1).arg(pages.size()), text, page.missing);
        const QImage image = QImage::fromData(page.picture);
        QRectF box({}, QSizeF(image.size()).scaled(room.size(), Qt::KeepAspectRatio));
        box.moveCenter(room.center());
        slides.painter().drawImage(box, image);
        slides.painter().setPen(Theme::light().faint);
        slides.painter().drawRect(box);
    }
    return slides.finish();
}

std::string bookmarkPagesHtml(const QString& title, const std::vector<BookmarkPage>& pages) {
    std::vector<PageStep> steps;
    for (const BookmarkPage& page : pages) {
        QString choices;
        std::ranges::for_each(page.choices,
                              [&](const std::string& choice) { choices += htmlElement("li", fromUtf8(choice)); });
        steps.push_back({QString("%1 of %2").arg(steps.size() + 1).arg(pages.size()),
                         captionHtml(page.caption) + (choices.isEmpty() ? choices : "<ul>" + choices + "</ul>") +
                             "<img alt=\"The window at this bookmark\" src=\"data:image/png;base64," +
                             page.picture.toBase64() + "\">" +
                             (page.missing.isEmpty() ? QString() : htmlElement("p", page.missing, "muted"))});
    }
    return steppedPage(title, steps);
}

} // namespace

BookmarkPages::BookmarkPages(Stage& stage, std::vector<Bookmark> bookmarks, QObject* parent)
    : QObject(parent), m_stage(stage), m_bookmarks(std::move(bookmarks)) {
    connect(&stage, &Stage::restored, this, [this](const QString& missing) { m_missing = missing; });
    connect(&m_look, &QTimer::timeout, this, &BookmarkPages::look);
    m_look.start(pageLookInterval);
    visit();
}

void BookmarkPages::visit() {
    m_stage.conceal(m_bookmarks[m_pages.size()].task);
    m_stage.restoreView(m_bookmarks[m_pages.size()].view);
}

// A view must be drawn at two looks in a row, since one pane may set another to work.
void BookmarkPages::look() {
    // The window poses its own task again at each view that is restored.
    m_stage.conceal(m_bookmarks[m_pages.size()].task);
    const bool isDrawn = m_stage.isDrawn();
    if (!std::exchange(m_wasDrawn, isDrawn) || !isDrawn) {
        return;
    }
    m_stage.hideNotice();
    const Bookmark& bookmark = m_bookmarks[m_pages.size()];

    m_pages.push_back({bookmark.caption, m_missing,
                       bookmark.task && bookmark.task->kind == TaskKind::Choice ? optionsOf(*bookmark.task)
                                                                                : std::vector<std::string>(),
                       pictureOf(m_stage)});
    m_wasDrawn = false;
    if (m_pages.size() < m_bookmarks.size()) {
        visit();
        Q_EMIT progressed(static_cast<int>(m_pages.size()));
        return;
    }
    stop();
    Q_EMIT finished(m_pages);
}

std::string bookmarkPagesFile(const QString& path, const QString& title, const std::vector<BookmarkPage>& pages) {
    return (hasEnding(path, {".html"}) ? bookmarkPagesHtml : bookmarkPagesPdf)(title, pages);
}

} // namespace cutscope
