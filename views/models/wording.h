#pragma once

#include "engine/relaxation/formula_text.h"

#include <QString>

namespace cutscope {

QString fromUtf8(std::string_view text);
// "1 clause", "1,200 clauses".
QString counted(std::size_t count, const QString& noun);
// What a cut's status claims, in a sentence.
QString statusMeaning(CutStatus status);
// The same where the circuits are compared over time.
QString meaningOverTime(const CircuitPair& pair, CutIndex cut, CutIndex cutCount);
// A sign that tells the verdicts apart without colour.
QString verdictSign(Verdict verdict);
QString capitalized(QString text);
// Tooltips guess whether their text is HTML. This one shows the text as it is.
QString literalTip(const QString& text);

} // namespace cutscope
