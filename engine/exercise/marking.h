#pragma once

#include "engine/exercise/task.h"
#include "engine/support/budget.h"

#include <string>
#include <string_view>
#include <vector>

namespace cutscope {

// Marks one answer by proof, so that every right one is accepted.
using Marker = std::function<Mark(std::string_view answer, Budget& budget)>;

// Does the work that all answers share. Throws TaskError. If the budget ends first, every mark is Undecided.
Marker markerOf(const Task& task, const TaskSetting& setting, Budget& budget);

// The answers to choose from; none where the answer is typed.
std::vector<std::string> optionsOf(const Task& task);
// How an answer of this kind is written.
std::string_view answerAdvice(TaskKind kind);
std::string_view outcomeName(Mark::Outcome outcome);

} // namespace cutscope
