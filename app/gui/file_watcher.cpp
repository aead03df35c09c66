#include "app/gui/file_watcher.h"

#include <QFileInfo>

namespace cutscope {

FileWatcher::FileWatcher() {
    m_rest.setSingleShot(true);
    m_rest.setInterval(200);
    connect(&m_rest, &QTimer::timeout, this, &FileWatcher::changed);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this] {
        watchAgain();
        m_rest.start();
    });
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (watchAgain()) {
            m_rest.start();
        }
    });
}

void FileWatcher::watch(QStringList paths) {
    m_rest.stop();
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty()) {
        m_watcher.removePaths(watched);
    }
    paths.removeAll(QString());
    m_paths = std::move(paths);
    for (const QString& path : std::as_const(m_paths)) {
        m_watcher.addPath(QFileInfo(path).absolutePath());
    }
    watchAgain();
}

// Qt forgets a file that is removed or replaced. Its folder tells when it is back.
bool FileWatcher::watchAgain() {
    bool isBack = false;
    for (const QString& path : std::as_const(m_paths)) {
        if (!m_watcher.files().contains(path) && QFileInfo(path).isFile()) {
            isBack = m_watcher.addPath(path) || isBack;
        }
    }
    return isBack;
}

} // namespace cutscope
