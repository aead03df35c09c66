#pragma once

#include "app/session/document.h"
#include "views/models/difference_state.h"
#include "views/models/job_slot.h"

namespace cutscope {

// Keeps the counterexamples of a different pair, and has the engine analyse them and find more in the background.
class DifferenceController : public QObject {
    Q_OBJECT

public:
    const DifferenceState& state() const { return m_state; }

    // That of the snapshots to come.
    void setDocument(Document document) { m_document = std::move(document); }
    const Document& document() const { return m_document; }
    void setSnapshot(const Snapshot& snapshot);
    // The wires follow at once, and the analysis later.
    void setInput(Input input);
    void choose(std::size_t place);
    // Each starts its search, or stops it if it runs. Without a cut it is α, with one β.
    void toggleAnother();
    void toggleRepair();
    void toggleSearch(std::optional<CutIndex> cut);

Q_SIGNALS:
    void changed();
    void notice(const QString& text);

private:
    // Runs `work` on the snapshot in the background, and then `take` here, with nothing if the memory ran out.
    template <typename Work, typename Take>
    void launch(JobSlot& slot, Work work, Take take);
    void analyze();
    // Gives its place, and shows it.
    std::size_t adopt(const Input& counterexample);

    DifferenceState m_state;
    std::size_t m_sliced = 0; // the counterexample that the slice is of
    Document m_document;
    JobSlot m_repair;
    JobSlot m_analysis;
    JobSlot m_another;
    JobSlot m_alpha;
    JobSlot m_beta;
};

} // namespace cutscope
