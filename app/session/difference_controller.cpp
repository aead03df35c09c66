#include "app/session/difference_controller.h"

#include "app/session/paths.h"
#include "engine/circuit/simulation.h"

#include <QFileInfo>

namespace cutscope {

namespace {
// The repair has the right file's own format where that is written, and is Verilog otherwise.
RepairOutcome repairDocument(const Document& document, const CheckResult& result, Budget& budget) {
    const auto parsed = [&](const CircuitFile& file) {
        return parseCircuit(*file.content, file.source(), budget, file.saved.value());
    };
    try {
        const CircuitFile& file = document.right;
        const Circuit left = parsed(document.left);
        const Circuit right = parsed(file);
        RepairSources sources{left, right, *file.content, file.saved.value(), document.pairing};
        // What is saved of a library has only the cells in use.
        const auto isOnDisk = [](const SourceFile& library) { return QFileInfo::exists(pathText(library.path)); };
        if (!file.reading.libraries.empty() && std::ranges::all_of(file.reading.libraries, isOnDisk)) {
            sources.rightOptions.libraries = file.reading.libraries;
        }
        const WrittenFormat other = file.content->starts_with("aig ")   ? WrittenFormat::BinaryAiger
                                    : file.content->starts_with("aag ") ? WrittenFormat::AsciiAiger
                                                                        : WrittenFormat::Verilog;
        return repair(sources, *document.pair, result, editableFormat(sources).value_or(other), budget);
    } catch (const std::runtime_error& error) {
        return {{}, error.what()};
    }
}
} // namespace

template <typename Work, typename Take>
void DifferenceController::launch(JobSlot& slot, Work work, Take take) {
    slot.start([this, snapshot = m_state.snapshot, work, take](const Job& job) {
        Budget budget(job.stop);
        std::optional<decltype(work(*snapshot.pair, *snapshot.result, budget))> answer;
        try {
            answer = work(*snapshot.pair, *snapshot.result, budget);
        } catch (const std::bad_alloc&) {
            job.post([this] { Q_EMIT notice("There is not enough memory to go on with this counterexample."); });
        }
        job.post([this, take, answer = std::move(answer)] {
            take(answer);
            Q_EMIT changed();
        });
    });
}

void DifferenceController::setSnapshot(const Snapshot& snapshot) {
    const bool differs = snapshot && snapshot.result->verdict == Verdict::Different && !snapshot.result->overTime;
    if (!differs && !m_state.snapshot) {
        return;
    }
    if (differs && snapshot.pair == m_state.snapshot.pair && snapshot.result->counterexample == m_state.found.front() &&
        snapshot.result->cuts == m_state.snapshot.result->cuts) {
        m_state.snapshot = snapshot;
        return;
    }
    for (JobSlot* slot : {&m_analysis, &m_repair, &m_another, &m_alpha, &m_beta}) {
        slot->abandon();
    }
    m_state = {};
    m_sliced = 0;
    if (differs) {
        m_state.snapshot = snapshot;
        adopt(snapshot.result->counterexample);
    } else {
        Q_EMIT changed();
    }
}

void DifferenceController::setInput(Input input) {
    if (const auto known = std::ranges::find(m_state.found, input); known != m_state.found.end()) {
        m_state.current = known - m_state.found.begin();
    }
    m_state.input = std::move(input);
    m_state.values = replay(*m_state.snapshot.pair, m_state.input);
    m_state.outputs = differingOutputs(*m_state.snapshot.pair, m_state.values);
    m_state.analysis.reset();
    m_analysis.abandon();
    if (!m_state.outputs.empty()) {
        analyze();
    }
    Q_EMIT changed();
}

void DifferenceController::choose(std::size_t place) {
    setInput(m_state.found[place]);
}

std::size_t DifferenceController::adopt(const Input& counterexample) {
    if (std::ranges::count(m_state.found, counterexample) == 0) {
        m_state.found.push_back(counterexample);
    }
    setInput(counterexample);
    return m_state.current;
}

void DifferenceController::analyze() {
    const auto work = [input = m_state.input, found = m_state.found](const CircuitPair& pair, const CheckResult& result,
                                                                     Budget& budget) {
        return analyzeDifference(pair, result, input, found, budget);
    };
    launch(m_analysis, work, [this](const std::optional<Difference>& difference) {
        m_state.analysis = difference;
        if (difference) {
            m_state.suspects = difference->suspects;
            if (!m_state.slice || std::exchange(m_sliced, m_state.current) != m_state.current) {
                m_state.slice = std::make_shared<const Slice>(difference->slice);
            }
        }
    });
}

void DifferenceController::toggleAnother() {
    m_state.isSeekingAnother = !m_state.isSeekingAnother;
    m_another.abandon();
    if (m_state.isSeekingAnother) {
        const auto work = [found = m_state.found](const CircuitPair& pair, const CheckResult& result, Budget& budget) {
            return anotherCounterexample(pair, result, found, budget);
        };
        // The budget ends only by a stop, which drops the answer. So no input means that there is none.
        launch(m_another, work, [this](const std::optional<std::optional<Input>>& answer) {
            m_state.isSeekingAnother = false;
            if (answer && *answer) {
                adopt(**answer);
            } else if (answer) {
                m_state.hasFoundAll = true;
                Q_EMIT notice("There is no other counterexample.");
            }
        });
    }
    Q_EMIT changed();
}

void DifferenceController::toggleRepair() {
    m_state.isRepairing = !m_state.isRepairing && m_document.pair == m_state.snapshot.pair;
    m_state.repair.reset();
    m_repair.abandon();
    if (m_state.isRepairing) {
        const auto work = [document = m_document](const CircuitPair& /*pair*/, const CheckResult& result,
                                                  Budget& budget) { return repairDocument(document, result, budget); };
        launch(m_repair, work, [this](const std::optional<RepairOutcome>& outcome) {
            m_state.isRepairing = false;
            m_state.repair = outcome;
        });
    }
    Q_EMIT changed();
}

void DifferenceController::toggleSearch(std::optional<CutIndex> cut) {
    BugSearchState* search = cut ? &m_state.beta : &m_state.alpha;
    JobSlot& slot = cut ? m_beta : m_alpha;
    if (search->isRunning) {
        slot.requestStop();
        return;
    }
    *search = {true, cut.value_or(0), std::nullopt, 0};
    const auto work = [cut](const CircuitPair& pair, const CheckResult& result, Budget& budget) {
        return cut ? searchFromCut(pair, result, *cut, budget) : searchFromInputs(pair, budget);
    };
    launch(slot, work, [this, search](const std::optional<BugSearch>& outcome) {
        search->isRunning = false;
        if (outcome && outcome->verdict == Verdict::Different) {
            search->place = adopt(outcome->counterexample);
        }
        search->outcome = outcome;
    });
    Q_EMIT changed();
}

} // namespace cutscope
