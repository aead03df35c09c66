#pragma once

#include "app/gui/lessons/bookmarks.h"

namespace cutscope {

// Opens problems, lessons and saved work in the background, and saves. Nothing unsaved goes without a question, and a
// file that cannot be read keeps what was open.
class WorkFiles : public QObject {
    Q_OBJECT

public:
    WorkFiles(DocumentController& documents, Stage& stage, Bookmarks& bookmarks);

    // By its name: whether a file opens alone, and not as one of two circuits.
    static bool opensAlone(const QString& path);
    void open(const QString& path);
    void openLesson(int place);
    void newProblem();
    void openMethod(const MethodRequest& request);
    // `text` is called in the background.
    void openProblem(const QString& name, const std::function<std::string()>& text);

    // `then` is called once the file is written.
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    // Calls `proceed` at once if nothing is unsaved, else once the user has saved it or let it go.
    void afterAsking(const std::function<void()>& proceed);

    bool isModified() const { return m_bookmarks.isModified() || m_bookmarks.hasUnkeptWork() || hasChangedSettings(); }
    bool isLoading() const { return m_isLoading; }
    // For the title bar, with a mark if something is unsaved.
    QString title() const;
    // To suggest for a new file, without a suffix.
    QString baseName() const;

Q_SIGNALS:
    void changed();
    void opened();
    // Follows opened(), for a problem that was cut out of this view.
    void cutOutOf(const cutscope::SavedView& origin);
    void failed(const cutscope::LoadFailure& failure);

private:
    bool hasChangedSettings() const { return !m_path.isEmpty() && m_stage.hasChangedSettings(); }
    bool keepsBookmarks() const { return m_bookmarks.mode() == Bookmarks::Mode::Editing; }
    void beforeAnotherSource(const std::function<void()>& proceed);
    void afterAnotherSource();
    void load(const QString& path, std::optional<int> lesson);
    void show(const SavedWork& work, const QString& path, std::optional<int> lesson);
    void write(const QString& path, const std::function<void()>& then);

    DocumentController& m_documents;
    Stage& m_stage;
    Bookmarks& m_bookmarks;
    QString m_path; // of the .cutscope file that Save writes
    bool m_isLoading = false;
    JobSlot m_slot;
};

} // namespace cutscope
