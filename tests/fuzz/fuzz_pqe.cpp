// Whatever the reader accepts must be the same when it is written and read again.
#include "engine/pqe/qdimacs.h"

using namespace cutscope;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    Budget budget;
    PqeFile file;
    try {
        file = parseQdimacs({reinterpret_cast<const char*>(data), size}, "fuzz", budget);
    } catch (const InputError&) {
        return 0;
    }
    const PqeProblem again =
        parseQdimacs(qdimacsText(file.problem, file.names, file.description), "written", budget).problem;
    if (again.clauses != file.problem.clauses || again.takenOut != file.problem.takenOut) {
        std::abort();
    }
    return 0;
}
