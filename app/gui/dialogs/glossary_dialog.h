#pragma once

#include <QWidget>

namespace cutscope {

// Opens the glossary beside the window, at this term if one is given.
void showGlossary(QWidget& window, const QString& term = {});

// Plain text as HTML, in which each term of the glossary is a link where it first stands. The link's target is the
// prefix and the term.
QString withGlossaryLinks(const QString& text, const QColor& linkColor, const QString& prefix = {});

} // namespace cutscope
