#pragma once

#include "app/gui/pages/stage.h"
#include "app/session/saved/saved_work.h"

namespace cutscope {

struct BookmarkPage {
    QString caption;
    QString missing;
    std::vector<std::string> choices; // of its task
    QByteArray picture;               // PNG, since a lesson's worth of bitmaps is large
};

// Has the stage show each bookmark in turn, since a page shows what the window does, and takes its picture.
class BookmarkPages : public QObject {
    Q_OBJECT

public:
    // There must be at least one bookmark.
    BookmarkPages(Stage& stage, std::vector<Bookmark> bookmarks, QObject* parent = nullptr);

    void stop() { m_look.stop(); }

Q_SIGNALS:
    void progressed(int pages);
    void finished(const std::vector<cutscope::BookmarkPage>& pages);

private:
    void visit();
    void look();

    Stage& m_stage;
    std::vector<Bookmark> m_bookmarks;
    std::vector<BookmarkPage> m_pages;
    QString m_missing;
    bool m_wasDrawn = false;
    QTimer m_look;
};

// As slides, or as one web page if the path ends in .html.
std::string bookmarkPagesFile(const QString& path, const QString& title, const std::vector<BookmarkPage>& pages);

} // namespace cutscope
