#pragma once

#include "app/gui/document.h"

namespace cutscope {

struct Sample {
    QString name;
    QString description;
    Document document;
};

// The pairs of samples/, which are built into the program, by name.
std::vector<Sample> builtInSamples();

// What the window shows when no file is named.
Document firstSample();

Document generatedDocument(const QString& family, int bits);

} // namespace cutscope
