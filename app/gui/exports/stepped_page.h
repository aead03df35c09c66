#pragma once

#include <QString>
#include <string>
#include <vector>

namespace cutscope {

struct PageStep {
    QString place; // "3 of 9"
    QString html;
};

// One HTML file that needs no network, and shows a step at a time by the arrow keys. Without scripts, and in print, it
// shows them all. It ends with the glossary's entries that the steps link to.
std::string steppedPage(const QString& title, const std::vector<PageStep>& steps);

// Plain text as a paragraph that links its terms to the page's glossary.
QString captionHtml(const QString& text);

} // namespace cutscope
