#include "app/saved/tasks.h"

#include <set>

namespace cutscope {

namespace {

TaskSetting readTaskSetting(const JsonField& show, const std::vector<JsonField>& sources) {
    const JsonField& source = sources[show["source"].number(0, std::ssize(sources) - 1, 0)];
    if (source["problem"]) {
        const std::vector<JsonField> runs = show["runs"].items();
        const JsonField run = runs.empty() ? JsonField(nullptr, {}) : runs[0];
        return ProblemSetting{readEmbeddedFile(source["problem"]), readSolverOptions(run), readAnchor(run["step"])};
    }
    if (source["files"]) {
        return {};
    }
    return PairSetting{{readEmbeddedFile(source["left"]), readEmbeddedFile(source["right"])},
                       {readReading(source["left"]), readReading(source["right"])},
                       readPairing(source),
                       readCheckOptions(show["check"]),
                       readCutIndex(show["cut"])};
}

nlohmann::json parsedWork(std::string_view content, const std::string& source) {
    std::string converted;
    nlohmann::json json = JsonField::parse(withoutByteOrderMark(content, converted), source);
    refuseNewerFormat(JsonField(&json, source), source);
    return json;
}

} // namespace

void addTask(nlohmann::ordered_json& bookmark, const Task& task, const TaskAnswer& answer) {
    nlohmann::ordered_json& json = bookmark["task"] = {
        {"id", task.id}, {"kind", nameOf(taskKindChoices, task.kind)}, {"closes_panes", task.closesPanes ? 1 : 0}};
    for (const auto& [key, text] : {std::pair("hint", &task.hint), {"given", &task.given}}) {
        if (!text->empty()) {
            json[key] = *text;
        }
    }
    if (task.kind == TaskKind::Mend) {
        json["most_gates"] = task.mostGates;
    }
    for (const TaskChoice& choice : task.choices) {
        json["choices"].push_back(
            {{"text", choice.text}, {"right", choice.isRight ? 1 : 0}, {"remark", choice.remark}});
    }
    if (answer != TaskAnswer()) {
        bookmark["answer"] = {{"text", answer.text}, {"hints", answer.usedHints ? 1 : 0}};
    }
}

std::optional<Task> readTask(const JsonField& bookmark) {
    const JsonField json = bookmark["task"];
    if (!json) {
        return std::nullopt;
    }
    Task task{json["id"].text(),
              json["kind"].choice(taskKindChoices),
              json["hint"].text(""),
              json["closes_panes"].number(0, 1, 1) == 1,
              {},
              json["given"].text(""),
              static_cast<std::size_t>(json["most_gates"].number(1, largestSavedNumber, 1))};
    for (const JsonField& choice : json["choices"].items()) {
        task.choices.push_back(
            {choice["text"].text(), choice["right"].number(0, 1, 0) == 1, choice["remark"].text("")});
    }
    return task;
}

TaskAnswer readAnswer(const JsonField& bookmark) {
    return {bookmark["answer"]["text"].text(""), bookmark["answer"]["hints"].number(0, 1, 0) == 1};
}

std::vector<PosedTask> readPosedTasks(std::string_view content, const std::string& source) {
    const nlohmann::json json = parsedWork(content, source);
    const JsonField root(&json, source);
    const std::vector<JsonField> sources = root["sources"].items();
    if (sources.empty()) {
        root["sources"].fail("must hold a pair or a problem");
    }
    std::vector<PosedTask> tasks;
    std::set<std::string> ids;
    std::size_t number = 0;
    for (const JsonField& bookmark : root["bookmarks"].items()) {
        ++number;
        if (const std::optional<Task> task = readTask(bookmark)) {
            if (!ids.insert(task->id).second) {
                bookmark["task"]["id"].fail("is that of an earlier task too");
            }
            tasks.push_back({number, bookmark["caption"].text(""), *task, readTaskSetting(bookmark["show"], sources)});
        }
    }
    return tasks;
}

std::map<std::string, TaskAnswer> readAnswers(std::string_view content, const std::string& source) {
    const nlohmann::json json = parsedWork(content, source);
    std::map<std::string, TaskAnswer> answers;
    for (const JsonField& bookmark : JsonField(&json, source)["bookmarks"].items()) {
        // Only the first answer to a task counts, so that copies of its bookmark cannot try every choice.
        if (bookmark["task"]) {
            answers.emplace(bookmark["task"]["id"].text(), readAnswer(bookmark));
        }
    }
    return answers;
}

} // namespace cutscope
