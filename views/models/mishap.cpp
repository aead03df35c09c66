#include "views/models/mishap.h"

#include "views/models/wording.h"

namespace cutscope {

Mishaps& Mishaps::instance() {
    static Mishaps mishaps;
    return mishaps;
}

QString mishapIn(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const std::bad_alloc&) {
        return "There is not enough memory to go on with this. Save your work, then try smaller circuits or chosen "
               "outputs.";
    } catch (const std::exception& error) {
        return fromUtf8(error.what());
    }
}

void reportMishap(const QString& message) {
    if (!message.isEmpty()) {
        Q_EMIT Mishaps::instance().happened(message);
    }
}

} // namespace cutscope
