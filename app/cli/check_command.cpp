#include "app/cli/console.h"
#include "app/cli/pair_command.h"
#include "engine/circuit/simulation.h"
#include "engine/diagnosis/diagnosis.h"
#include "engine/difference/register_buses.h"
#include "engine/difference/run_waves.h"
#include "engine/difference/summary.h"
#include "engine/difference/waveforms.h"
#include "engine/formats/writers/circuit_writers.h"
#include "engine/relaxation/bufferized_pair.h"
#include "engine/relaxation/claim_parser.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/over_time/induction_proof.h"
#include "engine/relaxation/proof.h"
#include "engine/relaxation/report.h"
#include "engine/relaxation/sums/dot_diagram.h"
#include "engine/sequential/likely_reset.h"
#include "engine/support/text.h"

#include <filesystem>
#include <set>
#include <sstream>

namespace cutscope {

namespace {

std::string outputLines(const CircuitPair& pair, const CheckResult& result, bool isVerdictOnly) {
    const bool differs = result.verdict == Verdict::Different;
    const std::vector<bool> values = differs ? replay(pair, result.counterexample) : std::vector<bool>();
    std::string lines;
    for (std::size_t i = 0; i < result.outputs.size(); ++i) {
        if (result.outputs[i] == Verdict::Equivalent ||
            ((isVerdictOnly || (differs && pair.machine)) && result.outputs[i] == Verdict::Undecided)) {
            continue;
        }
        const PortPair& output = pair.outputs[i];
        lines.append("output ")
            .append(printable(output.name, std::string::npos))
            .append(": ")
            .append(verdictName(result.outputs[i]));
        if (differs && values[output.left] != values[output.right]) {
            lines += values[output.left] ? ", left 1 and right 0" : ", left 0 and right 1";
        } else if (result.outputs[i] == Verdict::Different) {
            lines += ", on another input";
        }
        lines += '\n';
    }
    return lines;
}

std::string resultText(const CircuitPair& pair, const CheckResult& result, bool isVerdictOnly) {
    const bool isBare = isVerdictOnly && result.verdict != Verdict::Different;
    std::string text = (isBare ? std::string(verdictName(result.verdict)) : summarize(result)) + "\n";
    if (result.verdict == Verdict::Different && pair.machine) {
        text += runText(pair, result.overTime->run);
    } else if (result.verdict == Verdict::Different) {
        text += "counterexample:" +
                (pair.inputs.empty() ? " there are no inputs" : namedValues(pair, result.counterexample)) + "\n";
    }
    // Where the pair itself is the cause, every output is undecided.
    text += result.obstacle.empty() || (result.obstacle != pair.obstacle && result.obstacle != pair.doubt)
                ? outputLines(pair, result, isVerdictOnly)
                : "";
    if (result.verdict == Verdict::Undecided) {
        text += explainUndecided(result) + "\n";
    }
    return text;
}

// What a person would ask next about the registers.
std::string registerLines(const CircuitPair& pair, const CheckResult& result, const CheckOptions& options) {
    std::string text;
    const auto addLines = [&](const std::string& prefix, const std::vector<FormulaText>& lines) {
        for (const FormulaText& line : lines) {
            std::istringstream rows(joined(line));
            for (std::string row; std::getline(rows, row);) {
                text += prefix + printable(row, std::string::npos) + "\n";
            }
        }
    };
    for (std::size_t claim = 0; result.overTime && claim < options.relations.size(); ++claim) {
        text += "your relation " + inQuotes(options.relations[claim]) + " " +
                std::string(claimOutcomeText(result.overTime->claims[claim])) + "\n";
    }
    if (result.overTime && !options.verdictOnly && result.verdict != Verdict::Different) {
        addLines("relation: ", relationByBuses(pair, result));
        text += result.overTime->brokenStep.empty()
                    ? ""
                    : "The induction fails on these states, which may be unreachable.\n";
        addLines("  ", brokenStepLines(pair, result.overTime->brokenStep));
    }
    if (result.verdict == Verdict::Different && pair.canRunOverTime) {
        text += "Can this state be reached? --latches sequential looks for a run from the start.\n";
    }
    if (const auto reset = result.verdict != Verdict::Equivalent && (pair.machine || pair.canRunOverTime)
                               ? likelyReset(pair)
                               : std::nullopt) {
        text += "Some registers have no start value, and " + inQuotes(reset->input) +
                " looks like their reset: --reset " + printable(tieText({reset->input, reset->value})) +
                " applies it first.\n";
    }
    return text;
}

std::string leakLine(const CircuitPair& pair, const CheckResult& result) {
    return result.leaks.empty() ? "" : printable(leakSentence(pair, result), std::string::npos) + "\n";
}

void refuseUnreadableRelations(const CircuitPair& pair, const CheckOptions& options) {
    for (const std::string& text : options.relations) {
        if (!pair.machine) {
            throw std::invalid_argument(
                "--relation is for circuits with registers that are compared over time; add --latches sequential");
        }
        try {
            parseClaim(pair, text);
        } catch (const ClaimError& error) {
            throw std::invalid_argument("--relation " + inQuotes(text) + ": " + error.what());
        }
    }
}

void fillIfWanted(const std::unique_ptr<OutputFile>& file, const std::function<std::string()>& content) {
    if (file) {
        file->write(content());
        file->commit();
    }
}

// A run that has been cut short still writes a file of the usual size, which takes a fraction of a second.
TextSink sinkWithin(Budget& budget, OutputFile& file, const std::string& path) {
    constexpr std::size_t bytesWrittenAnyway = std::size_t{16} << 20;
    return [&budget, &file, path, written = std::size_t{0}](std::string_view text) mutable {
        written += text.size();
        if (!budget.spend() && written > bytesWrittenAnyway) {
            throw InputError(path, 0, "not written, since the run was cut short; give it more time");
        }
        file.write(text);
    };
}

// A device such as /dev/stdout may take several.
void refuseSharedOutputs(const CheckCommand& command) {
    const auto ofProof = [&](const char* ending) {
        return command.proof ? std::optional(*command.proof + ending) : std::nullopt;
    };
    std::set<std::filesystem::path> taken;
    for (const auto& path :
         {command.report, command.summary, command.differenceFile, command.vcd, command.testbench, command.bufferized,
          command.dimacs, ofProof(".cnf"), ofProof(".drat"), ofProof(".aag"), ofProof(".sums")}) {
        std::error_code ignored;
        if (path && !path->starts_with("/dev/") && !std::filesystem::is_other(*path, ignored) &&
            !taken.insert(std::filesystem::absolute(*path, ignored).lexically_normal()).second) {
            throw InputError(*path, 0, "two outputs would be written to this file; give one another name");
        }
    }
}

class ProofFiles {
public:
    ProofFiles(const std::string& prefix, const CheckCommand& command)
        : m_prefix(prefix), m_miter(openOutput(prefix + ".cnf", "miter", command)),
          m_refutation(openOutput(prefix + ".drat", "proof", command)), m_command(command) {}

