#include "app/session/document_controller.h"

namespace cutscope {

DocumentController::DocumentController() {
    connect(&m_watcher, &FileWatcher::changed, this, &DocumentController::reload);
}

void DocumentController::open(const Document& document) {
    open([document] { return document; });
}

void DocumentController::open(DocumentSource source) {
    m_gate([this, source = std::move(source)] { load(source, false); });
}

void DocumentController::adopt(const Document& document) {
    m_slot.abandon();
    m_isReload = false;
    finish(document);
}

void DocumentController::replace(Side side, const QString& path) {
    Document document = m_document;
    const ReadOptions shared = document.arguments().both;
    document.file(opposite(side)).forgetContent();
    document.file(side) = CircuitFile::onDisk(path);
    document.file(side).reading = {
        .top = {}, .libraries = shared.libraries, .includeFolders = shared.includeFolders, .defines = shared.defines};
    // The pairing was the user's word on the old files only.
    document.pairing = {};
    open(document);
}

void DocumentController::pairAgain(const Document& document) {
    if (!m_document.pair || document.left.path != m_document.left.path ||
        document.right.path != m_document.right.path || document.title() != m_document.title()) {
        open(document);
        return;
    }
    m_cause = Cause::Pairing;
    load([document] { return document; }, true);
}

void DocumentController::adoptEdit(const Document& document) {
    m_slot.abandon();
    m_isReload = true;
    m_cause = Cause::Edit;
    finish(document);
}

void DocumentController::setDraft(Side side, std::shared_ptr<const std::string> draft) {
    m_document.file(side).draft = std::move(draft);
    Q_EMIT draftChanged();
}

void DocumentController::swapSides() {
    Document document = m_document;
    std::swap(document.left, document.right);
    if (std::optional<PortTable>& table = document.pairing.table) {
        for (NamePairs* rows : {&table->inputs, &table->outputs, &table->latches}) {
            std::ranges::for_each(*rows, [](auto& row) { std::swap(row.first, row.second); });
        }
    }
    open(document);
}

void DocumentController::reload() {
    if (!m_document.pair || (m_isLoading && !m_isReload)) {
        return;
    }
    Document document = m_document;
    document.left.forgetContent();
    document.right.forgetContent();
    m_cause = Cause::Disk;
    load([document] { return document; }, true);
}

void DocumentController::cancel() {
    m_slot.abandon();
    setLoading(false);
}

void DocumentController::load(DocumentSource source, bool isReload) {
    m_isReload = isReload;
    m_slot.start([this, source = std::move(source)](const Job& job) {
        Budget budget(job.stop);
        job.post([this, outcome = loadDocument(source, budget)] { finish(outcome); });
    });
    setLoading(true);
}

void DocumentController::finish(const std::variant<Document, LoadFailure>& outcome) {
    if (const auto* failure = std::get_if<LoadFailure>(&outcome)) {
        LoadFailure told = *failure;
        told.isReload = m_isReload;
        if (!m_isReload && !(told.document.left.path + told.document.right.path).isEmpty()) {
            m_failed = told.document;
        }
        Q_EMIT failed(told);
    } else {
        m_document = std::get<Document>(outcome);
        m_failed.reset();
        std::vector<std::string> paths = m_document.left.paths();
        std::ranges::copy(m_document.right.paths(), std::back_inserter(paths));
        m_watcher.watch(paths);
        Q_EMIT opened(m_isReload);
    }
    setLoading(false);
}

void DocumentController::setLoading(bool isLoading) {
    m_isLoading = isLoading;
    Q_EMIT loadingChanged();
}

} // namespace cutscope
