#pragma once

#include "app/gui/document.h"

namespace cutscope {

// The pairs last opened from disk, newest first and not yet read. They live in the user's settings.
std::vector<Document> recentPairs();
void rememberPair(const Document& document);
void forgetRecentPairs();

} // namespace cutscope
