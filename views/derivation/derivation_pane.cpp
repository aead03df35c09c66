#include "views/derivation/derivation_pane.h"

#include "views/derivation/sentence.h"
#include "views/derivation/transport.h"
#include "views/derivation/views_tabs.h"
#include "views/widgets/labels.h"

#include <QBoxLayout>

namespace cutscope {

DerivationPane::DerivationPane(DerivationCursor& cursor, QWidget* parent)
    : QWidget(parent), m_cursor(cursor), m_transport(new DerivationTransport(cursor)),
      m_sentence(new DerivationSentence(cursor)), m_views(new DerivationViews(cursor)), m_body(new QWidget),
      m_empty(plainLabel("The steps of a derivation appear here.", QPalette::PlaceholderText)) {
    setAccessibleName("Derivation");
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setFocusPolicy(Qt::StrongFocus);
    m_empty->setObjectName("emptyText");
    m_empty->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    m_empty->setMargin(24);
    m_views->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(m_body);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_transport);
    column->addWidget(m_sentence);
    column->addWidget(m_views, 1);
    auto* either = new QVBoxLayout(this);
    either->setContentsMargins({});
    either->addWidget(m_body);
    either->addWidget(m_empty);

    addActions(m_transport->actions());
    for (int place = 0; place < m_views->count(); ++place) {
        addAction(QString(), QKeySequence(Qt::Key_1 + place), this, [this, place] {
            m_views->showNthView(place);
        })->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    }
    // After a click on a control that takes no focus, the keys should step too.
    for (const QAction* action : m_transport->actions()) {
        connect(action, &QAction::triggered, this, [this] {
            if (!isAncestorOf(window()->focusWidget())) {
                setFocus();
            }
        });
    }
    connect(m_views->premises(), &DerivationPremises::requested, this, &DerivationPane::premiseRequested);
    connect(&cursor, &DerivationCursor::stopRequested, this, &DerivationPane::stopRequested);
    connect(&cursor, &DerivationCursor::restarted, this, &DerivationPane::refresh);
    refresh();
}

QString DerivationPane::viewName() const {
    return m_views->viewName();
}

void DerivationPane::showView(const QString& name) {
    m_views->showView(name);
}

bool DerivationPane::isDrawn() const {
    return m_views->isDrawn();
}

void DerivationPane::setPresenting(bool presenting) {
    m_transport->setSpeedVisible(!presenting);
    m_views->steps()->setFiltersVisible(!presenting);
}

void DerivationPane::setConcealed(bool isConcealed) {
    m_transport->setHidden(isConcealed);
    m_views->setConcealed(isConcealed);
}

void DerivationPane::setEmptyText(const QString& text) {
    m_empty->setText(text);
}

void DerivationPane::refresh() {
    const bool isEmpty = m_cursor.derivation() == nullptr;
    if (isEmpty && m_body->isAncestorOf(window()->focusWidget())) {
        setFocus();
    }
    m_body->setVisible(!isEmpty);
    m_empty->setVisible(isEmpty);
}

} // namespace cutscope
