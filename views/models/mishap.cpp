#include "views/models/mishap.h"

#include "views/models/wording.h"

#include <QApplication>
#include <QWidget>

namespace cutscope {

bool withoutCrashing(const std::function<void()>& work) {
    QString message;
    try {
        work();
        return true;
    } catch (const std::bad_alloc&) {
        message = "There is not enough memory to go on with this. Save your work, then try smaller circuits or chosen "
                  "outputs.";
    } catch (const std::exception& error) {
        message = fromUtf8(error.what());
    }
    const auto tell = [message] {
        for (QWidget* window : QApplication::topLevelWidgets()) {
            QCoreApplication::postEvent(window, new MishapEvent(message));
        }
    };
    QMetaObject::invokeMethod(QCoreApplication::instance(), tell, Qt::QueuedConnection);
    return false;
}

} // namespace cutscope
