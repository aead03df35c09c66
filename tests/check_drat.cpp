// usage: check_drat MITER.cnf PROOF.drat, or check_drat MITER.cnf PROOF.sums, or check_drat MACHINE.aag PROOF.drat
#include "tests/support/drat_checker.h"
#include "tests/support/induction_checker.h"
#include "tests/support/sum_checker.h"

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
    const std::string posed = argc == 3 ? contentOf(argv[1]) : "";
    const std::string fault = argc != 3                   ? "name two files"
                              : posed.starts_with("aag ") ? cutscope::faultInInduction(posed, contentOf(argv[2]))
                              : std::string_view(argv[2]).ends_with(".sums")
                                  ? cutscope::faultInSums(posed, contentOf(argv[2]))
                                  : cutscope::faultInRefutation(posed, contentOf(argv[2]));
    std::cout << (fault.empty() ? "verified" : fault) << '\n';
    return fault.empty() ? 0 : 1;
}
