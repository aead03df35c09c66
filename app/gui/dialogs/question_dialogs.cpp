#include "app/gui/dialogs/question_dialogs.h"

#include "app/session/recent_pairs.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace cutscope {

namespace {
struct QuestionWords {
    QString title;
    QString text;
    QString keep;
    QString discard;
    QString cancel = "Cancel";
};

QuestionWords wordsOf(Question question, const QString& about) {
    switch (question) {
    case Question::SaveFirst:
        return {"Unsaved Work", "Save your changes to the " + about + " first?", "&Save", "&Don’t Save"};
    case Question::KeepInBookmark:
        return {"Changed View",
                about == "problem" ? "No bookmark has the problem as you have changed it. Keep it in a new one?"
                                   : "No bookmark has these " + about + ". Keep them in a new one?",
                "&Add a Bookmark", "&Discard the Changes"};
    case Question::KeepChangedFile:
        return {"Changed File",
                about + " has changed on disk since you opened or saved it. Saving would overwrite that change.",
                "Save &As…", "&Overwrite"};
    case Question::KeepRecovered:
        break;
    }
    return {"Recovered Work", "Cutscope ended with unsaved work, last changed on " + about + ". Open it?", "&Open",
            "&Delete It", "&Later"};
}
} // namespace

void QuestionDialogs::ask(Question question, const QString& about, const std::function<void(Answer)>& answered) {
    const QuestionWords words = wordsOf(question, about);
    auto* box = new QMessageBox(QMessageBox::NoIcon, words.title, words.text,
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setDefaultButton(QMessageBox::Save);
    box->button(QMessageBox::Save)->setText(words.keep);
    box->button(QMessageBox::Discard)->setText(words.discard);
    box->button(QMessageBox::Cancel)->setText(words.cancel);
    const auto take = [answered](int button) {
        answered(button == QMessageBox::Save      ? Answer::Keep
                 : button == QMessageBox::Discard ? Answer::Discard
                                                  : Answer::Cancel);
    };
    QObject::connect(box, &QDialog::finished, &m_window, take, Qt::QueuedConnection);
    box->open();
}

void QuestionDialogs::askForPath(const QString& fileName, const std::function<void(const QString&)>& chosen) {
    auto* dialog = new QFileDialog(&m_window, "Save the Work", QFileInfo(recentFiles().value(0, ".")).path(),
                                   "Saved work (*.cutscope)");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("cutscope");
    dialog->selectFile(fileName);
    QObject::connect(dialog, &QFileDialog::fileSelected, &m_window, chosen, Qt::QueuedConnection);
    dialog->open();
}

} // namespace cutscope
