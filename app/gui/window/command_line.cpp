#include "app/gui/window/command_line.h"

#include "app/options/check_flags.h"
#include "app/options/parser.h"
#include "app/session/paths.h"
#include "app/session/work_files.h"

namespace cutscope {

namespace {
constexpr const char* windowDescription =
    R"(Opens two circuits (AIGER, BLIF, BENCH, PLA, Verilog or Yosys's JSON), a PQE problem or saved work
in the window, or the first lesson if no file is named. The options are for two circuits.)";

constexpr const char* windowFooter = R"(Examples:
  cutscope old.v new.blif --export cut.pdf --cut 3
  cutscope lesson.cutscope --export slides.pdf
  cutscope problem.pqe --solver dseq --export steps.html)";

void refuseOddExport(const WindowCommandLine& line) {
    if (line.exportPath && !line.document && !line.file) {
        throw std::invalid_argument("--export needs two circuits, a problem or a .cutscope file");
    }
    if (line.exportPath && line.file && !line.exportPath->endsWith(".pdf", Qt::CaseInsensitive) &&
        !line.exportPath->endsWith(".html", Qt::CaseInsensitive)) {
        throw std::invalid_argument("saved work or a problem is exported as OUT.pdf or OUT.html");
    }
    if (line.cut && !line.exportPath) {
        throw std::invalid_argument("--cut goes with --export");
    }
}
} // namespace

WindowCommandLine parseWindowCommandLine(const QStringList& arguments) {
    PairArguments pair;
    WindowCommandLine line;
    Command program{"cutscope", windowDescription, pairFlags(pair), windowFooter};
    std::ranges::move(checkFlags(line.options, strategyChoices), std::back_inserter(program.flags));
    program.flags.push_back(cutFlag(line.cut, "The cut that --export shows (default: a middle one)"));
    std::string flagOfAPair;
    for (Flag& flag : program.flags) {
        flag.take = [&flagOfAPair, name = flag.name, take = flag.take](const std::string& value) {
            flagOfAPair = name == "--solver" && !flagOfAPair.empty() ? flagOfAPair : name;
            take(value);
        };
    }
    QStringList files;
    program.flags.push_back({"--export", "OUT",
                             "Write the drawing to OUT.svg, .png, .pdf or .html, or the bookmarks or steps of one file "
                             "to OUT.pdf or .html, and exit",
                             [&](const std::string& path) { line.exportPath = pathText(path); }});
    program.flags.push_back({.name = "FILES",
                             .valueName = "",
                             .help = "LEFT RIGHT, or FILE.pqe, or FILE.cutscope",
                             .take = [&](const std::string& path) { files << pathText(path); },
                             .takesSeveral = true});
    program.finish = [&] {
        if (files.size() == 2) {
            line.document = Document::onDisk(files[0], files[1], pair);
        } else if (files.size() == 1 && WorkFiles::opensAlone(files[0])) {
            line.file = files[0];
        } else if (!files.isEmpty()) {
            throw std::invalid_argument("name two circuits, one .pqe or .cutscope file, or none");
        }
        if (line.file && !flagOfAPair.empty() &&
            !(flagOfAPair == "--solver" && line.exportPath && !hasEnding(*line.file, {".cutscope"}))) {
            throw std::invalid_argument(flagOfAPair + " goes with two circuits");
        }
        refuseOddExport(line);
    };
    std::vector<std::string> words;
    std::ranges::transform(arguments.mid(1), std::back_inserter(words), pathBytes);
    line.answer = QString::fromStdString(parseArguments(std::move(words), program).value_or(""));
    return line;
}

} // namespace cutscope
