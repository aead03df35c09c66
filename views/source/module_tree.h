#pragma once

#include "engine/difference/source_map.h"

#include <QTreeWidget>

namespace cutscope {

// Both circuits' instances, each with what is proved of it.
class ModuleTree : public QTreeWidget {
    Q_OBJECT

public:
    ModuleTree();

    void setModules(const CircuitPair& pair, std::vector<ModuleSummary> modules);

Q_SIGNALS:
    void picked(const std::vector<cutscope::SignalId>& gates, const QString& name);

protected:
    void changeEvent(QEvent* event) override;

private:
    void paintStates();

    std::vector<ModuleSummary> m_modules;
    std::vector<QTreeWidgetItem*> m_items; // by module
};

} // namespace cutscope
