#pragma once

#include "app/session/saved/saved_view.h"

namespace cutscope {

// What the session needs of whatever shows its work.
class ViewHost {
public:
    virtual ~ViewHost() = default;

    // Nothing while nothing is open.
    virtual std::optional<SavedView> view() const = 0;
    // It takes as long as the engine does, and blocks nothing.
    virtual void restoreView(const SavedView& view) = 0;
    virtual bool isRestoring() const = 0;

    // Since a view was restored, or markKept() was called.
    virtual bool hasChangedExperiments() const = 0;
    virtual bool hasChangedSettings() const = 0;
    virtual bool hasEditedCircuits() const = 0;
    virtual void markKept() = 0;

    // Nothing unless a problem is shown.
    virtual std::optional<QString> problemText() const = 0;
    // The names of the pair's files, or the problem's.
    virtual QString title() const = 0;
    virtual void showNotice(const QString& text) = 0;
};

} // namespace cutscope
