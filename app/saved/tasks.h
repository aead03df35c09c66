#pragma once

#include "app/saved/sources.h"
#include "engine/exercise/task.h"

namespace cutscope {

// A bookmark's task and its answer, in saved work. The readers throw InputError.
void addTask(nlohmann::ordered_json& bookmark, const Task& task, const TaskAnswer& answer);
std::optional<Task> readTask(const JsonField& bookmark);
TaskAnswer readAnswer(const JsonField& bookmark);

struct PosedTask {
    std::size_t bookmark = 0; // from 1
    std::string question;
    Task task;
    TaskSetting setting;
};
std::vector<PosedTask> readPosedTasks(std::string_view content, const std::string& source);
// By the ids of their tasks. It takes nothing else from the file.
std::map<std::string, TaskAnswer> readAnswers(std::string_view content, const std::string& source);

} // namespace cutscope
