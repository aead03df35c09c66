#pragma once

#include "engine/difference/suspects.h"

#include <QListWidget>

namespace cutscope {

// The suspects by rank, each with its line of source and what would repair it.
class SuspectList : public QListWidget {
    Q_OBJECT

public:
    SuspectList();

    void setSuspects(const CircuitPair& pair, std::span<const Suspect> ranked);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

Q_SIGNALS:
    void picked(std::size_t rank);
};

} // namespace cutscope
