#include "engine/difference/repair/repair.h"

#include "engine/circuit/gate_function.h"
#include "engine/circuit/provenance.h"
#include "engine/difference/repair/repair_search.h"
#include "engine/difference/statement_suspects.h"
#include "engine/formats/detect_format.h"
#include "engine/relaxation/check.h"

namespace cutscope {

namespace {

constexpr std::size_t counterexamplesForARepair = 200;
constexpr std::size_t firstChangesTried = 40;
constexpr std::size_t mostFaultsSought = 6;

// Only a statement whose results can repair a counterexample is worth trying.
std::optional<Patch> changeOfAWord(RepairSearch& search, Budget& budget) {
    const CircuitPair& pair = search.trial().pair();
    const std::vector<Input> inputs = search.trial().counterexamples(1);
    const std::vector<bool> values = inputs.empty() ? std::vector<bool>() : replay(pair, inputs.front());
    const Statements statements(pair);
    for (const Statement& statement : statements.all) {
        const std::vector<SignalId>& word = statement.results;
        if (word.size() > 1 && pair.side(word[0]) == Side::Right && !values.empty() && !budget.exhausted() &&
            canRepair(pair, word, values, budget)) {
            if (std::optional<Patch> patch = search.changeOfWord(word)) {
                return patch;
            }
        }
    }
    return std::nullopt;
}

std::optional<Patch> smallestPatch(RepairSearch& search, Budget& budget) {
    // A refuted patch may have shown that there is another fault, which the searches before it have not seen.
    constexpr int mostPasses = 3;
    std::optional<Patch> patch;
    for (int pass = 0; pass < mostPasses && !patch; ++pass) {
        const std::size_t before = search.refutations();
        patch = search.oneChange(Side::Right, std::span(allChangeKinds).first(allChangeKinds.size() - 1));
        patch = patch ? patch : changeOfAWord(search, budget);
        if (!patch || patch->added.size() > 1) {
            const std::optional<Patch> several =
                search.severalChanges(Side::Right, firstChangesTried, patch ? 2 : mostFaultsSought);
            patch = several ? several : patch;
        }
        if (search.refutations() == before) {
            break;
        }
    }
    patch = patch ? patch : search.oneChange(Side::Right, std::span(allChangeKinds).last(1));
    return patch ? patch : search.copiedLogic();
}

NetlistEdit editOf(const CircuitPair& pair, const Patch& patch, std::string_view text) {
    const Netlist& netlist = pair.netlist;
    std::string stem = "fix";
    const auto isTaken = [&] {
        bool isUsed = text.find(stem) != std::string_view::npos;
        for (SignalId signal = pair.firstRight; signal < netlist.endId() && !isUsed; ++signal) {
            isUsed = netlist.name(signal).starts_with(stem);
        }
        return isUsed;
    };
    while (isTaken()) {
        stem += '_';
    }
    const auto nameOf = [&](SignalId signal) {
        return signal < netlist.endId() ? std::string(netlist.name(signal))
                                        : stem + std::to_string(signal - netlist.endId() + 1);
    };
    const auto named = [&](SignalId signal, const LooseGate& gate) {
        NamedGate result{
            nameOf(signal), gate.op, {}, gate.cover, signal < netlist.endId() ? netlist.origin(signal) : Origin()};
        for (const Literal fanin : gate.fanins) {
            result.pins.push_back({nameOf(fanin.variable()), fanin.negated()});
        }
        return result;
    };
    NetlistEdit edit;
    for (const auto& [gate, changed] : patch.changed) {
        edit.changed.push_back(named(gate, changed));
    }
    for (const LooseGate& added : patch.added) {
        edit.added.push_back(named(netlist.endId() + static_cast<SignalId>(edit.added.size()), added));
    }
    return edit;
}

std::string describeWithCells(const Netlist& netlist, const Patch& patch, SignalId gate, const CellCatalog& cells) {
    const LooseGate& now = patch.changed.at(gate);
    const std::shared_ptr<const Site> site = netlist.origin(gate).site;
    if (!site || !site->isCell || now.fanins.size() > tableVariables ||
        !std::ranges::equal(now.fanins, netlist.fanins(gate), {}, &Literal::variable, &Literal::variable)) {
        return describeChange(netlist, patch, gate);
    }
    WordLogic logic;
    const auto pinTable = [&](std::size_t pin) { return variableTables[pin] ^ maskOf(now.fanins[pin].negated()); };
    const std::optional<CellChoice> choice = cells.choose(
        now.fanins.size(), gateFunction(now.op, now.fanins.size(), &now.cover, logic, pinTable), site->type);
    return !choice ? describeChange(netlist, patch, gate)
           : cells.type(*choice).name == site->type
               ? "its pins exchanged"
               : shortCellName(cells.type(*choice).name) + " in place of " + shortCellName(site->type);
}

// The verdict on the text as anyone would read it, which covers the writers too.
Verdict verdictOnText(const RepairSources& sources, const std::string& text, const ReadOptions& options,
                      Budget& budget) {
    try {
        const CircuitPair pair =
            pairCircuits(sources.left, parseCircuit(text, sources.right.source, budget, options), sources.pairing);
        return check(pair, {.verdictOnly = true}, budget).verdict;
    } catch (const InputError&) {
        return Verdict::Different;
    }
}

std::optional<Repair> writtenRepair(const RepairSources& sources, const NetlistEdit& edit, WrittenFormat format,
                                    bool isEditable, const CellCatalog& cells, Budget& budget) {
    std::string converted;
    const std::string_view own = withoutByteOrderMark(sources.rightText, converted);
    std::optional<std::string> text = isEditable ? editedText(own, format, sources.right, edit, cells) : std::nullopt;
    if (text && verdictOnText(sources, *text, sources.rightOptions, budget) == Verdict::Equivalent) {
        return Repair{{}, edit.added.size(), std::move(*text), format, true};
    }
    const std::optional<Circuit> flat = budget.exhausted() ? std::nullopt : editedCircuit(sources.right, edit);
    text = flat ? std::optional(circuitText(*flat, format)) : std::nullopt;
    if (text && verdictOnText(sources, *text, {}, budget) == Verdict::Equivalent) {
        return Repair{{}, edit.added.size(), std::move(*text), format, false};
    }
    return std::nullopt;
}

RepairOutcome attemptRepair(const RepairSources& sources, const CircuitPair& pair, const CheckResult& result,
                            WrittenFormat format, Budget& budget) {
    const CellCatalog cells(sources.rightOptions.libraries, sources.right.netlist, budget);
    std::vector<Input> counterexamples{result.counterexample};
    std::ranges::move(counterexamplesBySimulation(pair, counterexamples, counterexamplesForARepair, budget),
                      std::back_inserter(counterexamples));
    const bool isEditable = editableFormat(sources) == format;
    const CircuitPair extended = withUnreadGates(pair);
    RepairSearch search(extended, result, counterexamples,
                        {.cells = &cells, .isForFile = true, .needsNames = isEditable}, budget, budget);
    const std::optional<Patch> patch = smallestPatch(search, budget);
    if (!patch) {
        return {{}, "no change to the gates of the right circuit was found that removes the difference"};
    }
    std::optional<Repair> written =
        writtenRepair(sources, editOf(extended, *patch, sources.rightText), format, isEditable, cells, budget);
    if (!written) {
        return {{},
                "the repair that was found does not survive as a file of this format; choose a format that has the "
                "circuit's clocks and start values"};
    }
    for (const auto& [gate, changed] : patch->changed) {
        written->changes.push_back(
            {gate, std::string(extended.netlist.name(gate)), describeWithCells(extended.netlist, *patch, gate, cells)});
    }
    return {std::move(written)};
}

} // namespace

std::optional<WrittenFormat> editableFormat(const RepairSources& sources) {
    Budget budget;
    std::string converted;
    SourceText text(withoutByteOrderMark(sources.rightText, converted), sources.right.source, budget);
    const CircuitFormat format = detectFormat(text);
    const auto isByYosys = [](const std::string& notice) { return notice.ends_with("read by Yosys"); };
    if (format == CircuitFormat::Verilog && std::ranges::none_of(sources.right.notices, isByYosys)) {
        return WrittenFormat::Verilog;
    }
    return format == CircuitFormat::Bench  ? WrittenFormat::Bench
           : format == CircuitFormat::Blif ? std::optional(WrittenFormat::Blif)
                                           : std::nullopt;
}

RepairOutcome repair(const RepairSources& sources, const CircuitPair& pair, const CheckResult& result,
                     WrittenFormat format, Budget& budget) {
    if (pair.machine) {
        return {{}, "no repair is sought for a run; pass --latches cut to repair single steps"};
    }
    RepairOutcome outcome;
    try {
        outcome = attemptRepair(sources, pair, result, format, budget);
    } catch (const ReadingStopped&) {
        // The budget says why.
    }
    if (!outcome.repair && budget.interrupted()) {
        outcome.cause = budget.limitHit() == Limit::Time
                            ? "the time limit came before a repair was proved; raise --time-limit"
                            : "the run was stopped before a repair was proved";
    }
    return outcome;
}

std::string repairHeadline(const Repair& repair) {
    return "repaired, " + std::to_string(repair.changes.size()) + " gates changed, " +
           std::to_string(repair.addedCount) + " added";
}

} // namespace cutscope
