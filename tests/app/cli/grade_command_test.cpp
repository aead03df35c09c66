#include "tests/app/cli/cli_fixture.h"

#include <nlohmann/json.hpp>

#include <gtest/gtest.h>

namespace cutscope {
namespace {

const std::string lessonWithTasks = CUTSCOPE_SOURCE_DIR "/resources/lessons/02_boundary_formulas.cutscope";

// The student's own copy of each task is no part of the marking.
std::string answersFile(const std::vector<std::pair<std::string, std::string>>& answers) {
    nlohmann::json work{{"format", 1}};
    for (const auto& [id, text] : answers) {
        work["bookmarks"].push_back(
            {{"task", {{"id", id}, {"kind", "choice"}, {"choices", {{{"text", text}, {"right", 1}}}}}},
             {"answer", {{"text", text}, {"hints", 1}}}});
    }
    return work.dump();
}

TEST_F(Cli, GradeMarksByTheLecturersTasksAndKeepsTextAsText) {
    m_folder.write("ann.cutscope", answersFile({{"lesson2-1", "both’ == !(na” | nb'')"},
                                                {"lesson2-3", "Allow them"},
                                                {"lesson2-3", "Either, whichever is shorter"}}));
    m_folder.write("=bob.cutscope", answersFile({{"lesson2-1", " =HYPERLINK(\"x\",1)\n@a"}}));
    const CliRun run = cli("grade " + lessonWithTasks + " ann.cutscope =bob.cutscope");
    EXPECT_EQ(run.status, 0) << run.err;
    for (const char* row :
         {R"("ann.cutscope","10","formula","right","1","yes")",
          R"("ann.cutscope","11","witness","unanswered","0","no")", R"("ann.cutscope","12","choice","wrong","0")",
          "\"'=bob.cutscope\",\"10\",\"formula\",\"unreadable\",\"0\",\"yes\",\"' =HYPERLINK(\"\"x\"\",1)\n@a\""}) {
        EXPECT_NE(run.out.find(row), std::string::npos) << row << '\n' << run.out;
    }
}

TEST_F(Cli, GradeGoesOnPastAFileThatItCannotReadAndReplacesNone) {
    m_folder.write("ann.cutscope", answersFile({{"lesson2-2", "a=1 b'=1"}}));
    m_folder.write("cut.cutscope", "{\"format\": 1,\n");
    m_folder.write("other.cutscope", answersFile({{"lesson3-1", "y1"}}));
    const CliRun run = cli("grade " + lessonWithTasks + " cut.cutscope other.cutscope ann.cutscope");
    EXPECT_EQ(run.status, 2);
    EXPECT_NE(run.err.find("cut.cutscope:2: the file ends too early"), std::string::npos) << run.err;
    EXPECT_NE(run.out.find(R"("other.cutscope","","","error")"), std::string::npos);
    EXPECT_NE(run.out.find(R"("witness","right")"), std::string::npos);
    EXPECT_TRUE(failsWith(cli("grade " + lessonWithTasks + " ann.cutscope --out ann.cutscope"), "would replace"));
}

} // namespace
} // namespace cutscope
