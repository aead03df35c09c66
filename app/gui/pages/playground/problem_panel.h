#pragma once

#include "engine/derivation/subject.h"
#include "views/models/job_slot.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace cutscope {

class InputError;
class TextEditor;
class TickModel;

// A problem as text, and as lists to tick. The text is read in the background whenever it changes.
class ProblemPanel : public QWidget {
    Q_OBJECT

public:
    ProblemPanel();

    QString text() const;
    // Starts a new undo history, and forgets the last problem.
    void setText(const QString& text);
    // The last problem that had no error, if any. It stays the same object while only comments change.
    const std::shared_ptr<const Subject>& subject() const { return m_subject; }
    bool hasError() const { return m_hasError; }
    bool isBusy() const { return m_isBusy; }
    // The lists take the editor's room, unless there is an error to mend.
    void setPresenting(bool presenting);
    void setReadOnly(bool isReadOnly);

Q_SIGNALS:
    void edited();
    // The text has been read. `isNew` tells whether it gave another problem than the last.
    void read(bool isNew);

protected:
    void changeEvent(QEvent* event) override;

private:
    // It waits until the text has been read, since typing may have moved its clause.
    struct Tick {
        std::optional<Clause> literals; // none for a variable
        std::uint32_t number = 0;
        bool isOn = false;
    };

    QWidget* makeTextPart();
    QWidget* makeLists();
    void tick(Tick tick);
    void writeTicks(const PqeProblem& problem);
    void startReading();
    void accept(std::shared_ptr<const Subject> subject, const QString& description);
    void reject(const InputError& error);
    void showParts();

    std::shared_ptr<const Subject> m_subject;
    bool m_hasError = false;
    bool m_isBusy = false;
    bool m_isPresenting = false;
    std::vector<Tick> m_ticks;
    TextEditor* m_editor;
    QLabel* m_error;
    QLabel* m_description;
    TickModel* m_clauses;
    TickModel* m_variables;
    QWidget* m_textPart;
    QWidget* m_lists;
    QTimer m_pause;
    JobSlot m_reader;
};

} // namespace cutscope
