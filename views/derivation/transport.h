#pragma once

#include "views/models/derivation_cursor.h"

#include <QTimer>
#include <QWidget>

class QAbstractButton;
class QBoxLayout;
class QComboBox;
class QLabel;
class QToolButton;

namespace cutscope {

// The controls that move a cursor. Their keys work wherever the focus is in the widget that takes actions().
class DerivationTransport : public QWidget {
public:
    explicit DerivationTransport(DerivationCursor& cursor);

    void setSpeedVisible(bool visible);

protected:
    void changeEvent(QEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    using Destination = std::function<std::optional<Step>(const Derivation&, Step)>;
    struct Move {
        QAction* action;
        Destination destination;
    };

    QAction* addControl(QBoxLayout& row, const QString& name, const QString& text, const QIcon& icon,
                        const QKeySequence& key);
    void addMoves(QBoxLayout& row);
    void addPlayer(QBoxLayout& row);
    void setPlaying(bool playing);
    void playOn();
    void refresh();

    DerivationCursor& m_cursor;
    std::vector<Move> m_moves;
    std::vector<QAbstractButton*> m_buttons;
    QAction* m_play = nullptr;
    QComboBox* m_speed;
    QLabel* m_position;
    QToolButton* m_stop;
    QLabel* m_cap;
    QTimer m_player;
};

} // namespace cutscope
