#pragma once

#include <QString>

#include <functional>

namespace cutscope {

enum class Question {
    SaveFirst,       // about "bookmarks", "answers", "circuits", "problem", "experiments", "settings" or "work"
    KeepInBookmark,  // about "problem", "edits" or "experiments"
    KeepChangedFile, // about a file's name; to keep it, the work is saved under another
    KeepRecovered,   // about the time at which that work was last changed
};

enum class Answer { Keep, Discard, Cancel };

// What the session has to ask the user before work could be lost. An answer may come at any later time.
class Questions {
public:
    virtual ~Questions() = default;

    virtual void ask(Question question, const QString& about, const std::function<void(Answer)>& answered) = 0;
    // `chosen` is not called if the user cancels.
    virtual void askForPath(const QString& fileName, const std::function<void(const QString&)>& chosen) = 0;
};

} // namespace cutscope
