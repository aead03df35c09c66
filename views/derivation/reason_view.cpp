#include "views/derivation/reason_view.h"

#include "engine/derivation/short_reason.h"
#include "views/drawing/ink.h"
#include "views/models/wording.h"

namespace cutscope {

DerivationReason::DerivationReason(DerivationCursor& cursor) : m_cursor(cursor) {
    setAccessibleName("Reason");
    setFrameShape(QFrame::NoFrame);
    setWordWrap(true);
    setSpacing(3);
    setResizeMode(QListView::Adjust);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setViewportMargins(8, 4, 8, 0);
    connect(this, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        const QVariant line = item != nullptr ? item->data(Qt::UserRole) : QVariant();
        m_cursor.showReasonLine(line.isValid() ? std::optional<std::size_t>(line.toUInt()) : std::nullopt);
    });
    connect(&cursor, &DerivationCursor::restarted, this, &DerivationReason::restart);
    connect(&cursor, &DerivationCursor::stepChanged, this, [this] { setCurrentItem(nullptr); });
}

void DerivationReason::hideEvent(QHideEvent* /*event*/) {
    setCurrentItem(nullptr);
}

void DerivationReason::addPart(const QString& title, const std::vector<Text>& rows) {
    QStringList texts;
    std::ranges::transform(rows, std::back_inserter(texts), [](const Text& row) {
        return printable(fromUtf8(plainText(row))).replace(u' ', QChar::Nbsp);
    });
    if (!texts.isEmpty()) {
        (new QListWidgetItem(title + texts.join(";   "), this))->setFlags(Qt::ItemIsEnabled);
    }
}

void DerivationReason::restart() {
    const QSignalBlocker blocker(this);
    clear();
    const Derivation* derivation = m_cursor.derivation();
    if (derivation == nullptr || !derivation->subject().reason) {
        return;
    }
    const ShortReason& reason = *derivation->subject().reason;
    addPart("Gates:  ", reason.gates);
    addPart("From earlier cuts:  ", reason.premises);
    for (uint line = 0; line < reason.lines.size(); ++line) {
        auto* item = new QListWidgetItem(
            QString("%1.  ").arg(line + 1) + printable(fromUtf8(plainText(reason.lines[line].text))), this);
        item->setData(Qt::UserRole, line);
        item->setToolTip("Click to see this line on the drawing");
    }
}

} // namespace cutscope
