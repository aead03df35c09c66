#include "app/gui/lessons/lesson_bar.h"

#include "app/gui/dialogs/glossary_dialog.h"
#include "app/session/library.h"
#include "views/drawing/ink.h"
#include "views/widgets/banner.h"
#include "views/widgets/labels.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>

namespace cutscope {

namespace {
constexpr int mostCaptionLines = 6;
constexpr int captionMargin = 18;
constexpr std::chrono::milliseconds unannouncedWait(400);
} // namespace

LessonBar::LessonBar(Bookmarks& bookmarks, WorkFiles& files, Stage& stage)
    : m_bookmarks(bookmarks), m_files(files), m_stage(stage), m_title(plainLabel()),
      m_place(plainLabel({}, QPalette::PlaceholderText)), m_caption(plainLabel()), m_missing(plainLabel()),
      m_scroll(new QScrollArea), m_previous(new QPushButton("‹  Previous")), m_next(new QPushButton),
      m_edit(new QPushButton("Edit the Bookmarks")), m_leave(new QPushButton) {
    setObjectName("lesson_bar");
    m_caption->setObjectName("lesson_caption");
    m_missing->setObjectName("lesson_missing");
    m_caption->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    m_caption->setTextFormat(Qt::RichText);
    m_caption->setTextInteractionFlags(Qt::TextBrowserInteraction);
    connect(m_caption, &QLabel::linkActivated, this, [this](const QString& term) { showGlossary(*window(), term); });
    m_scroll->setWidget(m_caption);
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->viewport()->setAutoFillBackground(false);
    m_caption->setAutoFillBackground(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(captionMargin, 6, captionMargin, 7);
    column->setSpacing(3);
    column->addLayout(makeHeader());
    column->addWidget(m_scroll);
    column->addWidget(m_missing);

    m_patience.setSingleShot(true);
    m_patience.setInterval(unannouncedWait);
    connect(&m_patience, &QTimer::timeout, this, &LessonBar::refresh);
    connect(&stage, &Stage::switched, this, [this] {
        m_patience.start();
        refresh();
    });
    connect(&bookmarks, &Bookmarks::changed, this, &LessonBar::refresh);
    connect(m_previous, &QPushButton::clicked, this, [this] { m_bookmarks.goTo(m_bookmarks.current() - 1); });
    connect(m_next, &QPushButton::clicked, this, &LessonBar::goOn);
    connect(m_edit, &QPushButton::clicked, this, [this] { m_bookmarks.setMode(Bookmarks::Mode::Editing); });
    connect(m_leave, &QPushButton::clicked, this, [this] { m_bookmarks.setMode(Bookmarks::Mode::Hidden); });
    setPresenting(false);
}

QLayout* LessonBar::makeHeader() {
    m_place->setObjectName("lesson_place");
    m_previous->setObjectName("lesson_previous");
    m_next->setObjectName("lesson_next");
    m_edit->setObjectName("lesson_edit");
    m_leave->setObjectName("lesson_leave");
    m_previous->setToolTip("The bookmark before (Ctrl+PgUp)");
    m_next->setToolTip("Go on (Ctrl+PgDown)");
    m_leave->setToolTip("Close this bar, and keep what is on the screen");
    m_next->setDefault(true);
    m_title->setWordWrap(false);
    m_title->setMinimumWidth(1);
    m_place->setWordWrap(false);
    auto* header = new QHBoxLayout;
    header->setSpacing(8);
    header->addWidget(m_title);
    header->addSpacing(6);
    header->addWidget(m_place);
    header->addStretch();
    // Next is last, so that it stays under the pointer whatever the others say.
    for (QPushButton* button : {m_edit, m_leave, m_previous, m_next}) {
        header->addWidget(button);
    }
    return header;
}

void LessonBar::setPresenting(bool presenting) {
    m_isPresenting = presenting;
    const double scale = presenting ? 1.7 : 1.12;
    m_title->setFont(resizedFont(font(), scale, true));
    m_place->setFont(resizedFont(font(), presenting ? 1.3 : 1));
    m_caption->setFont(resizedFont(font(), scale));
    m_missing->setFont(resizedFont(font(), 1, true));
    m_next->setFont(resizedFont(font(), 1, true));
    m_next->setMinimumWidth(m_next->fontMetrics().horizontalAdvance("On to Lesson 88  ›") + 28);
    refresh();
}

std::optional<int> LessonBar::nextLesson() const {
    const std::optional<int> lesson = m_bookmarks.lesson();
    return lesson && *lesson + 1 < std::ssize(builtInLessons()) ? std::optional(*lesson + 1) : std::nullopt;
}

void LessonBar::goOn() {
    if (m_bookmarks.current() + 1 < m_bookmarks.count()) {
        m_bookmarks.goTo(m_bookmarks.current() + 1);
    } else if (const std::optional<int> lesson = nextLesson()) {
        m_files.openLesson(*lesson);
    }
}

void LessonBar::refresh() {
    const int current = m_bookmarks.current();
    const QString title = m_bookmarks.title().isEmpty() ? "Bookmarks" : m_bookmarks.title();
    const std::optional<int> lesson = m_bookmarks.lesson();
    m_title->setText(lesson ? QString("Lesson %1: ").arg(*lesson + 1) + title : title);
    const QString place = current < 0 ? QString()
                                      : QString("%1 of %2%3")
                                            .arg(current + 1)
                                            .arg(m_bookmarks.count())
                                            .arg(m_bookmarks.all()[current].task ? "  ·  a task" : "");
    const bool isWaiting = m_stage.isRestoring() && !m_patience.isActive();
    m_place->setText(isWaiting ? place + "  ·  waiting for the run to end…" : place);
    m_caption->setText(withGlossaryLinks(current < 0
                                             ? "This is the view that was saved. Next goes to the first bookmark."
                                             : m_bookmarks.all()[current].caption,
                                         palette().color(QPalette::WindowText)));
    m_missing->setText("⚠ This is not quite the view that was saved. " + m_bookmarks.missing());
    m_missing->setHidden(m_bookmarks.missing().isEmpty());
    showButtons();
    fitCaptions();
    setVisible(parentWidget() != nullptr && m_bookmarks.mode() == Bookmarks::Mode::Reading);
}

void LessonBar::showButtons() {
    const bool isLast = m_bookmarks.current() + 1 >= m_bookmarks.count();
    const std::optional<int> lesson = isLast ? nextLesson() : std::nullopt;
    m_previous->setEnabled(m_bookmarks.current() > 0);
    m_next->setEnabled(!isLast || lesson);
    m_next->setText(lesson ? QString("On to Lesson %1  ›").arg(*lesson + 1) : "Next  ›");
    m_leave->setText(m_bookmarks.lesson() ? "Leave the Lesson" : "Hide");
    m_leave->setHidden(m_isPresenting);
    m_edit->setHidden(m_isPresenting || m_bookmarks.lesson());
}

void LessonBar::fitCaptions() {
    const QFontMetrics metrics = m_caption->fontMetrics();
    const QRect room(0, 0, width() - 2 * captionMargin - metrics.averageCharWidth(), QWIDGETSIZE_MAX);
    int height = metrics.lineSpacing();
    for (const Bookmark& bookmark : m_bookmarks.all()) {
        height = std::max(height, metrics.boundingRect(room, Qt::TextWordWrap, bookmark.caption).height());
    }
    m_scroll->setFixedHeight(std::min(height, mostCaptionLines * metrics.lineSpacing()) + 4);
}

void LessonBar::resizeEvent(QResizeEvent* /*event*/) {
    fitCaptions();
}

// The links have the colour of the text.
void LessonBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void LessonBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintBand(painter, rect(), Theme::of(palette()), &Theme::relation);
}

} // namespace cutscope
