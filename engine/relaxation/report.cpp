#include "engine/relaxation/report.h"

#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/over_time/over_time.h"
#include "engine/relaxation/sums/cut_sum.h"
#include "engine/support/json_stream.h"

#include <numeric>

namespace cutscope {

namespace {

// Starts each element of a top-level list, which holds one a line.
constexpr std::string_view firstReportItem = "\n  ";
constexpr std::string_view nextReportItem = ",\n  ";

void reportLiterals(JsonStream& json, std::span<const Literal> literals) {
    json.list(literals, [&](Literal literal) { json.number(literal.toDimacs()); });
}

void reportSpan(JsonStream& json, CutSpan span) {
    if (span.empty()) {
        json.raw("null");
    } else {
        json.raw("[").number(span.first).raw(", ").number(span.last).raw("]");
    }
}

void reportSignal(JsonStream& json, const CircuitPair& pair, const Cuts* cuts, SignalId signal) {
    const Netlist& netlist = pair.netlist;
    json.raw(R"({"id": )").number(signal);
    json.raw(pair.side(signal) == Side::Left ? R"(, "side": "left")" : R"(, "side": "right")");
    json.raw(R"(, "name": )").text(netlist.name(signal)).raw(R"(, "op": )").text(opName(netlist.op(signal)));
    reportLiterals(json.raw(R"(, "fanin": )"), netlist.fanins(signal));
    if (netlist.op(signal) == GateOp::Cover) {
        const Cover& cover = netlist.cover(signal);
        json.raw(R"(, "cubes": )").list(cover.cubes, [&](const std::string& cube) { json.text(cube); });
        json.raw(R"(, "value": )").number(cover.value ? 1 : 0);
    }
    reportSpan(json.raw(R"(, "cuts": )"), cuts == nullptr ? CutSpan{} : cuts->spans[signal]);
    json.raw("}");
}

void reportPorts(JsonStream& json, std::span<const PortPair> ports) {
    json.list(ports,
              [&](const PortPair& port) { json.raw("[").number(port.left).raw(", ").number(port.right).raw("]"); });
}

void reportOverTime(JsonStream& json, const CircuitPair& pair, const OverTime& facts) {
    json.raw(",\n \"registers\": ").list(pair.registers(), [&](const Register& each) {
        json.raw(R"({"state": )").number(each.state).raw(R"(, "next": )").number(each.next).raw("}");
    });
    json.raw(",\n \"run\": ").list(facts.run, [&](const std::vector<bool>& cycle) {
        json.list(cycle, [&](bool bit) { json.raw(bit ? "1" : "0"); });
    });
}

// A wide multiplier has millions of terms on all its cuts together, so it gets only every so many cuts' sums.
void reportSums(JsonStream& json, const CheckResult& result) {
    constexpr std::size_t mostTerms = 100'000;
    std::string_view separator = firstReportItem;
    json.raw(",\n \"sums\": [");
    for (const std::shared_ptr<const CutSum>& sum : result.sums) {
        const std::size_t terms = std::accumulate(
            sum->parts.begin(), sum->parts.end(), std::size_t{0}, [](std::size_t all, const CutSum::Part& part) {
                return all + static_cast<std::size_t>(part.cuts.last - part.cuts.first + 1);
            });
        for (CutIndex cut = sum->cuts.first; cut <= sum->cuts.last;
             cut += static_cast<CutIndex>(1 + terms / mostTerms)) {
            const std::vector<CutSum::Part> parts = sum->partsOn(cut);
            const bool hasConstant = !parts.empty() && parts[0].signal == 0;
            json.raw(std::exchange(separator, nextReportItem))
                .raw(R"({"terms": )")
                .list(std::span(parts).subspan(hasConstant ? 1 : 0), [&](const CutSum::Part& part) {
                    json.raw("[").text(part.weight.get_str()).raw(", ").number(part.signal).raw("]");
                });
            json.raw(R"(, "constant": )")
                .text(hasConstant ? parts[0].weight.get_str() : "0")
                .raw(R"(, "modulus_bits": )")
                .raw(sum->isModular ? std::to_string(sum->bits) : "null");
            reportSpan(json.raw(R"(, "cuts": )"), {cut, cut});
            json.raw("}");
        }
    }
    json.raw("]");
}

void reportClauses(JsonStream& json, std::span<const Relation> relations) {
    std::string_view separator = firstReportItem;
    for (const Relation& relation : relations) {
        for (const Clause& clause : relation.cuts.empty() ? Cnf() : relation.clauses()) {
            reportLiterals(json.raw(std::exchange(separator, nextReportItem)).raw(R"({"literals": )"), clause);
            reportSpan(json.raw(R"(, "cuts": )"), relation.cuts);
            json.raw(R"(, "by": ")").raw(evidenceName(relation.evidence)).raw("\"}");
        }
    }
}

} // namespace

void writeReport(OutputFile& file, const CircuitPair& pair, const CheckResult& result) {
    JsonStream json(file);
    json.raw(R"({"format": 1, "verdict": )").text(verdictName(result.verdict));
    if (result.verdict == Verdict::Different) {
        json.raw(",\n \"counterexample\": ").list(result.counterexample, [&](bool bit) { json.raw(bit ? "1" : "0"); });
    }
    if (result.overTime) {
        reportOverTime(json, pair, *result.overTime);
    }
    json.raw(",\n \"signals\": [");
    for (SignalId signal = 1; signal < pair.netlist.endId(); ++signal) {
        reportSignal(json.raw(signal == 1 ? firstReportItem : nextReportItem), pair, result.cuts.get(), signal);
    }
    reportPorts(json.raw("],\n \"inputs\": "), pair.inputs);
    reportPorts(json.raw(",\n \"outputs\": "), pair.outputs);
    json.raw(",\n \"output_verdicts\": ").list(result.outputs, [&](Verdict output) { json.text(verdictName(output)); });
    json.raw(",\n \"cuts\": ").list(result.summaries, [&](const CutSummary& cut) {
        json.raw(R"({"status": )").text(statusName(cut.status)).raw("}");
    });
    reportClauses(json.raw(",\n \"clauses\": ["), result.relations);
    json.raw("]");
    reportSums(json, result);
    json.raw("}\n");
}

} // namespace cutscope
