#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace cutscope {

// Tells when one of some files has changed and come to rest, also where an editor replaces it with a new one.
class FileWatcher : public QObject {
    Q_OBJECT

public:
    FileWatcher();

    // Empty paths are skipped.
    void watch(QStringList paths);

Q_SIGNALS:
    void changed();

private:
    bool watchAgain();

    QStringList m_paths;
    QFileSystemWatcher m_watcher;
    QTimer m_rest;
};

} // namespace cutscope
