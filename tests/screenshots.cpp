// usage: screenshots FOLDER
// Draws the manual's pictures from the real window.
#include "tests/app/gui/work_driver.h"

using namespace cutscope;

namespace {
bool takePicture(const WorkDriver& user, const QString& path) {
    const bool isDrawn = user.arrives();
    // Until the panes have taken their sizes.
    QTest::qWait(500);
    return isDrawn && user.window->grab().save(path);
}
} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QDir folder(QApplication::arguments().value(1));
    const WorkDriver user;
    user.window->documents().open(sampleDocument("gated3"));
    bool isWhole = user.finishes() && takePicture(user, folder.filePath("window.png"));
    user.window->documents().open(sampleDocument("buggy_alu"));
    isWhole = user.finishes() && takePicture(user, folder.filePath("difference.png")) && isWhole;
    user.choose("Methods", {"Simulation by Exclusion"});
    return takePicture(user, folder.filePath("method.png")) && isWhole ? 0 : 1;
}
