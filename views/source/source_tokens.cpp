#include "views/source/source_tokens.h"

#include "engine/formats/verilog/lexer.h"

#include <QRegularExpression>

namespace cutscope {

std::vector<SourceToken> sourceTokens(const QString& line, bool isVerilog, bool startsInComment) {
    using Kind = SourceToken::Kind;
    // The groups are a name, a keyword, a number and a comment, in the order of the kinds.
    static const QRegularExpression ofVerilog(
        R"re((\\\S+(?:\s\[\d+\])?|[A-Za-z_][\w$]*(?:\[\d+\])?)|([`$]\w+)|(\d*'[sS]?\w+|\d+|"[^"]*")|(//.*|/\*.*?(?:\*/|$)|\(\*[^)].*?\*\)))re");
    static const QRegularExpression ofNetlist(
        R"re((?<=")([^"]+)(?=")|(^\s*\.\w+|\b[A-Za-z]+(?=\s*\())|(^[-01 ]+$)|(#.*)|([^\s(),="#{}:]+))re");
    std::vector<SourceToken> tokens;
    qsizetype end = 0;
    const auto add = [&](Kind kind, qsizetype start, qsizetype length) {
        tokens.insert(tokens.end(), start > end ? 1 : 0, {Kind::Other, end, start - end});
        tokens.insert(tokens.end(), length > 0 ? 1 : 0, {kind, start, length});
        end = start + length;
    };
    if (startsInComment) {
        add(Kind::Comment, 0, line.contains("*/") ? line.indexOf("*/") + 2 : line.size());
    }
    for (const QRegularExpressionMatch& match : (isVerilog ? ofVerilog : ofNetlist).globalMatch(line, end)) {
        const Kind kind = match.lastCapturedIndex() > static_cast<int>(Kind::Comment)
                              ? Kind::Name
                              : static_cast<Kind>(match.lastCapturedIndex());
        const bool isKeyword = isVerilog && kind == Kind::Name && verilog::isKeyword(match.captured().toStdString());
        add(isKeyword ? Kind::Keyword : kind, match.capturedStart(), match.capturedLength());
    }
    add(Kind::Other, line.size(), 0);
    return tokens;
}

} // namespace cutscope
