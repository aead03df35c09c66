#include "app/gui/window/lessons_menu.h"

#include "app/session/library.h"

namespace cutscope {

void fillLessonsMenu(QMenu& menu, const MenuTargets& targets) {
    using Mode = Bookmarks::Mode;
    Bookmarks& bookmarks = targets.bookmarks;
    int place = 0;
    auto* ofMethods = new QMenu("The Other &Methods", &menu);
    for (const Lesson& lesson : builtInLessons()) {
        const bool isOfMethod = lesson.path.contains("/method_");
        (isOfMethod ? ofMethods : &menu)
            ->addAction((isOfMethod ? "" : QString(place < 9 ? "&%1  " : "%1  ").arg(place + 1)) + lesson.title, &menu,
                        [targets, place] { targets.files.openLesson(place); });
        ++place;
    }
    menu.addMenu(ofMethods);
    menu.addSeparator();
    QAction* previous = menu.addAction("&Previous Bookmark", QKeySequence("Ctrl+PgUp"), &menu,
                                       [&bookmarks] { bookmarks.goTo(bookmarks.current() - 1); });
    QAction* next =
        menu.addAction("&Next Bookmark", QKeySequence("Ctrl+PgDown"), &menu, [targets] { targets.lessonBar.goOn(); });
    QAction* toggle = menu.addAction({}, &menu, [&bookmarks] {
        bookmarks.setMode(bookmarks.mode() == Mode::Hidden ? Mode::Reading : Mode::Hidden);
    });
    menu.addSeparator();
    QAction* add = menu.addAction("&Add a Bookmark of This View", QKeySequence("Ctrl+B"), &bookmarks, &Bookmarks::add);
    QAction* edit = menu.addAction("&Edit the Bookmarks", &menu, [&bookmarks] { bookmarks.setMode(Mode::Editing); });
    const auto refresh = [=, &bookmarks] {
        previous->setEnabled(bookmarks.current() > 0);
        next->setEnabled(bookmarks.count() > 0);
        toggle->setEnabled(bookmarks.count() > 0);
        const QString hide = bookmarks.lesson() ? "&Leave the Lesson" : "&Hide the Bookmarks";
        toggle->setText(bookmarks.mode() == Mode::Hidden ? "&Show the Bookmarks" : hide);
        for (QAction* action : {add, edit}) {
            action->setEnabled(!targets.stage.title().isEmpty());
        }
    };
    QObject::connect(&bookmarks, &Bookmarks::changed, &menu, refresh);
    refresh();
}

} // namespace cutscope
