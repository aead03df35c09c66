#pragma once

#include <QEvent>
#include <QObject>
#include <QPlainTextEdit>
#include <QResizeEvent>
#include <QWidget>

class QSyntaxHighlighter;

namespace cutscope {

// A text that the user types, with line numbers and a mark on the line of an error.
class TextEditor : public QPlainTextEdit {
public:
    // Both are regular expressions. A comment runs to the end of its line.
    TextEditor(const QString& keyword, const QString& comment);

    // Starts a new undo history, and is no edit.
    void load(const QString& text);
    // Lines count from 1; 0 is none.
    void markLine(int line);
    int markedLine() const { return m_marked; }
    void goToLine(int line);
    // Changes only the stretch that differs, as one step of the undo history.
    void changeTo(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void placeGutter();
    void paintGutter();

    QWidget* m_gutter;
    QSyntaxHighlighter* m_highlighter;
    int m_marked = 0;
};

} // namespace cutscope
