#include "app/gui/appearance/desktop_scheme.h"
#include "app/gui/exports/headless_export.h"
#include "app/gui/window/command_line.h"
#include "app/gui/window/main_window.h"
#include "app/session/paths.h"
#include "app/session/samples.h"
#include "views/models/mishap.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QSocketNotifier>
#include <QStandardPaths>

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <iostream>

namespace cutscope {
namespace {

constexpr int exitError = 2;

// Qt aborts when it finds no display, and this handler is the only place to say something useful instead.
void explainMissingDisplay(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        std::cerr << "cutscope: cannot open a window, as no display answers. Without one, use "
                     "`cutscope LEFT RIGHT --export OUT.svg` or `cutscope-cli check LEFT RIGHT`.\n";
        std::_Exit(exitError);
    }
    std::cerr << message.toStdString() << '\n';
}

class Application : public QApplication {
public:
    using QApplication::QApplication;

    // No exception may pass through Qt's event loop.
    bool notify(QObject* receiver, QEvent* event) override {
        bool isHandled = false;
        reportMishap(mishapIn([&] { isHandled = QApplication::notify(receiver, event); }));
        return isHandled;
    }
};

// A handler can do little safely, so it passes the signal's number to the event loop through a pipe.
void endOnSignals(MainWindow& window) {
    static std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC | O_NONBLOCK) != 0) {
        return;
    }
    QObject::connect(new QSocketNotifier(ends[0], QSocketNotifier::Read, &window), &QSocketNotifier::activated, &window,
                     [&window] {
                         int number = 0;
                         if (::read(ends[0], &number, sizeof number) > 0) {
                             window.keepWorkForNextStart();
                             QCoreApplication::exit(128 + number);
                         }
                     });
    struct sigaction action {};
    action.sa_handler = [](int number) { std::ignore = ::write(ends[1], &number, sizeof number); };
    // A second signal ends the program at once.
    action.sa_flags = static_cast<int>(SA_RESTART | SA_RESETHAND);
    for (const int number : {SIGTERM, SIGINT}) {
        ::sigaction(number, &action, nullptr);
    }
}

int runWindow(const WindowCommandLine& line, char** argv) {
    int argc = 1;
    qInstallMessageHandler(explainMissingDisplay);
    const Application application(argc, argv);
    qInstallMessageHandler(nullptr);
    QApplication::setOrganizationName("cutscope");
    QApplication::setApplicationName("cutscope");
    QApplication::setApplicationDisplayName("Cutscope");
    QApplication::setDesktopFileName("cutscope");
    Appearance appearance;
    DesktopScheme desktopScheme(appearance);
    MainWindow window(appearance);
    window.runs().setOptions(line.options);
    if (line.document) {
        window.documents().open(*line.document);
    } else if (line.file) {
        window.files().open(*line.file);
    } else if (line.options != CheckOptions()) {
        // A lesson has settings of its own, which would override those that were asked for.
        window.documents().open(sampleDocument("gated3"));
    } else {
        window.files().openLesson(0);
    }
    window.show();
    window.recoverWorkIn(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/cutscope/unsaved");
    endOnSignals(window);
    return QApplication::exec();
}

int runProgram(int argc, char** argv) {
    QStringList arguments;
    for (const char* argument : std::span(argv, argc)) {
        arguments << pathText(argument);
    }
    const WindowCommandLine line = parseWindowCommandLine(arguments);
    if (!line.answer.isEmpty()) {
        std::cout << line.answer.toStdString();
        return 0;
    }
    if (!line.exportPath) {
        return runWindow(line, argv);
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // That platform warns of each thing that only a real window can do.
    QLoggingCategory::setFilterRules("default.warning=false");
    argc = 1;
    const QApplication application(argc, argv);
    if (const auto error = line.document ? exportWithoutWindow(*line.document, line.options, line.cut, *line.exportPath)
                           : hasEnding(line.file.value(), {".cutscope"})
                               ? exportSavedWork(*line.file, *line.exportPath)
                               : exportProblem(*line.file, line.options.solver, *line.exportPath)) {
        std::cerr << error->toStdString() << '\n';
        return exitError;
    }
    return 0;
}

} // namespace
} // namespace cutscope

int main(int argc, char** argv) {
    try {
        return cutscope::runProgram(argc, argv);
    } catch (const std::exception& error) {
        std::cerr << "cutscope: " << error.what() << '\n';
        return cutscope::exitError;
    }
}
