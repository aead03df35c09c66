#include "app/gui/pages/exporter.h"

#include "views/models/wording.h"

#include <QFileDialog>
#include <QSettings>

namespace cutscope {

void Exporter::ask(const QString& fileName, QWidget* parent, std::function<void(const QString&)> chosen) {
    const QString suffix = QFileInfo(fileName).suffix();
    auto* dialog = new QFileDialog(parent, "Export", QSettings().value("exportFolder").toString(),
                                   suffix.toUpper() + " (*." + suffix + ')');
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(fileName);
    const auto take = [chosen = std::move(chosen)](const QString& path) {
        QSettings().setValue("exportFolder", QFileInfo(path).absolutePath());
        chosen(path);
    };
    connect(dialog, &QFileDialog::fileSelected, this, take, Qt::QueuedConnection);
    dialog->open();
}

void Exporter::write(const QString& path, const ExportJob& job) {
    start(path, {}, [job, path] { return exportDrawing(job, path); });
}

void Exporter::write(const QString& path, std::function<std::string()> content, const QString& remark) {
    stream(
        path, [content = std::move(content)](OutputFile& file) { file.write(content()); }, remark);
}

void Exporter::stream(const QString& path, std::function<void(OutputFile&)> fill, const QString& remark) {
    start(path, remark, [path, fill = std::move(fill)]() -> std::optional<QString> {
        try {
            OutputFile file(QFile::encodeName(path).toStdString());
            fill(file);
            file.commit();
            return std::nullopt;
        } catch (const std::exception& error) {
            return fromUtf8(error.what());
        }
    });
}

void Exporter::start(const QString& path, const QString& remark, std::function<std::optional<QString>()> work) {
    Q_EMIT notice("Exporting…");
    m_slot.startBeside([this, path, remark, work = std::move(work)](const Job& job) {
        job.post([this, path, remark, error = work()] {
            if (error) {
                Q_EMIT failed(*error);
            } else {
                Q_EMIT notice("Exported " + QFileInfo(path).fileName() + remark);
            }
        });
    });
}

} // namespace cutscope
