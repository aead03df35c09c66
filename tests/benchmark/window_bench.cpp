// Opens a pair in the real window at 1280×720, and prints how fluid it is as one row of a Markdown table.
#include "app/gui/window/command_line.h"
#include "tests/app/gui/window_driver.h"
#include "views/drawing/pane/drawing_canvas.h"
#include "views/drawing/pane/slice_canvas.h"

#include <ctime>
#include <iostream>

namespace cutscope {
namespace {

constexpr int framesPerGesture = 40;
constexpr int longestWait = 600'000; // ms

// In milliseconds. The CPU time is the GUI thread's, unless another clock is named.
struct Elapsed {
    double wall = 0;
    double cpu = 0;

    static Elapsed now(clockid_t cpuClock = CLOCK_THREAD_CPUTIME_ID) {
        const auto read = [](clockid_t clock) {
            timespec time{};
            clock_gettime(clock, &time);
            return 1e3 * static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_nsec);
        };
        return {read(CLOCK_MONOTONIC), read(cpuClock)};
    }
    Elapsed operator-(const Elapsed& start) const { return {wall - start.wall, cpu - start.cpu}; }
    QString text() const { return QString("%1 (%2)").arg(wall, 0, 'f', 0).arg(cpu, 0, 'f', 0); }
};

// Each clock is ranked by itself.
Elapsed quantile(std::vector<Elapsed> times, double share) {
    const auto rank = static_cast<std::size_t>(share * static_cast<double>(times.size() - 1));
    std::ranges::sort(times, {}, &Elapsed::wall);
    const double wall = times[rank].wall;
    std::ranges::sort(times, {}, &Elapsed::cpu);
    return {wall, times[rank].cpu};
}

// Times every event, since no other is handled until it returns.
class TimedApplication : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        if (QThread::currentThread() != thread()) {
            return QApplication::notify(receiver, event);
        }
        const bool isPicture =
            canvas != nullptr && receiver == canvas && event->type() == QEvent::Paint && canvas->drawing();
        const Elapsed start = Elapsed::now();
        const bool handled = QApplication::notify(receiver, event);
        const Elapsed taken = Elapsed::now() - start;
        longestEvent = {std::max(longestEvent.wall, taken.wall), std::max(longestEvent.cpu, taken.cpu)};
        pictures += isPicture ? 1 : 0;
        return handled;
    }

    DrawingCanvas* canvas = nullptr;
    Elapsed longestEvent;
    int pictures = 0;
};

void waitUntil(const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, longestWait)) {
        throw std::runtime_error("the window did not answer");
    }
}

// A frame lasts from the input until the window has been painted and flushed.
QString timeFrames(const TimedApplication& application, const std::function<void(int)>& input) {
    std::vector<Elapsed> frames;
    for (int frame = 0; frame < framesPerGesture; ++frame) {
        const int pictures = application.pictures;
        const Elapsed start = Elapsed::now();
        input(frame);
        QCoreApplication::processEvents();
        waitUntil([&] { return application.pictures > pictures; });
        frames.push_back(Elapsed::now() - start);
    }
    return quantile(frames, 0.5).text() + " / " + quantile(frames, 1).text();
}

