#pragma once

#include "views/models/derivation_cursor.h"

#include <QListWidget>

namespace cutscope {

// The short reason for a clause: its gates, its premises, and its lines, each of which can be shown on the drawing.
class DerivationReason : public QListWidget {
public:
    explicit DerivationReason(DerivationCursor& cursor);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void restart();
    void addPart(const QString& title, const std::vector<Text>& rows);

    DerivationCursor& m_cursor;
};

} // namespace cutscope
