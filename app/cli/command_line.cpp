#include "app/cli/command_line.h"

#include "app/cli/console.h"
#include "app/options/check_flags.h"
#include "app/options/parser.h"
#include "engine/circuit/generators.h"

#include <deque>
#include <iomanip>

namespace cutscope {

namespace {

constexpr const char* programFooter = R"(Examples:
  cutscope-cli check old.blif new.aig
  cutscope-cli generate gated 16 gated16
  cutscope-cli pqe problem.pqe
  cutscope-cli check --help

Exit codes: 0 equivalent or done, 1 different, 2 error, 3 undecided.)";

constexpr const char* checkFooter = R"(Examples:
  cutscope-cli check samples/adder4_left.bench samples/adder4_right.blif
  cutscope-cli check old.bench new.aig.gz --match order --time-limit 60 --report report.json
  cutscope-cli check top.v netlist.v --left-file alu.v --yosys --lib cells.lib --summary summary.json

Exit codes: 0 equivalent, 1 different, 2 error, 3 undecided.
Ctrl-C and the time limit end the run with what it has proved.)";

constexpr const char* pqeFooter = R"(Examples:
  cutscope-cli pqe samples/first_certificate.pqe
  cutscope-cli pqe samples/joined_sequents.pqe --solver dseq --trace steps.jsonl

Exit codes: 0 solved or redundant, 1 not redundant, 2 error, 3 incomplete.
Ctrl-C and the time limit end the run with the clauses that it has, which are sound.)";

constexpr const char* explainFooter = R"(Example:
  cutscope-cli explain samples/gated3_left.bench samples/gated3_right.bench --cuts levels --cut 2

Exit codes: 0 terminated, 1 not terminated, 2 error, 3 undecided.)";

constexpr const char* repairFooter = R"(Example:
  cutscope-cli repair samples/buggy_adder_left.bench samples/buggy_adder_right.bench --out repaired.bench

Exit codes: 0 repaired or equivalent, 2 error, 3 undecided.)";

constexpr const char* gradeFooter = R"(Example:
  cutscope-cli grade samples/tasks/sheet.cutscope samples/tasks/student.cutscope

Exit codes: 0 all marked, 2 error, also where one student's file cannot be read, 3 some answer is undecided.)";

std::vector<Flag> operator+(std::vector<Flag> flags, const std::vector<Flag>& more) {
    flags.insert(flags.end(), more.begin(), more.end());
    return flags;
}

std::vector<Flag> readingOptions(CheckCommand& check) {
    return std::vector{textFlag("LEFT", "", check.left,
                                "A circuit in AIGER, BLIF, BENCH, PLA, Verilog or Yosys's JSON, plain or gzip"),
                       textFlag("RIGHT", "", check.right, "The circuit to compare it with")} +
           pairFlags(check.pair);
}

std::vector<Flag> pairOptions(CheckCommand& check) {
    return readingOptions(check) + checkFlags(check.options, allStrategyChoices) +
           std::vector{textFlag("--blocks", "FILE", check.blocks, "The partition for the strategy blocks"),
                       textFlag("--report", "FILE", check.report, "Write the cuts and their formulas as JSON")};
}

Command checkCommand(CheckCommand& check, CommandLine& line) {
    const std::vector own{
        switchFlag("--verdict-only", check.options.verdictOnly, "Stop at the verdict and a counterexample"),
        textFlag("--summary", "FILE", check.summary, "Write the verdict and its assumptions as JSON, on every exit"),
        textFlag("--proof", "PREFIX", check.proof, "Write the miter as PREFIX.cnf, and its refutation as PREFIX.drat"),
        textFlag("--bufferized", "FILE", check.bufferized, "Write the bufferized pair as .blif, .aag or .aig"),
        cutFlag(check.cut, "The cut whose formula --dimacs writes"),
        textFlag("--dimacs", "FILE", check.dimacs, "Write a cut's formula as DIMACS"),
        textFlag("--difference", "FILE", check.differenceFile, "For a different pair, write what is printed"),
        textFlag("--vcd", "FILE", check.vcd, "For a different pair, write every signal's value as VCD"),
        textFlag("--testbench", "FILE", check.testbench, "For a different pair, write a Verilog testbench")};
    const auto finish = [&] {
        if (check.cut.has_value() != check.dimacs.has_value()) {
            throw std::invalid_argument(check.cut ? "--cut requires --dimacs" : "--dimacs requires --cut");
        }
        line.command = check;
    };
    return {"check", "Prove two circuits equivalent, or show how they differ", pairOptions(check) + own, checkFooter,
            finish};
}

