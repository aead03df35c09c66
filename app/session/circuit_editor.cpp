#include "app/session/circuit_editor.h"

#include "views/models/mishap.h"
#include "views/models/wording.h"

#include <QFileInfo>
#include <utility>

namespace cutscope {

namespace {

constexpr std::size_t mostBytesEdited = 1'000'000;
constexpr std::size_t mostStepsUndone = 500;
constexpr std::chrono::milliseconds pauseBeforeReading(300);
constexpr std::chrono::milliseconds pauseThatEndsABurst(1000);

// From here on it lives in memory, with all that it takes to read it, as a circuit of saved work does.
CircuitFile withDraftTaken(CircuitFile file) {
    if (!file.draft) {
        return file;
    }
    const bool isBench = Sketch::of(*file.draft).has_value();
    CircuitFile taken{isBench ? QFileInfo(file.name).baseName() + ".bench" : file.name,
                      {},
                      file.draft,
                      isBench ? ReadOptions() : file.saved.value_or(file.reading)};
    taken.isEdited = true;
    return taken;
}

QString whyNotTyped(const CircuitFile& file) {
    // What was kept of Yosys's work, or of each include in turn, would not follow the new text.
    if (file.saved && (file.saved->elaborated || !file.saved->included.empty())) {
        return "This circuit was read by Yosys or has includes. Edit its files in your own editor, and it is reloaded.";
    }
    if (file.text()->size() > mostBytesEdited) {
        return "This file is larger than 1 MB. Edit it in your own editor, and it is reloaded.";
    }
    return file.text()->starts_with("aig ") ? "This file is binary. A change to a gate writes it anew as BENCH." : "";
}

std::shared_ptr<const Sketch> sharedSketch(std::optional<Sketch> sketch) {
    return sketch ? std::make_shared<const Sketch>(std::move(*sketch)) : nullptr;
}

// The readers let a fault pass where it reaches no output, and name only the first gate of one that does.
std::optional<EditFault> faultOf(const std::variant<Document, LoadFailure>& outcome, const EditState& state) {
    const auto* failure = std::get_if<LoadFailure>(&outcome);
    for (const Side side : bothSides) {
        const std::shared_ptr<const Sketch>& sketch = state.circuits[indexOf(side)].sketch;
        const std::vector<SketchFault> gates =
            sketch && (failure == nullptr || failure->side == side) ? sketch->faults() : std::vector<SketchFault>();
        if (!gates.empty()) {
            return EditFault{side, gates[0].line, fromUtf8(gates[0].message), gates};
        }
    }
    return failure != nullptr ? std::optional(EditFault{failure->side, failure->line, failure->message}) : std::nullopt;
}

} // namespace

CircuitEditor::CircuitEditor(DocumentController& documents) : m_documents(documents) {
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &CircuitEditor::read);
    connect(&documents, &DocumentController::opened, this, [this](bool isReload) {
        if (!isReload) {
            restart();
        } else if (m_documents.causeOfReload() != DocumentController::Cause::Edit) {
            follow();
        }
    });
}

void CircuitEditor::setActive(bool isActive) {
    if (std::exchange(m_isActive, isActive) != isActive && !m_state.isBusy) {
        follow();
    }
}

void CircuitEditor::restart() {
    m_past.clear();
    m_future.clear();
    follow();
}

void CircuitEditor::follow() {
    m_slot.abandon();
    m_pause.stop();
    m_wanted = {m_documents.document().left, m_documents.document().right};
    m_state = {.circuits = {}, .fault = {}, .canUndo = !m_past.empty(), .canRedo = !m_future.empty()};
    if (m_isActive && m_documents.document().pair) {
        std::ranges::for_each(bothSides, [this](Side side) { describe(side); });
        read();
    }
    Q_EMIT changed();
}

