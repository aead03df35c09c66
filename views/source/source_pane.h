#pragma once

#include "views/models/job_slot.h"
#include "views/models/selection.h"
#include "views/models/snapshot.h"
#include "views/models/source_files.h"

#include <QWidget>

class QComboBox;

namespace cutscope {

class ModuleTree;
class SourceView;

// The files of both circuits, on the selected gate's line, and their modules. It works only while it is shown.
class SourcePane : public QWidget {
    Q_OBJECT

public:
    explicit SourcePane(Selection& selection);

    void setFiles(SourceFiles files) { m_files = std::move(files); }
    const SourceFiles& files() const { return m_files; }
    void setSnapshot(Snapshot snapshot);
    // The counterexample's values by signal, and its leading suspects. Either may be empty.
    void setDifference(std::vector<bool> values, std::span<const Suspect> leading);

    bool isReady() const { return !isVisible() || !m_snapshot || m_index != nullptr; }
    SourceView* view() const { return m_view; }

Q_SIGNALS:
    // The first of them is selected.
    void signalsPicked(const std::vector<cutscope::SignalId>& picked, const QString& what);
    void closeRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Index {
        Index(std::shared_ptr<const CircuitPair> indexed, const SourceFiles& documents);

        std::shared_ptr<const CircuitPair> pair;
        SourceMap map;
        std::vector<std::shared_ptr<const SourceLines>> files;
    };

    void buildIndex();
    void refreshModules();
    void showFile(int place);
    void followSelection();
    void pickLine(std::uint32_t line);
    void pick(const std::vector<SignalId>& picked, const QString& what);
    void showValues(std::uint32_t line, const QString& name, QPoint position);

    Selection& m_selection;
    Snapshot m_snapshot;
    SourceFiles m_files;
    std::shared_ptr<const Index> m_index;
    std::vector<bool> m_values;
    std::vector<Suspect> m_suspects;
    bool m_isPicking = false;
    QComboBox* m_file;
    SourceView* m_view;
    ModuleTree* m_modules;
    JobSlot m_indexing;
    JobSlot m_summarizing;
};

} // namespace cutscope
