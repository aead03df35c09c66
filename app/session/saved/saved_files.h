#pragma once

#include "app/saved/sources.h"
#include "engine/formats/read_circuit.h"

namespace cutscope {

// How saved work embeds a file, and all that reading it takes.

nlohmann::ordered_json fileJson(const QString& name, const std::string& content);
// JSON holds only UTF-8, and a name is any bytes.
nlohmann::ordered_json nameJson(const std::string& name);
// Adds to a circuit's file. Tells the lowest format that has all those fields.
int addReading(nlohmann::ordered_json& file, const ReadOptions& reading);

} // namespace cutscope
