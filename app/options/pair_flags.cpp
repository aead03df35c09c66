#include "app/options/pair_flags.h"

#include <algorithm>

namespace cutscope {

namespace {

template <typename Element>
Flag listFlag(const char* name, const char* valueName, const char* help, std::vector<Element>& list) {
    return {name, valueName, help, [&list](const std::string& value) { list.push_back({value}); }, true};
}

std::vector<Flag> latchFlags(Pairing& pairing) {
    const auto reset = [&pairing](const std::string& value) { pairing.reset = parseTie(value, "--reset"); };
    const auto cycles = [&pairing](const std::string& value) {
        pairing.resetCycles =
            parseAmount<std::size_t>(value, "--reset-cycles takes a whole number below a million", 0, 999'999);
    };
    return {choiceFlag<LatchMode>("--latches", pairing.latches, std::span(latchChoices).subspan(1),
                                  "Whether a difference in any state counts, or only one in a run"),
            {"--reset", "NAME=0|1", "The input that resets a run; implies sequential", reset},
            {"--reset-cycles", "N", "How long that reset lasts (default: 3)", cycles}};
}

} // namespace

ReadOptions PairArguments::reading(Side side) const {
    const std::size_t index = side == Side::Left ? 0 : 1;
    ReadOptions options = both;
    options.top = tops[index].empty() ? both.top : tops[index];
    options.files = files[index];
    return options;
}

std::vector<Flag> readingFlags(ReadOptions& reading) {
    return {textFlag("--top", "NAME", reading.top, "The top Verilog module or BLIF model"),
            switchFlag("--yosys", reading.yosys,
                       "Have Yosys read Verilog that is not structural; only for files that you trust"),
            listFlag("--lib", "FILE", "Cells, as Liberty or as Verilog modules", reading.libraries),
            listFlag("-I", "DIR", "A folder for Verilog's `include", reading.includeFolders),
            listFlag("-D", "NAME[=TEXT]", "A Verilog macro", reading.defines)};
}

std::vector<Flag> pairFlags(PairArguments& arguments) {
    Pairing& pairing = arguments.pairing;
    const auto tie = [&pairing](const std::string& value) { pairing.ties.push_back(parseTie(value, "--tie")); };
    std::vector<Flag> flags = readingFlags(arguments.both);
    flags.insert(flags.end(), {textFlag("--left-top", "NAME", arguments.tops[0], "The same as --top, for LEFT alone"),
                               textFlag("--right-top", "NAME", arguments.tops[1], "The same as --top, for RIGHT alone"),
                               listFlag("--left-file", "FILE", "One more Verilog file of LEFT", arguments.files[0]),
                               listFlag("--right-file", "FILE", "One more Verilog file of RIGHT", arguments.files[1]),
                               choiceFlag<PortMatch>("--match", pairing.match, matchChoices, "How ports pair"),
                               listFlag("--output", "NAME", "Check only this output or bus", pairing.outputs),
                               listFlag("--ignore", "NAME", "Leave this output or bus unchecked", pairing.ignored),
                               {"--tie", "NAME=0|1", "Hold this input or bus at a constant", tie, true}});
    std::ranges::move(latchFlags(pairing), std::back_inserter(flags));
    return flags;
}

std::vector<std::string> flagWords(const PairArguments& arguments) {
    const Pairing& pairing = arguments.pairing;
    std::vector<std::string> words;
    const auto addIf = [&](bool isWanted, const char* flag, const std::string& value) {
        if (isWanted) {
            words.insert(words.end(), {flag, value});
        }
    };
    const auto addEach = [&](const char* flag, const auto& items, const auto& spell) {
        std::ranges::for_each(items, [&](const auto& item) { addIf(true, flag, std::invoke(spell, item)); });
    };
    addIf(arguments.both.yosys, "--yosys", {});
    addIf(true, "--left-top", arguments.reading(Side::Left).top);
    addIf(true, "--right-top", arguments.reading(Side::Right).top);
    addIf(pairing.match == PortMatch::Order, "--match", nameOf(matchChoices, pairing.match));
    addIf(pairing.latches != LatchMode::Automatic, "--latches", nameOf(latchChoices, pairing.latches));
    addIf(pairing.reset.has_value(), "--reset", tieText(pairing.reset.value_or(Tie())));
    addIf(pairing.reset.has_value(), "--reset-cycles", std::to_string(pairing.resetCycles));
    addEach("--left-file", arguments.files[0], &SourceFile::path);
    addEach("--right-file", arguments.files[1], &SourceFile::path);
    addEach("--lib", arguments.both.libraries, &SourceFile::path);
    addEach("-I", arguments.both.includeFolders, std::identity());
    addEach("-D", arguments.both.defines, std::identity());
    addEach("--output", pairing.outputs, std::identity());
    addEach("--ignore", pairing.ignored, std::identity());
    addEach("--tie", pairing.ties, tieText);
    return words;
}

PairArguments argumentsOfWords(std::span<const std::string> words) {
    PairArguments arguments;
    const std::vector<Flag> flags = pairFlags(arguments);
    for (; words.size() >= 2; words = words.subspan(2)) {
        try {
            if (const auto flag = std::ranges::find(flags, words[0], &Flag::name); flag != flags.end()) {
                flag->take(words[1]);
            }
        } catch (const std::invalid_argument&) {
            // The other flags still stand.
        }
    }
    return arguments;
}

} // namespace cutscope
