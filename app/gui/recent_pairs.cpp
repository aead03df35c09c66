#include "app/gui/recent_pairs.h"

#include <QSettings>

namespace cutscope {

namespace {
constexpr int mostRecentPairs = 8;
} // namespace

std::vector<Document> recentPairs() {
    QSettings settings;
    std::vector<Document> pairs;
    const int count = std::min(settings.beginReadArray("recent"), mostRecentPairs);
    for (int i = 0; i < count; ++i) {
        settings.setArrayIndex(i);
        pairs.push_back(Document::onDisk(settings.value("left").toString(), settings.value("right").toString(),
                                         settings.value("byOrder").toBool() ? PortMatch::Order : PortMatch::Name));
        const QStringList tops = settings.value("tops").toStringList();
        pairs.back().left.reading = {tops.value(0).toStdString(), settings.value("yosys").toBool()};
        pairs.back().right.reading = {tops.value(1).toStdString(), settings.value("yosys").toBool()};
    }
    return pairs;
}

void rememberPair(const Document& document) {
    if (document.left.path.isEmpty() || document.right.path.isEmpty()) {
        return;
    }
    std::vector<Document> pairs = recentPairs();
    std::erase_if(pairs, [&](const Document& other) {
        return other.left.path == document.left.path && other.right.path == document.right.path;
    });
    pairs.insert(pairs.begin(), document);
    QSettings settings;
    settings.beginWriteArray("recent");
    for (int i = 0; i < std::ssize(pairs) && i < mostRecentPairs; ++i) {
        settings.setArrayIndex(i);
        settings.setValue("left", pairs[i].left.path);
        settings.setValue("right", pairs[i].right.path);
        settings.setValue("byOrder", pairs[i].pairing.match == PortMatch::Order);
        settings.setValue("tops", QStringList{QString::fromStdString(pairs[i].left.reading.top),
                                              QString::fromStdString(pairs[i].right.reading.top)});
        settings.setValue("yosys", pairs[i].left.reading.yosys);
    }
    settings.endArray();
}

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void rememberFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", paths.mid(0, mostRecentPairs));
}

void forgetRecent() {
    QSettings().remove("recentFiles");
    QSettings().remove("recent");
}

} // namespace cutscope
