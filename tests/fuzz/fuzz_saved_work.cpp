// Whatever the reader accepts must open again when it is saved.
#include "app/session/saved/saved_work.h"

using namespace cutscope;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    Budget budget;
    SavedWork work;
    try {
        work = parseSavedWork({reinterpret_cast<const char*>(data), size}, "fuzz", budget);
        readPosedTasks({reinterpret_cast<const char*>(data), size}, "fuzz");
    } catch (const InputError&) {
        return 0;
    }
    if (parseSavedWork(savedWorkText(work), "written", budget).bookmarks.size() != work.bookmarks.size()) {
        std::abort();
    }
    return 0;
}