// Pan, zoom and change of cut. The wheel goes ten notches in `zoomDirection` and back, and the cuts are picked
// from the whole strip.
QStringList timeGestures(const TimedApplication& application, const Workspace& workspace, int zoomDirection) {
    DrawingCanvas* canvas = application.canvas;
    const QPoint centre = canvas->rect().center();
    const auto drag = [&](int frame) {
        const QPointF to = centre + (frame + 2) * QPoint(6, 3);
        QMouseEvent move(QEvent::MouseMove, to, canvas->mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(canvas, &move);
    };
    const auto turnWheel = [&](int frame) {
        const QPoint turn(0, QWheelEvent::DefaultDeltasPerStep * (frame / 10 % 2 == 0 ? 1 : -1) * zoomDirection);
        QWheelEvent wheel(centre, canvas->mapToGlobal(centre), {}, turn, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(canvas, &wheel);
    };
    const auto changeCut = [&](int frame) {
        const CutIndex count = workspace.snapshot().result->cuts->count;
        // With fewer cuts than frames, it goes round, since the same cut again would paint nothing.
        const CutIndex cut = std::max(frame, frame * count / framesPerGesture) % count;
        QTest::mouseClick(workspace.strip(), Qt::LeftButton, {}, workspace.strip()->positionOf(cut));
    };
    QTest::mousePress(canvas, Qt::LeftButton, {}, centre);
    const QString pan = timeFrames(application, drag);
    QTest::mouseRelease(canvas, Qt::LeftButton, {}, centre);
    return {pan, timeFrames(application, turnWheel), timeFrames(application, changeCut)};
}

QStringList measureWindow(TimedApplication& application, const QString& left, const QString& right) {
    const WindowDriver user;
    application.canvas = user.window->workspace().drawing()->findChild<DrawingCanvas*>();
    std::optional<QString> failure;
    QObject::connect(&user.window->documents(), &DocumentController::failed,
                     [&](const LoadFailure& cause) { failure = cause.message; });
    application.longestEvent = {};
    const Elapsed start = Elapsed::now(CLOCK_PROCESS_CPUTIME_ID);
    user.window->documents().open(Document::onDisk(left, right));
    waitUntil(
        [&] { return application.pictures > 0 || failure || user.window->workspace().drawing()->slice() != nullptr; });
    if (failure) {
        throw std::runtime_error(failure->toStdString());
    }
    QStringList cells{QFileInfo(left).baseName(), (Elapsed::now(CLOCK_PROCESS_CPUTIME_ID) - start).text()};
    waitUntil([&] { return user.window->runs().state() != RunState::Running && user.window->stage().isDrawn(); });
    user.window->workspace().drawing()->findChild<QAction*>("showEverything")->trigger();
    cells << timeGestures(application, user.window->workspace(), 1);
    QTest::keyClick(application.canvas, Qt::Key_F);
    QTest::mouseDClick(application.canvas, Qt::LeftButton);
    cells << timeGestures(application, user.window->workspace(), -1);
    return cells << application.longestEvent.text();
}

// From the first snapshot that says `different` to the painted slice, and then from a click on a fold to the next
// picture.
QStringList measureSlice(const QStringList& arguments) {
    constexpr std::size_t foldsOpened = 30;
    const WindowDriver user;
    const DrawingPane& drawing = *user.window->workspace().drawing();
    std::optional<Elapsed> verdict;
    QObject::connect(&user.window->runs(), &RunController::snapshotChanged, [&](const Snapshot& snapshot) {
        if (!verdict && snapshot && snapshot.result->verdict == Verdict::Different) {
            verdict = Elapsed::now(CLOCK_PROCESS_CPUTIME_ID);
        }
    });
    user.window->documents().open(parseWindowCommandLine(arguments).document.value());
    waitUntil([&] { return drawing.slice() != nullptr; });
    drawing.slice()->repaint();
    const Elapsed shown = Elapsed::now(CLOCK_PROCESS_CPUTIME_ID) - verdict.value();
    waitUntil([&] { return user.window->runs().state() != RunState::Running && user.window->stage().isDrawn(); });
    std::vector<Elapsed> times;
    while (times.size() < foldsOpened) {
        std::vector<SliceItem> folds = drawing.slice()->drawing().items;
        std::erase_if(folds, [](const SliceItem& item) { return !item.node.isFold(); });
        const SliceItem& fold = folds.at(times.size() % std::max<std::size_t>(folds.size(), 1));
        const Elapsed start = Elapsed::now();
        QTest::mouseClick(drawing.slice(), Qt::LeftButton, {}, drawing.slice()->boxOnScreen(fold).center().toPoint());
        user.window->repaint();
        times.push_back(Elapsed::now() - start);
    }
    return {QFileInfo(arguments.value(2)).baseName(), shown.text(),
            quantile(times, 0.5).text() + " / " + quantile(times, 1).text()};
}

} // namespace
} // namespace cutscope

int main(int argc, char** argv) {
    const bool isOfSlice = argc > 3 && std::string_view(argv[1]) == "--slice";
    if (argc != 3 && !isOfSlice) {
        std::cerr << "Usage: window_bench LEFT RIGHT, or window_bench --slice LEFT RIGHT [OPTIONS]\n"
                     "Prints milliseconds as wall (CPU), and frames as median / worst. The columns are: pair; first\n"
                     "picture; pan, zoom and cut from the whole view; the same from readable gates; longest event.\n"
                     "With --slice they are: pair; from the verdict to the slice; opening a fold.\n";
        return 2;
    }
    try {
        cutscope::TimedApplication application(argc, argv);
        const QStringList files = QApplication::arguments();
        const QStringList cells = isOfSlice ? cutscope::measureSlice(files.mid(1))
                                            : cutscope::measureWindow(application, files.value(1), files.value(2));
        std::cout << "| " << cells.join(" | ").toStdString() << " |\n";
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "window_bench: " << error.what() << '\n';
        return 2;
    }
}
