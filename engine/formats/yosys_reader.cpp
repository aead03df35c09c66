// Hands Verilog to an installed Yosys, and reads the BLIF that it writes. The command is the same for every file: the
// text goes in by standard input, and the choice of the top module as an attribute in that text.
#include "engine/formats/child_process.h"
#include "engine/formats/readers.h"
#include "engine/formats/text.h"
#include "engine/formats/undefined_values.h"
#include "engine/formats/verilog/module_index.h"

#include <charconv>
#include <filesystem>

namespace cutscope {

namespace {

// No pass here optimises an x away or merges flip-flops. Only a division by 0 gets a value, from techmap.
constexpr const char* yosysScript =
    "read_verilog -sv -icells /dev/stdin; hierarchy -simcheck -auto-top; proc; flatten; memory_collect; memory_map; "
    "opt_clean; async2sync; techmap; dffunmap; techmap -map +/simcells.v t:$_MUX?* t:$_MUX_ %d; techmap; opt_clean; "
    "check -assert; rename -enumerate; write_blif -impltf";

std::string withTopMarked(SourceText& source, const std::string& top, std::vector<std::string>& notices) {
    const std::string_view content = source.content();
    const verilog::ModuleIndex index(verilog::Lexer(source, content));
    const std::string_view chosen = index.entries()[index.top(top, notices)].name.text;
    // Both readers must take the same branch of an `ifdef.
    std::string text = "`undef YOSYS ";
    std::size_t copied = 0;
    for (const verilog::ModuleEntry& entry : index.entries()) {
        const auto at = static_cast<std::size_t>(entry.keyword.text.data() - content.data());
        text.append(content.substr(copied, at - copied))
            .append(entry.name.text == chosen ? "(* top = 1 *) " : "(* top = 0 *) ");
        copied = at;
    }
    return text.append(content.substr(copied)) + "\n";
}

[[noreturn]] void failAsYosysSays(const SourceText& source, std::string_view errors) {
    constexpr std::string_view ourFile = "/dev/stdin:";
    std::string_view warning;
    std::string_view message = "it ended with no message";
    while (!errors.empty()) {
        const std::string_view text = takeLine(errors);
        warning = text.starts_with("Warning: ") ? text : warning;
        if (text.find("ERROR: ") != std::string_view::npos) {
            // `check` only counts the problems that its warnings have named.
            message = text.find("check -assert") != std::string_view::npos ? warning : text;
            break;
        }
    }
    LineNumber line = 0;
    if (message.starts_with(ourFile)) {
        std::from_chars(message.data() + ourFile.size(), message.data() + message.size(), line);
        message = message.substr(message.find(' ') + 1);
    }
    for (const std::string_view label : {"ERROR: ", "Warning: "}) {
        message.remove_prefix(message.starts_with(label) ? label.size() : 0);
    }
    source.fail(line, "Yosys cannot use this file: " + printable(message));
}

} // namespace

Circuit readWithYosys(SourceText& source, const std::string& top) {
    const std::optional<std::string> yosys = findProgram("yosys");
    if (!yosys) {
        source.fail(0, "this file needs Yosys, which is not in PATH; install it, or convert the file elsewhere");
    }
    std::vector<std::string> notices{source.notice(0, "read by Yosys")};
    const std::string text = withTopMarked(source, top, notices);
    for (verilog::Lexer lexer(source, source.content()); lexer.peek().kind != verilog::TokenKind::End;) {
        const verilog::Token before = lexer.take();
        if ((before.is("/") || before.is("%")) && lexer.peek().kind != verilog::TokenKind::Number) {
            notices.push_back(
                source.notice(before.line, "a division by 0 gives x in Verilog, and here what Yosys's divider does"));
            break;
        }
    }
    // In the file's folder, an `include finds its neighbours.
    std::error_code ignored;
    const std::filesystem::path folder = std::filesystem::path(source.name()).parent_path();
    const std::optional<ChildResult> result =
        runChild({*yosys, "-q", "-p", yosysScript}, text, std::filesystem::is_directory(folder, ignored) ? folder : "",
                 source.budget());
    if (!result) {
        throw ReadingStopped();
    }
    if (!result->succeeded) {
        failAsYosysSays(source, result->errors);
    }
    Circuit circuit;
    try {
        circuit = readBlifWithUndefinedValues(result->output, source);
    } catch (const InputError& error) {
        // Its line is one of the BLIF text, which the user never sees.
        source.fail(0, "as Yosys reads this file, " + error.cause());
    }
    circuit.notices.insert(circuit.notices.begin(), notices.begin(), notices.end());
    return circuit;
}

} // namespace cutscope
