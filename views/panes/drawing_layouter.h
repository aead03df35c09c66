#pragma once

#include "views/drawing/layout.h"

#include <QObject>
#include <QThreadPool>

namespace cutscope {

// Lays out on a thread of its own. A new request stops the one before it, whose layout is then never reported.
class DrawingLayouter : public QObject {
    Q_OBJECT

public:
    explicit DrawingLayouter(QObject* parent);
    ~DrawingLayouter() override;

    void request(LayoutRequest request);
    void cancel();
    bool isBusy() const { return m_busy; }

Q_SIGNALS:
    void finished(const std::shared_ptr<const cutscope::Layout>& layout);

private:
    std::stop_source m_stop;
    std::uint64_t m_job = 0;
    bool m_busy = false;
    QThreadPool m_pool;
};

} // namespace cutscope
