#include "app/gui/lessons/bookmarks.h"

#include <QMessageBox>
#include <QPushButton>

namespace cutscope {

Bookmarks::Bookmarks(Stage& stage) : m_stage(stage) {
    connect(&stage, &Stage::arrived, this, [this](const QString& missing) {
        m_missing = missing;
        if (m_mode == Mode::Hidden && !missing.isEmpty()) {
            m_stage.showNotice(missing);
        }
        Q_EMIT changed();
    });
    connect(&stage, &Stage::switched, this, &Bookmarks::changed);
    connect(&stage.playground(), &Playground::edited, this, &Bookmarks::changed);
}

void Bookmarks::reset(QString title, std::vector<Bookmark> bookmarks, std::optional<int> lesson) {
    m_title = std::move(title);
    m_bookmarks = std::move(bookmarks);
    m_lesson = lesson;
    m_current = -1;
    m_missing.clear();
    m_mode = m_bookmarks.empty() ? Mode::Hidden : Mode::Reading;
    m_isModified = false;
    markWorkKept();
}

// What a student tries out in a built-in lesson is not work to be asked about.
bool Bookmarks::hasUnkeptWork() const {
    if (!m_stage.showsProblem() || m_lesson) {
        return !m_lesson && m_stage.hasChangedExperiments();
    }
    const QString text = m_stage.playground().state().text;
    return text != m_keptText && !hasProblem(text);
}

bool Bookmarks::hasProblem(const QString& text) const {
    return std::ranges::any_of(m_bookmarks, [&](const Bookmark& each) {
        const auto* view = std::get_if<ProblemView>(&each.view);
        return view != nullptr && view->text == text;
    });
}

void Bookmarks::goTo(int place) {
    if (place < 0 || place >= count()) {
        return;
    }
    if (!hasUnkeptWork()) {
        travel(place);
        return;
    }
    auto* box = new QMessageBox(QMessageBox::NoIcon, "Changed View",
                                m_stage.showsProblem()
                                    ? "No bookmark has the problem as you have changed it. Keep it in a new one?"
                                    : "No bookmark has these experiments. Keep them in a new one?",
                                QMessageBox::Discard | QMessageBox::Cancel, m_stage.window());
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->button(QMessageBox::Discard)->setText("&Discard the Changes");
    connect(box->addButton("&Add a Bookmark", QMessageBox::AcceptRole), &QPushButton::clicked, this, &Bookmarks::add);
    connect(box->button(QMessageBox::Discard), &QPushButton::clicked, this, [this, place] { travel(place); });
    connect(box, &QDialog::finished, this, &Bookmarks::changed);
    box->open();
}

void Bookmarks::travel(int place) {
    m_current = place;
    m_missing.clear();
    m_mode = std::max(m_mode, Mode::Reading);
    m_stage.goTo(m_bookmarks[place].view);
}

void Bookmarks::setMode(Mode mode) {
    m_mode = mode == Mode::Reading && m_bookmarks.empty() ? Mode::Hidden : mode;
    if (m_mode == Mode::Hidden && m_lesson) {
        reset();
    }
    Q_EMIT changed();
}

void Bookmarks::markWorkKept() {
    m_stage.markKept();
    m_keptText = m_stage.playground().state().text;
    Q_EMIT changed();
}

void Bookmarks::markSaved() {
    m_isModified = false;
    m_lesson.reset();
    markWorkKept();
}

void Bookmarks::add() {
    if (const std::optional<SavedView> view = m_stage.view()) {
        m_current = m_current < 0 ? count() : m_current + 1;
        m_bookmarks.insert(m_bookmarks.begin() + m_current, {{}, *view});
        m_stage.markKept();
        m_missing.clear();
        m_mode = Mode::Editing;
        modify();
        Q_EMIT added();
    }
}

void Bookmarks::updateCurrent() {
    if (const std::optional<SavedView> view = m_stage.view(); view && m_current >= 0) {
        m_bookmarks[m_current].view = *view;
        m_stage.markKept();
        m_missing.clear();
        modify();
        m_stage.showNotice(QString("Bookmark %1 now shows this view").arg(m_current + 1));
    }
}

void Bookmarks::removeCurrent() {
    if (m_current >= 0) {
        if (!hasUnkeptWork()) {
            markWorkKept(); // its problem goes with it, unasked
        }
        m_bookmarks.erase(m_bookmarks.begin() + m_current);
        m_current = std::min(m_current, count() - 1);
        modify();
        goTo(m_current);
    }
}

void Bookmarks::moveCurrent(int by) {
    if (m_current >= 0 && m_current + by >= 0 && m_current + by < count()) {
        std::swap(m_bookmarks[m_current], m_bookmarks[m_current + by]);
        m_current += by;
        modify();
    }
}

void Bookmarks::setCaption(const QString& caption) {
    if (m_current >= 0 && std::exchange(m_bookmarks[m_current].caption, caption) != caption) {
        modify();
    }
}

void Bookmarks::setTitle(const QString& title) {
    if (std::exchange(m_title, title) != title) {
        modify();
    }
}

void Bookmarks::modify() {
    m_isModified = true;
    m_lesson.reset();
    Q_EMIT changed();
}

} // namespace cutscope
