#pragma once

#include <QString>
#include <vector>

namespace cutscope {

struct SourceToken {
    enum class Kind { Other, Name, Keyword, Number, Comment };

    Kind kind = Kind::Other;
    qsizetype start = 0;
    qsizetype length = 0;
};

// All of one line, in pieces. Outside Verilog a name is any word, and # starts a comment.
std::vector<SourceToken> sourceTokens(const QString& line, bool isVerilog, bool startsInComment);

} // namespace cutscope
