#pragma once

#include "engine/support/output_file.h"
#include "views/drawing/export.h"
#include "views/models/job_slot.h"

namespace cutscope {

// Writes exports in the background. Those under way are finished before the program ends.
class Exporter : public QObject {
    Q_OBJECT

public:
    // Asks where to write, suggesting this file name, whose suffix is the format.
    void ask(const QString& fileName, QWidget* parent, std::function<void(const QString&)> chosen);
    void write(const QString& path, const ExportJob& job);
    // `content` is called in the background. The remark ends the notice that the file is written.
    void write(const QString& path, std::function<std::string()> content, const QString& remark = {});
    void stream(const QString& path, std::function<void(OutputFile&)> fill, const QString& remark = {});

Q_SIGNALS:
    void notice(const QString& text);
    void failed(const QString& message);

private:
    // The work returns what went wrong.
    void start(const QString& path, const QString& remark, std::function<std::optional<QString>()> work);

    JobSlot m_slot;
};

} // namespace cutscope