Command explainCommand(ExplainCommand& explain, CommandLine& line) {
    const std::vector own{
        cutFlag(explain.check.cut, "The cut to explain (required)"),
        switchFlag("--run-on", explain.runOn, "Then add clauses until no witness is left"),
        textFlag("--pqe", "FILE", explain.problem, "Write what the cut still lacks as a PQE problem")};
    const auto finish = [&] {
        if (!explain.check.cut) {
            throw std::invalid_argument("--cut is required");
        }
        explain.cut = *explain.check.cut;
        line.command = explain;
    };
    return {"explain", "Say why a cut has not terminated", pairOptions(explain.check) + own, explainFooter, finish};
}

Command repairCommand(RepairCommand& repair, CommandLine& line) {
    const std::vector own{textFlag("--out", "FILE", repair.out,
                                   "Write the repaired circuit as .bench, .blif, .aag, .aig or .v (required)")};
    const auto finish = [&] {
        if (repair.out.empty()) {
            throw std::invalid_argument("--out is required");
        }
        line.command = repair;
    };
    return {"repair", "Change a few gates of RIGHT, so that it is equivalent to LEFT",
            readingOptions(repair.check) + own, repairFooter, finish};
}

Command generateCommand(GenerateCommand& generate, CommandLine& line) {
    const auto bits = [&generate](const std::string& text) {
        generate.bits = parseAmount<int>(text, "BITS is a whole number, such as 16");
    };
    std::ostringstream footer;
    const auto list = [&footer](std::string_view name, std::string_view description) {
        footer << "  " << std::left << std::setw(14) << name << " " << description << "\n";
    };
    footer << "Families:\n";
    for (const Family& family : families()) {
        list(family.name, family.description);
    }
    list("blocks", "BITS blocks of one specification in two codes; also writes PREFIX.blocks");
    list("fifo", "a buffer with latches, correct on the left and with a bug on the right");
    footer << "\nExample:\n  cutscope-cli generate gated 16 gated16";
    return {"generate",
            "Write a pair of circuits to try the methods on",
            {textFlag("FAMILY", "", generate.family, "One of the families below"),
             {"BITS", "", "The width of an operand", bits},
             textFlag("PREFIX", "", generate.prefix, "Writes PREFIX_left.bench and PREFIX_right.bench"),
             countFlag("--elements", "N", generate.elements, "The length of a fifo")},
            footer.str(),
            [&] { line.command = generate; }};
}

Command pqeCommand(PqeCommand& pqe, CommandLine& line) {
    return {"pqe",
            "Take clauses out of the scope of a quantifier",
            {textFlag("FILE", "", pqe.file, "QDIMACS; 'c take-out 1 3 0' names the clauses"),
             solverFlag(pqe.options.solver, "The PQE solver"),
             switchFlag("--decide", pqe.options.decide, "Only ask whether the clauses are redundant as they stand"),
             switchFlag("--noise", pqe.noise, "Mark the clauses that the rest of the formula implies alone"),
             textFlag("--trace", "FILE", pqe.trace, "Write each step as a line of JSON")},
            pqeFooter,
            [&] { line.command = pqe; }};
}

