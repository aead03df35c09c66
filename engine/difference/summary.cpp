#include "engine/difference/summary.h"

#include "engine/relaxation/over_time/over_time.h"
#include "engine/support/json_stream.h"

#include <set>
#include <utility>

namespace cutscope {

namespace {

void summaryTexts(JsonStream& json, std::string_view key, const std::vector<std::string>& texts) {
    json.raw(",\n ").text(key).raw(": ").list(texts, [&](const std::string& text) { json.text(text); });
}

// Two cells on one line are two suspects, of which the summary has the better.
void summarySuspects(JsonStream& json, const CircuitPair& pair, std::vector<Suspect> ranked) {
    std::set<std::pair<Side, std::string>> lines;
    std::erase_if(ranked, [&](const Suspect& suspect) {
        const Origin origin = pair.netlist.origin(suspect.gate);
        return origin.line != 0 && !lines.emplace(pair.side(suspect.gate), origin.place()).second;
    });
    json.raw(",\n \"suspects\": ").list(ranked, [&](const Suspect& suspect) {
        const Origin origin = pair.netlist.origin(suspect.gate);
        const Side side = pair.side(suspect.gate);
        json.raw(R"({"side": )")
            .text(side == Side::Left ? "left" : "right")
            .raw(R"(, "signal": )")
            .text(pair.netlist.name(suspect.gate));
        json.raw(R"(, "file": )").text(origin.file ? *origin.file : pair.source(side));
        json.raw(R"(, "line": )")
            .number(origin.line)
            .raw(suspect.proved ? R"(, "proved": true})" : R"(, "proved": false})");
    });
}

void summaryTrace(JsonStream& json, const CircuitPair& pair, const CheckResult& result) {
    const Run run = inputsByCycle(result);
    const auto values = [&](const std::vector<bool>& cycle, std::span<const PortPair> ports, std::optional<Side> side) {
        std::string_view separator;
        json.raw("{");
        for (const PortPair& port : ports) {
            if (!side || port.on(*side) != 0) {
                json.raw(std::exchange(separator, ", "))
                    .text(port.name)
                    .raw(cycle[&port - pair.inputs.data()] ? ": 1" : ": 0");
            }
        }
        json.raw("}");
    };
    json.raw(",\n \"trace\": ").list(run, [&](const std::vector<bool>& cycle) {
        values(cycle, pair.ownInputs(), std::nullopt);
    });
    if (pair.machine) {
        json.raw(",\n \"reset_cycles\": ").number(pair.machine->resetCycles);
        for (const Side side : bothSides) {
            json.raw(side == Side::Left ? ",\n \"start\": {\"left\": " : ", \"right\": ");
            values(run.front(), std::span(pair.inputs).last(pair.registers().size()), side);
        }
        json.raw("}");
    }
}

void summarySlice(JsonStream& json, const CircuitPair& pair, const Slice& slice) {
    std::array<std::vector<std::string_view>, 2> names;
    for (const SliceNode& node : sliceNodes(pair, slice)) {
        if (node.kind == SliceNode::Kind::Gate) {
            names[indexOf(pair.side(node.bits.front()))].push_back(pair.netlist.name(node.bits.front()));
        }
    }
    const auto write = [&](std::string_view name) { json.text(name); };
    json.raw(",\n \"slice\": {\"left\": ").list(names[0], write);
    json.raw(", \"right\": ").list(names[1], write);
    json.raw("}");
}

} // namespace

void writeSummary(OutputFile& file, const CircuitPair& pair, const CheckResult& result, const Difference* difference) {
    JsonStream json(file);
    json.raw(R"({"format": 1, "verdict": )").text(verdictName(result.verdict));
    if (result.verdict == Verdict::Undecided) {
        json.raw(",\n \"message\": ").text(explainUndecided(result));
    }
    summaryTexts(json, "notices", pair.notices);
    summaryTexts(json, "assumptions", pair.assumptions);
    std::size_t index = 0;
    json.raw(",\n \"outputs\": ").list(result.outputs, [&](Verdict verdict) {
        json.raw(R"({"name": )")
            .text(pair.outputs[index++].name)
            .raw(R"(, "verdict": )")
            .text(verdictName(verdict))
            .raw("}");
    });
    if (result.verdict == Verdict::Different) {
        summaryTrace(json, pair, result);
        summarySuspects(json, pair, difference == nullptr ? std::vector<Suspect>() : difference->suspects.ranked);
        summarySlice(json, pair, difference == nullptr ? Slice() : difference->slice);
    }
    json.raw("}\n");
}

void writeErrorSummary(OutputFile& file, std::string_view message) {
    JsonStream(file)
        .raw(R"({"format": 1, "verdict": "error", "message": )")
        .text(message)
        .raw(R"(, "notices": [], "assumptions": [], "outputs": []})")
        .raw("\n");
}

} // namespace cutscope
