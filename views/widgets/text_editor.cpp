#include "views/widgets/text_editor.h"

#include "views/drawing/ink.h"
#include "views/drawing/theme.h"
#include "views/widgets/labels.h"

#include <QFont>
#include <QFontDatabase>
#include <QFrame>
#include <QRectF>
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QSignalBlocker>
#include <QSyntaxHighlighter>
#include <QTextBlock>
#include <QTextCharFormat>
#include <QTextCursor>
#include <QTextEdit>
#include <QTextFormat>

namespace cutscope {
namespace {

constexpr qsizetype longestColouredText = 200'000;

class KeywordHighlighter : public QSyntaxHighlighter {
public:
    KeywordHighlighter(QPlainTextEdit& editor, const QString& keyword, const QString& comment)
        : QSyntaxHighlighter(editor.document()), m_editor(editor), m_keyword(keyword), m_comment(comment) {}

protected:
    void highlightBlock(const QString& line) override {
        const Theme theme = Theme::of(m_editor.palette());
        const QRegularExpressionMatch keyword = m_keyword.match(line);
        const QRegularExpressionMatch comment = m_comment.match(line, std::max<qsizetype>(0, keyword.capturedEnd()));
        setFormat(static_cast<int>(keyword.capturedStart()), static_cast<int>(keyword.capturedLength()), theme.left);
        if (comment.hasMatch()) {
            setFormat(static_cast<int>(comment.capturedStart()), static_cast<int>(line.size()), theme.mutedInk);
        }
    }

private:
    const QPlainTextEdit& m_editor;
    QRegularExpression m_keyword;
    QRegularExpression m_comment;
};

} // namespace

TextEditor::TextEditor(const QString& keyword, const QString& comment)
    : m_gutter(new QWidget(this)), m_highlighter(new KeywordHighlighter(*this, keyword, comment)) {
    setFont(fixedFont());
    setFrameShape(QFrame::NoFrame);
    setTabChangesFocus(true);
    load({});
    m_gutter->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &TextEditor::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));
    placeGutter();
}

void TextEditor::load(const QString& text) {
    const QSignalBlocker quiet(this);
    m_highlighter->setDocument(nullptr);
    setPlainText(text);
    if (text.size() <= longestColouredText) {
        m_highlighter->setDocument(document());
        // Else it does so later by itself, which would look like an edit.
        m_highlighter->rehighlight();
    }
    markLine(0);
    placeGutter();
    viewport()->update();
}

void TextEditor::markLine(int line) {
    m_marked = line;
    QList<QTextEdit::ExtraSelection> marks;
    if (const QTextBlock block = document()->findBlockByNumber(line - 1); block.isValid()) {
        const QColor color = Theme::of(palette()).different;
        QTextEdit::ExtraSelection mark{QTextCursor(block), {}};
        mark.format.setBackground(translucent(color, 0.13));
        mark.format.setProperty(QTextFormat::FullWidthSelection, true);
        marks.append(mark);
        mark.cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        mark.format = {};
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        mark.format.setUnderlineColor(color);
        marks.append(mark);
    }
    setExtraSelections(marks);
    m_gutter->update();
}

void TextEditor::goToLine(int line) {
    setTextCursor(QTextCursor(document()->findBlockByNumber(std::clamp(line, 1, blockCount()) - 1)));
    setFocus();
}

void TextEditor::changeTo(const QString& text) {
    const QString old = toPlainText();
    const qsizetype before = std::ranges::mismatch(old, text).in1 - old.begin();
    const qsizetype after =
        std::mismatch(old.rbegin(), old.rend() - before, text.rbegin(), text.rend() - before).first - old.rbegin();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    cursor.setPosition(static_cast<int>(before));
    cursor.setPosition(static_cast<int>(old.size() - after), QTextCursor::KeepAnchor);
    cursor.insertText(text.mid(before, text.size() - after - before));
    cursor.endEditBlock();
}

void TextEditor::placeGutter() {
    const int gutterWidth = fontMetrics().horizontalAdvance(QString::number(std::max(10, blockCount()))) + 18;
    setViewportMargins(gutterWidth, 0, 0, 0);
    m_gutter->setGeometry(0, 0, gutterWidth, height());
}

void TextEditor::paintGutter() {
    const Theme theme = Theme::of(palette());
    QPainter painter(m_gutter);
    painter.fillRect(m_gutter->rect(), palette().alternateBase());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF box(0, blockBoundingGeometry(block).top() + contentOffset().y(), m_gutter->width(),
                         fontMetrics().height());
        if (box.top() > height()) {
            break;
        }
        const bool isMarked = block.blockNumber() + 1 == m_marked;
        if (isMarked) {
            painter.fillRect(box, theme.different);
        }
        painter.setPen(isMarked ? theme.paper : theme.open);
        painter.drawText(box.adjusted(0, 0, -6, 0), Qt::AlignRight, QString::number(block.blockNumber() + 1));
    }
}

bool TextEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == m_gutter && event->type() == QEvent::Paint) {
        paintGutter();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void TextEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void TextEditor::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        // New colours are no edit.
        const QSignalBlocker quiet(this);
        m_highlighter->rehighlight();
        markLine(m_marked);
    } else if (event->type() == QEvent::FontChange) {
        placeGutter();
    }
}

} // namespace cutscope
