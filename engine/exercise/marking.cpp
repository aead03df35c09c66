#include "engine/exercise/marking.h"

#include "engine/exercise/pair_tasks.h"
#include "engine/exercise/problem_tasks.h"
#include "engine/relaxation/claim_parser.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

constexpr std::size_t longestTypedAnswer = 20'000;

Marker choiceMarker(const Task& task) {
    if (task.choices.size() < 2 || std::ranges::none_of(task.choices, &TaskChoice::isRight)) {
        throw TaskError("it needs two answers or more, and a right one among them");
    }
    return [choices = task.choices](std::string_view answer, Budget& /*budget*/) {
        const auto choice = std::ranges::find(choices, answer, &TaskChoice::text);
        if (choice == choices.end()) {
            throw ClaimError(0, "this is none of the answers on offer");
        }
        return Mark{choice->isRight ? Mark::Right : Mark::Wrong, choice->remark};
    };
}

Marker bareMarker(const Task& task, const TaskSetting& setting, Budget& budget) {
    const auto* pair = std::get_if<PairSetting>(&setting);
    const auto* problem = std::get_if<ProblemSetting>(&setting);
    if (task.kind == TaskKind::Choice) {
        return choiceMarker(task);
    }
    if (isAboutAPair(task.kind) ? pair == nullptr : problem == nullptr) {
        throw TaskError(isAboutAPair(task.kind) ? "its bookmark must show two circuits"
                                                : "its bookmark must show a problem in the playground");
    }
    try {
        return pair != nullptr ? pairMarker(task, *pair, budget) : problemMarker(task, *problem, budget);
    } catch (const ReadingStopped&) {
        return [](std::string_view /*answer*/, Budget& /*budget*/) { return Mark(); };
    } catch (const std::runtime_error& error) {
        throw TaskError(error.what());
    }
}

} // namespace

Marker markerOf(const Task& task, const TaskSetting& setting, Budget& budget) {
    return
        [marker = bareMarker(task, setting, budget), kind = task.kind](std::string_view answer, Budget& own) -> Mark {
            if (trimmed(answer).empty()) {
                return {Mark::Unanswered, {}};
            }
            if (kind != TaskKind::Mend && answer.size() > longestTypedAnswer) {
                return {Mark::Unreadable, "An answer may have " + countOf(longestTypedAnswer, "byte") + "."};
            }
            try {
                return marker(answer, own);
            } catch (const ReadingStopped&) {
                return {};
            } catch (const std::runtime_error& error) {
                return {Mark::Unreadable, "Cannot read this: " + std::string(error.what()) + "."};
            }
        };
}

std::vector<std::string> optionsOf(const Task& task) {
    std::vector<std::string> options = task.kind == TaskKind::Rule ? ruleNames() : std::vector<std::string>();
    if (task.kind == TaskKind::Choice) {
        std::ranges::transform(task.choices, std::back_inserter(options), &TaskChoice::text);
    }
    return options;
}

std::string_view answerAdvice(TaskKind kind) {
    constexpr std::array advice{
        "Write ' for N′ and \'\' for N″, with ! & | ^ -> ==, and a comma between two lines: p' == q\'\', !p' | r\'\'",
        "Write ' for an input of N′, \'\' for one of N″ and nothing for both: a'=1 a\'\'=0 b=1. What you leave out is "
        "0.",
        "Write the inputs as a=1 b=0. What you leave out is 0.",
        "Click a gate of N″, change it in the editor at the left, and press Check.",
        "Write ! & | ^ -> ==, and a comma between two clauses: y1 | !y2, y3. If no clause is needed, write 1.",
        "",
        "Write a value as x1 = 0, a clause as y1 | !x2, and a D-sequent by its conditional, with 1 for an empty one.",
        ""};
    static_assert(advice.size() == taskKindChoices.size());
    return advice[static_cast<std::size_t>(kind)];
}

std::string_view outcomeName(Mark::Outcome outcome) {
    constexpr std::array names{"right", "wrong", "unreadable", "unanswered", "undecided"};
    return names[outcome];
}

} // namespace cutscope
