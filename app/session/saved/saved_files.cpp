#include "app/session/saved/saved_files.h"

#include "app/session/paths.h"
#include "views/models/wording.h"

#include <QStringList>

namespace cutscope {

namespace {
std::string base64Of(const std::string& bytes) {
    return QByteArray::fromStdString(bytes).toBase64().toStdString();
}

} // namespace

// Text is kept line by line, so that the file can be read and compared. Anything else is base64.
nlohmann::ordered_json fileJson(const QString& name, const std::string& content) {
    nlohmann::ordered_json file{{"name", name.toStdString()}};
    const QString text = fromUtf8(content);
    if (text.toStdString() != content || text.contains(QChar(0))) {
        file["base64"] = base64Of(content);
        return file;
    }
    nlohmann::ordered_json& lines = file["lines"];
    for (const QString& line : text.split('\n')) {
        lines.push_back(line.toStdString());
    }
    return file;
}

nlohmann::ordered_json nameJson(const std::string& name) {
    return fromUtf8(name).toStdString() == name ? nlohmann::ordered_json(name)
                                                : nlohmann::ordered_json{{"base64", base64Of(name)}};
}

int addReading(nlohmann::ordered_json& file, const ReadOptions& reading) {
    if (!reading.top.empty()) {
        file["top"] = nameJson(reading.top);
    }
    const std::size_t earlierFields = file.size();
    for (const auto& [key, list] : embeddedLists) {
        for (const SourceFile& each : reading.*list) {
            file[key].push_back(fileJson(fileNameOf(each.path), *each.content));
        }
    }
    for (const std::string& define : reading.defines) {
        file["defines"].push_back(nameJson(define));
    }
    if (reading.elaborated) {
        file["yosys"] = fileJson("elaborated.json", *reading.elaborated);
    }
    return file.size() > earlierFields ? 3 : reading.top.empty() ? 1 : 2;
}

} // namespace cutscope
