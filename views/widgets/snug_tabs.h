#pragma once

#include <QTabWidget>

namespace cutscope {

// Each tab is only as wide as its title needs, so that five fit beside the drawing.
class SnugTabs : public QTabWidget {
public:
    explicit SnugTabs(QWidget* parent = nullptr);
};

} // namespace cutscope
