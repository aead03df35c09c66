#pragma once

#include "engine/derivation/navigation.h"
#include "engine/diagnosis/witness.h"
#include "engine/formats/read_circuit.h"
#include "engine/relaxation/check.h"
#include "engine/relaxation/choices.h"

namespace cutscope {

enum class TaskKind : std::uint8_t { Formula, Witness, Input, Mend, Solution, Rule, Result, Choice };

inline constexpr std::array taskKindChoices{
    Choice<TaskKind>{TaskKind::Formula, "formula", "Give a boundary formula for this cut"},
    Choice<TaskKind>{TaskKind::Witness, "witness", "Give a witness for this cut"},
    Choice<TaskKind>{TaskKind::Input, "input", "Find an input that tells the circuits apart"},
    Choice<TaskKind>{TaskKind::Mend, "mend", "Mend the right circuit"},
    Choice<TaskKind>{TaskKind::Solution, "solution", "Solve this PQE problem"},
    Choice<TaskKind>{TaskKind::Rule, "rule", "Name the rule of the next step"},
    Choice<TaskKind>{TaskKind::Result, "result", "Give the result of the next step"},
    Choice<TaskKind>{TaskKind::Choice, "choice", "Choose among answers"}};

constexpr bool isAboutAPair(TaskKind kind) {
    return kind <= TaskKind::Mend;
}

struct TaskChoice {
    std::string text;
    bool isRight = false;
    std::string remark = {}; // for whoever chooses it

    bool operator==(const TaskChoice&) const = default;
};

// What a bookmark asks. Its caption is the question.
struct Task {
    std::string id; // by which a student's answer finds the lecturer's task
    TaskKind kind = TaskKind::Formula;
    std::string hint = {};
    bool closesPanes = true;
    std::vector<TaskChoice> choices = {};
    std::string given = {};    // for a witness: the formula that it must satisfy, in place of the cut's own
    std::size_t mostGates = 1; // that a mend may change or add

    bool operator==(const Task&) const = default;
};

struct TaskAnswer {
    std::string text; // a choice by its words, and a mend as the whole circuit
    bool usedHints = false;

    bool operator==(const TaskAnswer&) const = default;
};

struct PairSetting {
    std::array<SourceFile, 2> files; // by side
    std::array<ReadOptions, 2> readings;
    Pairing pairing;
    CheckOptions options;
    CutIndex cut = 0;
};

struct ProblemSetting {
    SourceFile file;
    PqeOptions options;
    StepAnchor step;
};

// What the task's bookmark shows.
using TaskSetting = std::variant<std::monostate, PairSetting, ProblemSetting>;

struct Mark {
    enum Outcome { Right, Wrong, Unreadable, Unanswered, Undecided };

    Outcome outcome = Undecided;
    std::string message = "It was neither proved nor refuted in the time given.";
    std::optional<Witness> inputs = {}; // of the two circuits, that the message speaks of
};

// The task has no right answer, or does not fit its bookmark.
struct TaskError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

} // namespace cutscope
