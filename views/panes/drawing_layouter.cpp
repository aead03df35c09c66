#include "views/panes/drawing_layouter.h"

#include "views/models/mishap.h"

namespace cutscope {

DrawingLayouter::DrawingLayouter(QObject* parent) : QObject(parent) {
    m_pool.setMaxThreadCount(1);
}

DrawingLayouter::~DrawingLayouter() {
    cancel();
    m_pool.waitForDone();
}

void DrawingLayouter::cancel() {
    m_stop.request_stop();
    m_stop = {};
    m_pool.clear();
    ++m_job;
    m_busy = false;
}

void DrawingLayouter::request(LayoutRequest request) {
    cancel();
    m_busy = true;
    m_pool.start(guarded([this, request = std::move(request), stop = m_stop.get_token(), job = m_job] {
        QMetaObject::invokeMethod(this, [this, job, layout = layOut(request, stop)] {
            if (job == m_job) {
                m_busy = false;
                Q_EMIT finished(layout);
            }
        });
    }));
}

} // namespace cutscope
