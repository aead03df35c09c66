#pragma once

#include "app/session/document_controller.h"
#include "app/session/work_saver.h"

namespace cutscope {

// A problem or saved work, from disk or built in. Throws InputError.
SavedWork readWork(const QString& path, Budget& budget, WorkSaver::Fingerprint* fingerprint = nullptr);

// Opens problems, lessons and saved work in the background. Nothing unsaved goes without a question, and a
// file that cannot be read keeps what was open.
class WorkFiles : public QObject {
    Q_OBJECT

public:
    WorkFiles(DocumentController& documents, ViewHost& host, Bookmarks& bookmarks, Questions& questions);

    // By its name: whether a file opens alone, and not as one of two circuits.
    static bool opensAlone(const QString& path);
    void open(const QString& path);
    // As work that is in no file.
    void openRecovered(const QString& path);
    void openLesson(int place);
    void newProblem();
    void newPair();
    void openMethod(const MethodRequest& request);
    // `text` is called in the background.
    void openProblem(const QString& name, const std::function<std::string()>& text);

    WorkSaver& saver() { return m_saver; }
    // Calls `proceed` at once if nothing is unsaved, else once the user has saved it or let it go.
    void afterAsking(const std::function<void()>& proceed);

    bool isModified() const;
    bool isLoading() const { return m_isLoading; }
    // For the title bar, with a mark if something is unsaved.
    QString title() const;

Q_SIGNALS:
    void changed();
    void opened();
    // Follows opened(), for a problem that was cut out of this view.
    void cutOutOf(const cutscope::SavedView& origin);
    void failed(const cutscope::LoadFailure& failure);

private:
    struct Source {
        QString path = {};
        std::optional<int> lesson = {};
        bool isRecovered = false;
        WorkSaver::Fingerprint fingerprint = 0;
    };

    bool keepsBookmarks() const { return m_bookmarks.mode() == Bookmarks::Mode::Editing; }
    void beforeAnotherSource(const std::function<void()>& proceed);
    void afterAnotherSource();
    void load(Source source);
    void show(const SavedWork& work, const Source& source);

    DocumentController& m_documents;
    ViewHost& m_host;
    Bookmarks& m_bookmarks;
    Questions& m_questions;
    WorkSaver m_saver;
    bool m_isLoading = false;
    JobSlot m_slot;
};

} // namespace cutscope
