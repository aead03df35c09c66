#pragma once

#include "views/drawing/export.h"
#include "views/drawing/scene.h"

namespace cutscope {

// An exported page: the verdict of a pair that is not equivalent, the slice, the drawing, and the selected cut's
// formula. The job must outlive it.
class Sheet {
public:
    explicit Sheet(const ExportJob& job, bool hasHeadline = true);

    QSize size() const { return m_size; }
    const QString& title() const { return m_title; }
    void paint(QPainter& painter) const;

private:
    void setFormula();
    void paintHeadline(QPainter& painter) const;
    void paintCut(QPainter& painter) const;

    const ExportJob& m_job;
    std::shared_ptr<const Layout> m_layout;
    Viewport m_view;
    QSize m_size;
    QString m_title;
    QStringList m_headline;
    int m_sliceTop = 0;
    QStringList m_lines;
    int m_lineWidth = 0;
    int m_rowCount = 0;
};

} // namespace cutscope
