#include "app/saved/sources.h"

#include "engine/support/input_error.h"

extern "C" {
#include <b64/cdecode.h>
#include <utility>
}

namespace cutscope {

namespace {

std::string readBase64(const JsonField& encoded) {
    const std::string text = encoded.text();
    if (text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=") !=
        std::string::npos) {
        encoded.fail("must be base64");
    }
    base64_decodestate state;
    base64_init_decodestate(&state);
    std::string bytes(text.size() + 1, '\0');
    bytes.resize(base64_decode_block(text.data(), static_cast<int>(text.size()), bytes.data(), &state));
    return bytes;
}

Tie readTie(const JsonField& tie) {
    return {readName(tie["name"]), tie["value"].number(0, 1) == 1};
}

} // namespace

void refuseNewerFormat(const JsonField& root, const std::string& source) {
    if (const std::int64_t format = root["format"].number(1, largestSavedNumber); format > newestSavedFormat) {
        throw InputError(source, 0,
                         "a newer Cutscope saved this file, in format " + std::to_string(format) +
                             ", and this one reads up to format " + std::to_string(newestSavedFormat) +
                             "; update Cutscope to open it");
    }
}

SourceFile readEmbeddedFile(const JsonField& file) {
    if (const JsonField encoded = file["base64"]) {
        return {file["name"].text(), std::make_shared<const std::string>(readBase64(encoded))};
    }
    if (!file["lines"]) {
        file["lines"].fail({});
    }
    std::string text;
    std::string_view separator;
    for (const JsonField& line : file["lines"].items()) {
        text.append(std::exchange(separator, "\n")) += line.text();
    }
    return {file["name"].text(), std::make_shared<const std::string>(std::move(text))};
}

std::string readName(const JsonField& name) {
    return name.isObject() ? readBase64(name["base64"]) : name.text();
}

std::vector<std::string> readNames(const JsonField& list) {
    std::vector<std::string> names;
    std::ranges::transform(list.items(), std::back_inserter(names), readName);
    return names;
}

ReadOptions readReading(const JsonField& file) {
    ReadOptions reading{
        .top = file["top"] ? readName(file["top"]) : "", .defines = readNames(file["defines"]), .isSavedWork = true};
    for (const auto& [key, list] : embeddedLists) {
        std::ranges::transform(file[key].items(), std::back_inserter(reading.*list), readEmbeddedFile);
    }
    reading.elaborated = file["yosys"] ? readEmbeddedFile(file["yosys"]).content : nullptr;
    return reading;
}

Pairing readPairing(const JsonField& source) {
    Pairing pairing{source["match"].choice(matchChoices)};
    if (const JsonField ports = source["ports"]) {
        PortTable& table = pairing.table.emplace();
        for (const auto& [key, rows] : portTableKeys) {
            for (const JsonField& row : ports[key].items()) {
                (table.*rows).emplace_back(readName(row["left"]), readName(row["right"]));
            }
        }
    }
    pairing.outputs = readNames(source["outputs"]);
    pairing.ignored = readNames(source["ignored"]);
    std::ranges::transform(source["ties"].items(), std::back_inserter(pairing.ties), readTie);
    pairing.latches = source["latches"].choice(latchChoices);
    if (const JsonField reset = source["reset"]) {
        pairing.reset = readTie(reset);
        pairing.resetCycles = static_cast<std::size_t>(reset["cycles"].number(0, largestSavedNumber));
    }
    return pairing;
}

CheckOptions readCheckOptions(const JsonField& check) {
    const CheckOptions usual;
    CheckOptions options{check["strategy"].choice(strategyChoices), check["cuts"].choice(cutChoices),
                         check["solver"].choice(solverChoices),
                         static_cast<std::uint64_t>(
                             check["cut-steps"].number(0, std::numeric_limits<std::int64_t>::max(), usual.stepsPerCut)),
                         static_cast<CutIndex>(check["window"].number(1, largestSavedNumber, usual.windowLevels))};
    for (const JsonField& relation : check["relations"].items()) {
        options.relations.push_back(relation.text());
    }
    return options;
}

PqeOptions readSolverOptions(const JsonField& run) {
    PqeOptions options{run["solver"].choice(solverChoices), false, {}};
    for (const JsonField& decision : run["decisions"].items()) {
        options.decisions[decision["number"].number(0, largestSavedNumber)] =
            Literal::fromDimacs(static_cast<int>(decision["literal"].number(-largestSavedNumber, largestSavedNumber)));
    }
    return options;
}

CutIndex readCutIndex(const JsonField& field) {
    return static_cast<CutIndex>(field.number(0, largestSavedNumber, 0));
}

StepAnchor readAnchor(const JsonField& step) {
    return {step["kind"].text("start"), step["about"].text(""),
            static_cast<std::uint32_t>(step["occurrence"].number(0, largestSavedNumber, 0))};
}

} // namespace cutscope
