// usage: check_drat MITER.cnf PROOF.drat
#include "tests/support/drat_checker.h"

#include <fstream>
#include <iostream>
#include <sstream>

namespace {
std::string contentOf(const char* path) {
    std::ostringstream text;
    text << std::ifstream(path).rdbuf();
    return text.str();
}
} // namespace

int main(int argc, char** argv) {
    const std::string fault =
        argc == 3 ? cutscope::faultInRefutation(contentOf(argv[1]), contentOf(argv[2])) : "name two files";
    std::cout << (fault.empty() ? "verified" : fault) << '\n';
    return fault.empty() ? 0 : 1;
}
