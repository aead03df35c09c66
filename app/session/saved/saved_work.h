#pragma once

#include "app/saved/tasks.h"
#include "app/session/saved/saved_view.h"

namespace cutscope {

struct Bookmark {
    QString caption;
    SavedView view;
    std::optional<Task> task = {};
    TaskAnswer answer = {};
};

// What a .cutscope file holds; docs/formats.md has the format. It has a view, or a bookmark, or both.
struct SavedWork {
    static constexpr int format = newestSavedFormat;

    QString title;
    std::optional<SavedView> view; // to open on, in place of the first bookmark
    std::vector<Bookmark> bookmarks;
};

std::string savedWorkText(const SavedWork& work);

// Its pairs come back loaded. `source` names the content in messages. Throws InputError.
SavedWork parseSavedWork(std::string_view content, const std::string& source, Budget& budget);

} // namespace cutscope
