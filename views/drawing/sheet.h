#pragma once

#include "views/drawing/export.h"
#include "views/drawing/scene.h"

namespace cutscope {

// An exported page: the drawing, and under it the selected cut's formula. The job must outlive it.
class Sheet {
public:
    explicit Sheet(const ExportJob& job);

    QSize size() const { return m_size; }
    const QString& title() const { return m_title; }
    void paint(QPainter& painter) const;

private:
    void setFormula();

    const ExportJob& m_job;
    std::shared_ptr<const Layout> m_layout;
    Viewport m_view;
    QSize m_size;
    QString m_title;
    QStringList m_lines;
    int m_lineWidth = 0;
    int m_rowCount = 0;
};

} // namespace cutscope
