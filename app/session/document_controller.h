#pragma once

#include "app/session/document.h"
#include "app/session/file_watcher.h"
#include "views/models/job_slot.h"

namespace cutscope {

// Holds the open document, and loads the next in the background. A failure keeps what was open.
class DocumentController : public QObject {
    Q_OBJECT

public:
    DocumentController();

    // Is asked before each open(), and calls its argument if that may go on, now or later.
    using Gate = std::function<void(const std::function<void()>&)>;
    void setGate(Gate gate) { m_gate = std::move(gate); }

    // For one that is loaded already. It is open at once, and the gate is not asked.
    void adopt(const Document& document);
    void open(const Document& document);
    void open(DocumentSource source);
    void replace(Side side, const QString& path);
    // With another pairing. For the open files this is a reload, which keeps the work on them.
    void pairAgain(const Document& document);
    // The open files as the user has edited them, which counts as a reload.
    void adoptEdit(const Document& document);
    void setDraft(Side side, std::shared_ptr<const std::string> draft);
    void swapSides();
    // Reads the files again. A change on disk does this by itself.
    void reload();
    void cancel();

    const Document& document() const { return m_document; }
    // The last one that failed to open, until another opens; else the open one. The user goes on from here.
    const Document& lastTried() const { return m_failed ? *m_failed : m_document; }
    enum class Cause { Disk, Pairing, Edit };
    Cause causeOfReload() const { return m_cause; }
    bool isLoading() const { return m_isLoading; }

Q_SIGNALS:
    void loadingChanged();
    void opened(bool isReload);
    void draftChanged();
    void failed(const cutscope::LoadFailure& failure);

private:
    void load(DocumentSource source, bool isReload);
    void finish(const std::variant<Document, LoadFailure>& outcome);
    void setLoading(bool isLoading);

    Gate m_gate = [](const std::function<void()>& proceed) { proceed(); };
    Document m_document;
    std::optional<Document> m_failed;
    bool m_isLoading = false;
    bool m_isReload = false;
    Cause m_cause = Cause::Disk;
    FileWatcher m_watcher;
    JobSlot m_slot;
};

} // namespace cutscope
