#include "views/widgets/snug_tabs.h"

#include <QStyle>
#include <QTabBar>

namespace cutscope {

namespace {
class SnugTabBar : public QTabBar {
protected:
    QSize tabSizeHint(int tab) const override {
        const QSize usual = QTabBar::tabSizeHint(tab);
        const int snug =
            fontMetrics().horizontalAdvance(tabText(tab)) + style()->pixelMetric(QStyle::PM_TabBarTabHSpace) + 3;
        return {std::min(usual.width(), snug), usual.height()};
    }
};
} // namespace

SnugTabs::SnugTabs(QWidget* parent) : QTabWidget(parent) {
    setTabBar(new SnugTabBar);
    setDocumentMode(true);
    tabBar()->setExpanding(false);
}

} // namespace cutscope