    void write(const CircuitPair& pair, const CheckResult& result, Budget& budget) {
        if (result.overTime && result.overTime->proof) {
            const InductionProof proof(*result.overTime->proof);
            fillIfWanted(openOutput(m_prefix + ".aag", "machine", m_command), [&] { return proof.machineText(); });
            writeMiter(proof.obligations(), Strategy::Auto, result, budget);
        } else {
            writeMiter(pair, m_command.options.strategy, result, budget);
        }
    }

private:
    void writeMiter(const CircuitPair& pair, Strategy strategy, const CheckResult& result, Budget& budget) {
        const MiterFormula miter(pair);
        writeDimacs(*m_miter, pair, miter);
        m_miter->flush();
        const bool isEquivalent = result.verdict == Verdict::Equivalent;
        const auto provesPlainly = [&](std::uint64_t steps) {
            Budget share = budget.share(steps);
            return writeRefutation(*m_refutation, pair, miter, strategy, result, share);
        };
        // Plain DRAT has checkers everywhere, so it gets a turn even where the verdict took sums, and a long second one
        // where the words are short enough for SAT.
        constexpr std::uint64_t stepsForFirstTurn = 60'000;
        constexpr std::uint64_t stepsForSecondTurn = 2'000'000;
        constexpr std::size_t mostBitsForSat = 16;
        const bool hasSums = isEquivalent && result.bitsOfLongestSum > 0;
        bool isPlain = isEquivalent && provesPlainly(hasSums ? stepsForFirstTurn + pair.netlist.endId()
                                                             : std::numeric_limits<std::uint64_t>::max());
        const std::unique_ptr<OutputFile> certificate =
            !isPlain && hasSums ? openOutput(m_prefix + ".sums", "certificate", m_command) : nullptr;
        const bool isWritten = certificate && writeCertificate(*certificate, pair, miter, budget);
        isPlain =
            isPlain || (isWritten && result.bitsOfLongestSum <= mostBitsForSat && provesPlainly(stepsForSecondTurn));
        const bool isCertified = isWritten && !isPlain;
        if (isPlain || isCertified) {
            (isPlain ? m_refutation : certificate)->commit();
        }
        m_miter->commit();
        // An earlier proof would pass for one of the new miter.
        for (const auto& [ending, isNew] : {std::pair(".drat", isPlain), {".sums", isCertified}}) {
            if (std::error_code ignored; !isNew && std::filesystem::is_regular_file(m_prefix + ending, ignored)) {
                std::filesystem::remove(m_prefix + ending, ignored);
            }
        }
        if (isCertified) {
            printMessage("notice: the proof uses sums, and is " + m_prefix + ".sums");
        } else if (isEquivalent && !isPlain) {
            throw InputError(m_prefix + (certificate ? ".sums" : ".drat"), 0,
                             "not written, since the run was cut short before the proof was whole; give it more time");
        }
    }

