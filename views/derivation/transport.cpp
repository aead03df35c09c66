#include "views/derivation/transport.h"

#include "engine/derivation/navigation.h"
#include "views/derivation/step_slider.h"
#include "views/derivation/transport_icons.h"
#include "views/widgets/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QPushButton>
#include <QToolButton>

namespace cutscope {

namespace {
QAbstractButton* flatButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    return button;
}

// The two buttons that a newcomer needs stand out.
QAbstractButton* framedButton(QAction* action) {
    auto* button = new QPushButton(action->text());
    button->setToolTip(action->toolTip());
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    return button;
}
} // namespace

DerivationTransport::DerivationTransport(DerivationCursor& cursor)
    : m_cursor(cursor), m_speed(new QComboBox), m_position(plainLabel({}, QPalette::PlaceholderText)),
      m_stop(new QToolButton), m_cap(plainLabel()) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(2);
    addMoves(*buttons);
    buttons->addStretch();
    addPlayer(*buttons);

    m_position->setObjectName("position");
    m_position->setWordWrap(false);
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_cap->setObjectName("cap");
    m_stop->setObjectName("stopSolver");
    m_stop->setText("Stop");
    m_stop->setToolTip("Stop the solver, and keep its steps so far");
    auto* line = new QHBoxLayout;
    line->setSpacing(6);
    line->addWidget(new StepSlider(cursor), 1);
    line->addWidget(m_position);
    line->addWidget(m_stop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 4, 10, 3);
    column->setSpacing(2);
    column->addLayout(buttons);
    column->addLayout(line);
    column->addWidget(m_cap);

    connect(m_stop, &QToolButton::clicked, &cursor, &DerivationCursor::stopRequested);
    connect(&cursor, &DerivationCursor::restarted, this, [this] { setPlaying(false); });
    connect(&cursor, &DerivationCursor::stepChanged, this, &DerivationTransport::refresh);
    connect(&cursor, &DerivationCursor::grown, this, &DerivationTransport::refresh);
    refresh();
}

QAction* DerivationTransport::addControl(QBoxLayout& row, const QString& name, const QString& text, const QIcon& icon,
                                         const QKeySequence& key) {
    QAction* action = addAction(icon, text, key);
    action->setObjectName(name);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setToolTip(text + " (" + key.toString(QKeySequence::NativeText) + ')');
    QAbstractButton* button = icon.isNull() ? framedButton(action) : flatButton(action);
    button->setObjectName(name);
    button->setFocusPolicy(Qt::NoFocus);
    button->setIconSize({18, 18});
    m_buttons.push_back(button);
    row.addWidget(button);
    return action;
}

void DerivationTransport::addMoves(QBoxLayout& row) {
    const auto add = [&](const QString& name, const QString& text, const QIcon& icon, const QKeySequence& key,
                         const Destination& destination) {
        m_moves.push_back({addControl(row, name, text, icon, key), destination});
        connect(m_moves.back().action, &QAction::triggered, this, [this, destination] {
            setPlaying(false);
            m_cursor.goTo(destination(*m_cursor.derivation(), m_cursor.step()).value_or(m_cursor.step()));
        });
    };
    add("firstStep", "To the start", transportIcon(TransportSign::End, true), Qt::Key_Home,
        [](const Derivation&, Step) { return Step{0}; });
    add("previousClause", "To the last added clause", transportIcon(TransportSign::AddedClause, true),
        Qt::CTRL | Qt::Key_Left, previousAddedClause);
    add("stepBackOver", "Back over a branch or a target level", transportIcon(TransportSign::Over, true),
        Qt::SHIFT | Qt::Key_Left, stepBackOver);
    add("stepBack", "Back", {}, Qt::Key_Left, [](const Derivation&, Step step) { return step > 0 ? step - 1 : 0; });
    add("stepForward", "Next Step", {}, Qt::Key_Right,
        [](const Derivation& derivation, Step step) { return std::min(step + 1, derivation.lastStep()); });
    add("stepOver", "Over a branch or a target level", transportIcon(TransportSign::Over), Qt::SHIFT | Qt::Key_Right,
        stepOver);
    add("nextClause", "To the next added clause", transportIcon(TransportSign::AddedClause), Qt::CTRL | Qt::Key_Right,
        nextAddedClause);
    add("lastStep", "To the end", transportIcon(TransportSign::End), Qt::Key_End,
        [](const Derivation& derivation, Step) { return derivation.lastStep(); });
}

void DerivationTransport::addPlayer(QBoxLayout& row) {
    m_play = addControl(row, "play", "Play or pause", transportIcon(TransportSign::Play), Qt::Key_Space);
    m_speed->setObjectName("speed");
    m_speed->setAccessibleName("Speed");
    m_speed->setToolTip("How fast the steps are played");
    for (const auto& [name, milliseconds] : {std::pair{"Slow", 5000}, {"Steady", 2000}, {"Brisk", 500}, {"Fast", 50}}) {
        m_speed->addItem(name, milliseconds);
    }
    row.addWidget(m_speed);
    connect(m_speed, &QComboBox::currentIndexChanged, this,
            [this] { m_player.setInterval(m_speed->currentData().toInt()); });
    m_speed->setCurrentIndex(1);
    connect(&m_player, &QTimer::timeout, this, &DerivationTransport::playOn);
    connect(m_play, &QAction::triggered, this, [this] {
        setPlaying(!m_player.isActive());
        if (m_player.isActive()) {
            const bool isOver = m_cursor.step() == m_cursor.lastStep() && !m_cursor.isGrowing();
            m_cursor.goTo(isOver ? 0 : m_cursor.step() + 1);
        }
    });
}

void DerivationTransport::setSpeedVisible(bool visible) {
    m_speed->setVisible(visible);
}

// The signs grow with the type, as when presenting.
void DerivationTransport::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        const int side = std::max(18, fontMetrics().height());
        for (QAbstractButton* button : m_buttons) {
            button->setIconSize({side, side});
        }
    }
}

void DerivationTransport::hideEvent(QHideEvent* /*event*/) {
    setPlaying(false);
}

void DerivationTransport::setPlaying(bool playing) {
    if (playing) {
        m_player.start();
    } else {
        m_player.stop();
    }
    m_play->setIcon(transportIcon(playing ? TransportSign::Pause : TransportSign::Play));
}

void DerivationTransport::playOn() {
    m_cursor.goTo(m_cursor.step() + 1);
    if (m_cursor.step() == m_cursor.lastStep() && !m_cursor.isGrowing()) {
        setPlaying(false);
    }
}

void DerivationTransport::refresh() {
    const Derivation* derivation = m_cursor.derivation();
    const Step step = m_cursor.step();
    for (const Move& move : m_moves) {
        move.action->setEnabled(derivation != nullptr && move.destination(*derivation, step).value_or(step) != step);
    }
    m_play->setEnabled(derivation != nullptr);
    const QLocale english(QLocale::English);
    const QString last = english.toString(m_cursor.lastStep());
    const QString position = m_cursor.isGrowing() ? "Step %1 of %2 so far" : "Step %1 of %2";
    m_position->setText(position.arg(english.toString(step), last));
    m_position->setMinimumWidth(fontMetrics().horizontalAdvance(position.arg(last, last)) + 2);
    m_stop->setVisible(m_cursor.isGrowing());
    m_cap->setText("The record is full, so the solver was stopped. Nothing after step " + last +
                   " is recorded, and H may be incomplete.");
    m_cap->setVisible(derivation != nullptr && derivation->droppedEvents() > 0);
}

} // namespace cutscope
