#include "views/source/module_tree.h"

#include "views/drawing/ink.h"
#include "views/drawing/theme.h"
#include "views/models/wording.h"

#include <QEvent>
#include <QFileInfo>
#include <QHeaderView>

namespace cutscope {

ModuleTree::ModuleTree() {
    setObjectName(QStringLiteral("moduleTree"));
    setAccessibleName(tr("Modules"));
    setFrameShape(QFrame::NoFrame);
    setUniformRowHeights(true);
    setColumnCount(3);
    setHeaderHidden(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    const auto pick = [this](const QTreeWidgetItem* item) {
        const std::vector<SignalId> gates = m_modules[item->data(0, Qt::UserRole).toULongLong()].shown;
        if (!gates.empty()) {
            Q_EMIT picked(gates, item->text(0));
        }
    };
    connect(this, &QTreeWidget::itemClicked, this, pick);
    connect(this, &QTreeWidget::itemActivated, this, pick);
}

void ModuleTree::setModules(const CircuitPair& pair, std::vector<ModuleSummary> modules) {
    clear();
    m_items.clear();
    m_modules = std::move(modules);
    for (const ModuleSummary& module : m_modules) {
        const QString name = module.parent ? fromUtf8(module.instance) + " (" + fromUtf8(module.type) + ')'
                                           : (module.side == Side::Left ? "N′ " : "N″ ") +
                                                 QFileInfo(fromUtf8(pair.source(module.side))).fileName();
        const QString state = module.state == ModuleState::Proved ? tr("✓ proved")
                              : module.state == ModuleState::Open ? tr("? not proved")
                                                                  : tr("≠ holds a suspect");
        auto* item = new QTreeWidgetItem({printable(name), counted(module.gateCount, "gate"), state});
        item->setData(0, Qt::UserRole, qulonglong{m_items.size()});
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        module.parent ? m_items[*module.parent]->addChild(item) : addTopLevelItem(item);
        item->setExpanded(!module.parent || module.state == ModuleState::Suspected);
        m_items.push_back(item);
    }
    paintStates();
}

void ModuleTree::paintStates() {
    const Theme theme = Theme::of(palette());
    const std::array colors{theme.exact, theme.mutedInk, theme.different};
    for (std::size_t index = 0; index < m_items.size(); ++index) {
        m_items[index]->setForeground(1, theme.mutedInk);
        m_items[index]->setForeground(2, colors[static_cast<std::size_t>(m_modules[index].state)]);
    }
}

void ModuleTree::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        paintStates();
    }
    QTreeWidget::changeEvent(event);
}

} // namespace cutscope