    std::string m_prefix;
    std::unique_ptr<OutputFile> m_miter;
    std::unique_ptr<OutputFile> m_refutation;
    const CheckCommand& m_command;
};

} // namespace

ExitCode runCommand(const CheckCommand& command, Budget& budget) {
    refuseSharedOutputs(command);
    const std::unique_ptr<OutputFile> report = openOutput(command.report, "report", command);
    const std::unique_ptr<OutputFile> summary = openOutput(command.summary, "summary", command);
    const std::unique_ptr<OutputFile> differenceFile = openOutput(command.differenceFile, "text", command);
    const std::unique_ptr<OutputFile> vcd = openOutput(command.vcd, "waveform", command);
    const std::unique_ptr<OutputFile> testbench = openOutput(command.testbench, "testbench", command);
    const WrittenFormat format = command.bufferized ? writtenFormatOf(*command.bufferized) : WrittenFormat::Blif;
    const std::unique_ptr<OutputFile> bufferized = openOutput(command.bufferized, "bufferized pair", command);
    const std::unique_ptr<OutputFile> dimacs = openOutput(command.dimacs, "formula", command);
    const auto proof = command.proof ? std::make_unique<ProofFiles>(*command.proof, command) : nullptr;
    CheckOptions options = command.options;
    std::optional<CircuitPair> pair = readPair(command, options, budget);
    if (pair) {
        refuseUnreadableRelations(*pair, options);
    }
    CheckResult result = pair ? decidePair(*pair, options, budget) : CheckResult();
    if (pair && !options.verdictOnly) {
        findStuckCut(*pair, result);
    }
    result.obstacle = pair ? result.obstacle : "The run ended while the circuits were being read.";
    const std::string text = pair ? resultText(*pair, result, options.verdictOnly) : "";
    printResult(text);
    std::optional<Difference> difference;
    if (result.verdict == Verdict::Different && !options.verdictOnly && !result.overTime) {
        difference = analyzeDifference(*pair, result, result.counterexample, {}, budget);
    }
    const std::string rest =
        (difference ? differenceText(*pair, *difference) : "") +
        (pair ? leakLine(*pair, result) + registerLines(*pair, result, options) + assumptionLines(*pair) : "");
    printResult(rest);
    if (result.verdict == Verdict::Different) {
        fillIfWanted(differenceFile, [&] { return text + rest; });
        fillIfWanted(vcd, [&] { return vcdText(*pair, inputsByCycle(result)); });
        fillIfWanted(testbench, [&] { return testbenchText(*pair, inputsByCycle(result)); });
    }
    const CircuitPair unread;
    if (report) {
        writeReport(*report, pair ? *pair : unread, result);
        report->flush();
    }
    if (pair && proof) {
        proof->write(*pair, result, budget);
    }
    if (pair && bufferized) {
        writeBufferized(*pair, *result.cuts, format, sinkWithin(budget, *bufferized, *command.bufferized));
        bufferized->commit();
    }
    if (pair) {
        fillIfWanted(dimacs, [&] {
            refuseMissingCut(*command.cut, *result.cuts);
            return formulaDimacs(*pair, result, result.formulaOf(*command.cut));
        });
    }
    // These two come last, so that neither stands if anything else fails.
    if (report) {
        report->commit();
    }
    if (summary) {
        writeSummary(*summary, pair ? *pair : unread, result, difference ? &*difference : nullptr);
        summary->commit();
    }
    if (result.verdict == Verdict::Undecided) {
        return ExitCode::Undecided;
    }
    return result.verdict == Verdict::Equivalent ? ExitCode::Done : ExitCode::Different;
}

} // namespace cutscope
