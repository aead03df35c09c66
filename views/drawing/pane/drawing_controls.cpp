#include "views/drawing/pane/drawing_controls.h"

#include "views/drawing/pane/drawing_finder.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace cutscope {

namespace {
QToolButton* controlButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->text().remove(u'&'));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}
} // namespace

DrawingControls::DrawingControls(QWidget& pane)
    : finder(new DrawingFinder(this)), m_pane(pane), m_row(new QHBoxLayout(this)) {
    zoomIn = addCommand("zoomIn", "Zoom &In", {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus}, "+");
    zoomOut = addCommand("zoomOut", "Zoom &Out", {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus}, "−");
    fit = addCommand("fit", "&Fit", {Qt::Key_F, Qt::CTRL | Qt::Key_0});
    connect(addCommand("find", "Find a &Signal", {Qt::CTRL | Qt::Key_F}), &QAction::triggered, this, [this] {
        finder->setFocus(Qt::ShortcutFocusReason);
        finder->selectAll();
    });
    addCommand({}, {}, {});
    hideBuffers = addCommand("hideBuffers", "&Hide Buffers", {Qt::Key_B});
    minimap = addCommand("minimap", "&Minimap", {Qt::Key_M});
    addCommand({}, {}, {});
    focusCone = addCommand("focusCone", "Focus on &Cone", {Qt::Key_C}, "Cone",
                           "Show only the gates behind the selected signal or relation");
    focusCut = addCommand("focusCut", "Focus A&round Cut", {Qt::Key_A}, "Around Cut",
                          "Show only a few levels around the selected cut");
    showEverything = addCommand("showEverything", "Show E&verything", {Qt::Key_E});
    showSlice = addCommand("showSlice", "Slice of a Few &Gates", {Qt::Key_S}, "Slice",
                           "Show only the few gates that matter to this tab, or to the selection");
    for (QAction* action : {hideBuffers, minimap, showSlice}) {
        action->setCheckable(true);
    }
    minimap->setChecked(true);

    m_row->setContentsMargins(4, 2, 4, 2);
    m_row->setSpacing(2);
    m_row->addWidget(finder, 1);
    m_row->addSpacing(6);
    for (QAction* action : {focusCone, focusCut, showSlice, static_cast<QAction*>(nullptr), zoomOut, zoomIn, fit}) {
        action != nullptr ? m_row->addWidget(controlButton(action)) : m_row->addStretch();
    }
}

QAction* DrawingControls::addCommand(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                                     const QString& label, const QString& tip) {
    auto* action = new QAction(text, &m_pane);
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setSeparator(text.isEmpty());
    action->setToolTip(QString("%1 (%2)").arg(tip.isEmpty() ? action->toolTip() : tip, action->shortcut().toString()));
    action->setIconText(label);
    m_pane.addAction(action);
    m_commands << action;
    return action;
}

void DrawingControls::addControl(QAction* action) {
    constexpr int buttonsAtTheEnd = 4;
    m_pane.addAction(action);
    m_commands << action;
    m_row->insertWidget(m_row->count() - buttonsAtTheEnd, controlButton(action));
}

} // namespace cutscope
