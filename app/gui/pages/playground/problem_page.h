#pragma once

#include "app/gui/pages/page.h"
#include "app/gui/pages/playground/playground.h"

namespace cutscope {

// The page of a PQE problem.
class ProblemPage : public Page {
public:
    ProblemPage();

    Playground& playground() const { return *m_playground; }

    QString title() const override { return m_name; }
    bool isDrawn() const override { return m_playground->pane(0)->isDrawn() && m_playground->pane(1)->isDrawn(); }
    DerivationCursor& cursor() override;
    void setPresenting(bool presenting) override { m_playground->setPresenting(presenting); }
    void conceal(const std::optional<Task>& task) override;
    void stop() override { m_playground->stop(); }

private:
    std::optional<SavedView> shownView() const override;
    void startRestoring(const SavedView& saved) override;
    bool finishRestoring(const SavedView& saved) override;

    Playground* m_playground;
    QString m_name;
    bool m_isConcealed = false;
};

} // namespace cutscope