void CircuitEditor::describe(Side side) {
    const CircuitFile& file = m_wanted[indexOf(side)];
    m_state.circuits[indexOf(side)] = {file.name, file.text(), whyNotTyped(file),
                                       file.text()->size() <= mostBytesEdited ? sharedSketch(Sketch::of(*file.text()))
                                                                              : nullptr};
}

void CircuitEditor::type(Side side, std::string text) {
    if (whyNotTyped(m_wanted[indexOf(side)]).isEmpty() || Sketch::of(text)) {
        edit(side, std::move(text), m_burst.hasExpired() || m_past.empty() || m_past.back().side != side);
        m_burst.setRemainingTime(pauseThatEndsABurst);
        m_pause.start(pauseBeforeReading);
    }
}

void CircuitEditor::setGate(Side side, const SketchGate& gate) {
    const EditedCircuit circuit = m_state.circuits[indexOf(side)];
    if (!circuit.sketch) {
        return;
    }
    if (!Sketch::of(*circuit.text)) {
        Q_EMIT notice(circuit.name + " is now written as BENCH. Undo brings its own text back.");
    }
    edit(side, circuit.sketch->with(gate).text(), true);
}

void CircuitEditor::edit(Side side, std::string text, bool isNewStep) {
    CircuitFile file = m_wanted[indexOf(side)];
    if (text == *file.text()) {
        return;
    }
    if (isNewStep) {
        m_past.erase(m_past.begin(), m_past.begin() + (m_past.size() == mostStepsUndone ? 1 : 0));
        m_past.push_back({side, file});
    }
    m_future.clear();
    file.draft = std::make_shared<const std::string>(std::move(text));
    want(side, std::move(file));
}

void CircuitEditor::retrace(std::vector<Version>& from, std::vector<Version>& to) {
    if (!from.empty()) {
        const Version version = from.back();
        from.pop_back();
        to.push_back({version.side, m_wanted[indexOf(version.side)]});
        want(version.side, version.file);
    }
}

void CircuitEditor::want(Side side, CircuitFile file) {
    m_slot.abandon();
    m_burst = {};
    m_documents.setDraft(side, file.text() != m_documents.document().file(side).content ? file.text() : nullptr);
    m_wanted[indexOf(side)] = std::move(file);
    describe(side);
    m_state.canUndo = !m_past.empty();
    m_state.canRedo = !m_future.empty();
    m_state.isBusy = true;
    m_pause.start(0);
    Q_EMIT changed();
    Q_EMIT edited(side);
}

void CircuitEditor::read() {
    m_state.isBusy = true;
    const Document& open = m_documents.document();
    m_slot.start([this, open, wanted = m_wanted, state = m_state](const Job& job) mutable {
        Budget budget(job.stop);
        Document next{withDraftTaken(wanted[0]), withDraftTaken(wanted[1]), open.pairing, nullptr};
        const auto outcome = open.hasDraft() ? loadDocument([&] { return next; }, budget) : open;
        const auto* loaded = std::get_if<Document>(&outcome);
        state.fault = faultOf(outcome, state);
        for (const Side side : bothSides) {
            EditedCircuit& circuit = state.circuits[indexOf(side)];
            const CircuitFile& file = (loaded != nullptr ? *loaded : open).file(side);
            circuit.name = file.name;
            if (!circuit.sketch && !file.draft && circuit.text->size() <= mostBytesEdited &&
                !file.saved.value().elaborated) {
                mishapIn([&] {
                    circuit.sketch = sharedSketch(
                        Sketch::of(*file.content, parseCircuit(*file.content, file.source(), budget, *file.saved)));
                });
            }
        }
        job.post([this, state, outcome, isNew = loaded != nullptr && open.hasDraft()] {
            m_state = state;
            m_state.isBusy = false;
            if (isNew) {
                m_wanted = {std::get<Document>(outcome).left, std::get<Document>(outcome).right};
                m_documents.adoptEdit(std::get<Document>(outcome));
            }
            Q_EMIT changed();
        });
    });
}

} // namespace cutscope
