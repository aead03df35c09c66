#pragma once

#include "views/drawing/export.h"

#include <QObject>
#include <QThreadPool>

namespace cutscope {

// Writes drawings in the background, one after another. Those under way are finished before the program ends.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter() { m_thread.setMaxThreadCount(1); }

    // Asks where to write, suggesting this file name, whose suffix is the format.
    void ask(const ExportJob& job, const QString& fileName, QWidget* parent);

Q_SIGNALS:
    void notice(const QString& text);
    void failed(const QString& message);

private:
    void write(const ExportJob& job, const QString& path);

    QThreadPool m_thread;
};

} // namespace cutscope