Command gradeCommand(GradeCommand& grade, CommandLine& line) {
    const auto finish = [&] {
        if (grade.students.empty()) {
            throw std::invalid_argument("name the lecturer's file first, and then the students'");
        }
        line.command = grade;
    };
    return {"grade",
            "Mark the answers in saved work against the lecturer's tasks, as CSV",
            {textFlag("TASKS", "", grade.lecturer, "The lecturer's own .cutscope file"),
             {.name = "FILES",
              .valueName = "",
              .help = "The students' files",
              .take = [&](const std::string& path) { grade.students.push_back(path); },
              .takesSeveral = true},
             textFlag("--out", "FILE", grade.out, "Write the CSV there, and not to standard output")},
            gradeFooter,
            finish};
}

Flag parameterFlag(const MethodParameter& parameter, MethodRequest& request) {
    using Kind = MethodParameter::Kind;
    const std::string name = "--" + parameter.name;
    if (parameter.kind == Kind::Flag) {
        return {name, "", parameter.help, [&](const std::string&) { request.settings[parameter.name] = "on"; }};
    }
    std::string type = parameter.kind == Kind::Count ? "N" : parameter.choices.empty() ? "TEXT" : "";
    for (const std::string& choice : parameter.choices) {
        type += (type.empty() ? "" : "|") + choice;
    }
    const auto take = [&](const std::string& value) {
        const auto [setting, isFirst] = request.settings.try_emplace(parameter.name, value);
        setting->second += isFirst ? "" : ";" + value;
    };
    return {.name = name,
            .valueName = type,
            .help = parameter.help + (parameter.fallback.empty() ? "" : " (default: " + parameter.fallback + ")"),
            .take = take,
            .takesSeveral = parameter.kind == Kind::Texts || parameter.kind == Kind::Signal};
}

Command methodCommand(const Method& method, MethodRequest& request, CommandLine& line) {
    request = {method.name, std::vector<MethodFile>(method.files.size()), {}};
    std::vector<Flag> flags;
    std::string example = "Example:\n  cutscope-cli " + method.name;
    for (std::size_t file = 0; file < method.files.size(); ++file) {
        flags.push_back(textFlag(method.files[file], "", request.files[file].name, ""));
        example += " samples/" + method.sample.files[file].name;
    }
    for (const MethodParameter& parameter : method.parameters) {
        flags.push_back(parameterFlag(parameter, request));
    }
    for (const auto& [name, value] : method.sample.settings) {
        example += " --" + name +
                   (value == "on"                          ? ""
                    : value.find(' ') == std::string::npos ? " " + value
                                                           : " '" + value + "'");
    }
    return {method.name, method.summary,
            method.files[0].ends_with(".cnf") ? flags : flags + readingFlags(request.reading), example,
            [&] { line.command = request; }};
}

} // namespace

std::optional<CommandLine> parseCommandLine(int argc, const char* const* argv) {
    CommandLine line;
    CheckCommand check;
    ExplainCommand explain;
    GenerateCommand generate;
    PqeCommand pqe;
    RepairCommand repair;
    GradeCommand grade;
    std::vector commands{checkCommand(check, line),       repairCommand(repair, line), explainCommand(explain, line),
                         generateCommand(generate, line), pqeCommand(pqe, line),       gradeCommand(grade, line)};
    std::deque<MethodRequest> requests;
    for (const Method& method : methods()) {
        if (!method.isStrategy) {
            commands.push_back(methodCommand(method, requests.emplace_back(), line));
        }
    }
    const auto limit = [&line](const std::string& text) {
        line.seconds = parseAmount<double>(text, "--time-limit takes a number of seconds, such as 60 or 0.5");
    };
    for (Command& command : commands) {
        command.flags.insert(command.flags.begin(), {"--time-limit", "SECONDS", "Stop after this long", limit});
    }
    const Command program{"cutscope-cli", "Equivalence checking by logic relaxation.", {}, programFooter};
    if (const std::optional<std::string> answer = parseArguments({argv + 1, argv + argc}, program, commands)) {
        printResult(*answer);
        return std::nullopt;
    }
    return line;
}

} // namespace cutscope
