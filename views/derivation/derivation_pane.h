#pragma once

#include "views/models/derivation_cursor.h"

#include <QWidget>

class QLabel;

namespace cutscope {

class DerivationSentence;
class DerivationTransport;
class DerivationViews;

// A derivation, a step at a time: the controls, the step's sentence, and one of several views of it.
class DerivationPane : public QWidget {
    Q_OBJECT

public:
    explicit DerivationPane(DerivationCursor& cursor, QWidget* parent = nullptr);

    // "steps", "state", "tree", "joins", "resolution" or "premises". One that does not fit the solver waits for a
    // solver that it fits.
    QString viewName() const;
    void showView(const QString& name);
    // No graph in sight is still being laid out.
    bool isDrawn() const;
    // Leaves out the controls that an audience need not see.
    void setPresenting(bool presenting);
    // Leaves the sentence and the state, and nothing that shows a later step.
    void setConcealed(bool isConcealed);
    // Shown while there is no derivation.
    void setEmptyText(const QString& text);

Q_SIGNALS:
    void stopRequested();
    void premiseRequested(cutscope::ClauseId clause);

private:
    void refresh();

    DerivationCursor& m_cursor;
    DerivationTransport* m_transport;
    DerivationSentence* m_sentence;
    DerivationViews* m_views;
    QWidget* m_body;
    QLabel* m_empty;
};

} // namespace cutscope
