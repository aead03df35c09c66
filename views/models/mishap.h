#pragma once

#include <QObject>

#include <functional>

namespace cutscope {

// Tells of an exception that nothing nearer could handle, such as running out of memory. It has no state.
class Mishaps : public QObject {
    Q_OBJECT

public:
    static Mishaps& instance();

Q_SIGNALS:
    void happened(const QString& message);
};

// Runs the work. Gives a message if it throws, and else an empty one.
QString mishapIn(const std::function<void()>& work);
// On the GUI thread. An empty message is no mishap.
void reportMishap(const QString& message);

} // namespace cutscope
