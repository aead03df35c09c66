#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/saved/tasks.h"
#include "engine/exercise/marking.h"
#include "engine/exercise/task.h"
#include "engine/formats/source_text.h"
#include "engine/support/output_file.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

// So that one hard answer cannot hold up a class.
constexpr std::uint64_t stepsForAnAnswer = 5'000'000;

// A spreadsheet takes a cell that starts with one of these signs for a formula, even in quotes.
std::string csvRow(std::initializer_list<std::string> cells) {
    std::string row;
    for (const std::string& cell : cells) {
        std::string text;
        for (std::string_view rest = cell; !rest.empty();) {
            text.append(text.empty() ? "" : "\n") += printable(takeLine(rest), std::string::npos);
        }
        const std::string_view start = trimmed(text).substr(0, 1);
        row.append(row.empty() ? "\"" : ",\"") +=
            !start.empty() && std::string_view("=+-@").find(start) != std::string_view::npos ? "'" : "";
        std::ranges::for_each(text, [&](char c) { row.append(c == '"' ? 2 : 1, c); });
        row += '"';
    }
    return row + "\r\n";
}

std::vector<Marker> markersOf(const std::vector<PosedTask>& tasks, const std::string& path, Budget& budget) {
    if (tasks.empty()) {
        throw InputError(path, 0, "it holds no task; name the lecturer's file first");
    }
    std::vector<Marker> markers;
    for (const PosedTask& posed : tasks) {
        try {
            markers.push_back(markerOf(posed.task, posed.setting, budget));
        } catch (const TaskError& error) {
            throw InputError(path, 0,
                             "the task of bookmark " + std::to_string(posed.bookmark) +
                                 " cannot be marked: " + error.what() + "; mend it in the bookmark editor");
        }
    }
    return markers;
}

} // namespace

ExitCode runCommand(const GradeCommand& command, Budget& budget) {
    const auto isReplaced = [&](const std::string& path) { return command.out && wouldReplace(*command.out, path); };
    if (isReplaced(command.lecturer) || std::ranges::any_of(command.students, isReplaced)) {
        throw InputError(*command.out, 0,
                         "the marks would replace a file that is being marked; give them another name");
    }
    const std::vector<PosedTask> tasks = readPosedTasks(readFileContent(command.lecturer), command.lecturer);
    const std::vector<Marker> markers = markersOf(tasks, command.lecturer, budget);
    std::string csv = csvRow({"file", "bookmark", "kind", "mark", "points", "hints", "answer", "remark", "question"});
    ExitCode code = ExitCode::Done;
    for (const std::string& path : command.students) {
        std::map<std::string, TaskAnswer> answers;
        try {
            answers = readAnswers(readFileContent(path), path);
            if (std::ranges::none_of(tasks, [&](const PosedTask& posed) { return answers.contains(posed.task.id); })) {
                throw InputError(path, 0, "it has none of the lecturer's tasks; ask for the right file");
            }
        } catch (const InputError& error) {
            printMessage(error.what());
            csv += csvRow({path, "", "", "error", "", "", "", error.what(), ""});
            code = ExitCode::Error;
            continue;
        }
        for (std::size_t index = 0; index < tasks.size(); ++index) {
            const auto& [bookmark, question, task, setting] = tasks[index];
            const TaskAnswer& answer = answers[task.id];
            Budget share = budget.share(stepsForAnAnswer);
            const Mark mark = budget.exhausted() ? Mark() : markers[index](answer.text, share);
            const bool isOpen = mark.outcome == Mark::Undecided;
            code = isOpen && code == ExitCode::Done ? ExitCode::Undecided : code;
            csv += csvRow({path, std::to_string(bookmark), nameOf(taskKindChoices, task.kind),
                           std::string(outcomeName(mark.outcome)),
                           isOpen                        ? ""
                           : mark.outcome == Mark::Right ? "1"
                                                         : "0",
                           answer.usedHints ? "yes" : "no", answer.text, mark.message, question});
        }
    }
    // Without the byte-order mark, Excel does not read a file as UTF-8.
    command.out ? writeWholeFile(*command.out, "\xEF\xBB\xBF" + csv) : printResult(csv);
    return code;
}

} // namespace cutscope
