#include "views/models/wording.h"

#include <QLocale>

namespace cutscope {

QString fromUtf8(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

QString counted(std::size_t count, const QString& noun) {
    return QLocale(QLocale::English).toString(static_cast<qulonglong>(count)) + ' ' + noun + (count == 1 ? "" : "s");
}

QString statusMeaning(CutStatus status) {
    switch (status) {
    case CutStatus::Exact:
        return "Proved: it holds whenever both circuits get the same input, and it rules out all values on this cut "
               "that only unequal inputs give.";
    case CutStatus::Sound:
        return "Proved to hold whenever both circuits get the same input. It may still allow values on this cut that "
               "only unequal inputs give.";
    case CutStatus::Open:
        break;
    }
    return "Work on this cut has not ended. The clauses so far are proved to hold whenever both circuits get the "
           "same input.";
}

QString verdictSign(Verdict verdict) {
    return verdict == Verdict::Equivalent ? "✓" : verdict == Verdict::Different ? "≠" : "?";
}

QString capitalized(QString text) {
    return text.replace(0, 1, text.left(1).toUpper());
}

QString literalTip(const QString& text) {
    return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString meaningOverTime(const CircuitPair& pair, CutIndex cut, CutIndex cutCount) {
    return QString("Proved for each cycle of each run%1. ")
               .arg(pair.machine.value().resetCycles > 0 ? " after the reset" : "") +
           (cut == 0              ? "This cut holds the registers, and H₀ relates them."
            : cut + 1 == cutCount ? "This cut holds the registers’ next values, so their relation stands here again."
                                  : "The relation between the registers is on the first cut.");
}

} // namespace cutscope
