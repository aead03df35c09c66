#include "app/gui/exporter.h"

#include <QFileDialog>
#include <QSettings>

namespace cutscope {

void Exporter::ask(const ExportJob& job, const QString& fileName, QWidget* parent) {
    const QString suffix = QFileInfo(fileName).suffix();
    auto* dialog = new QFileDialog(parent, "Export the Drawing", QSettings().value("exportFolder").toString(),
                                   suffix.toUpper() + " (*." + suffix + ')');
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(fileName);
    connect(dialog, &QFileDialog::fileSelected, this, [this, job](const QString& path) {
        QSettings().setValue("exportFolder", QFileInfo(path).absolutePath());
        write(job, path);
    });
    dialog->open();
}

void Exporter::write(const ExportJob& job, const QString& path) {
    Q_EMIT notice("Exporting…");
    // The signals reach the window through its event queue.
    m_thread.start([this, job, path] {
        if (const std::optional<QString> error = exportDrawing(job, path)) {
            Q_EMIT failed(*error);
        } else {
            Q_EMIT notice("Exported " + QFileInfo(path).fileName());
        }
    });
}

} // namespace cutscope
