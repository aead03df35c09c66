#include "views/derivation/row_painter.h"

#include "views/drawing/ink.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QPainter>

namespace cutscope {

namespace {
constexpr double rowMargin = 10;
constexpr int oneLine = Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip;

QFont tagFont(const QFont& font) {
    return resizedFont(font, 0.88);
}
} // namespace

QColor nameColor(const DerivationCursor& cursor, Variable variable, const Theme& theme) {
    const std::optional<Side> side = cursor.sideOf(variable);
    return side ? theme.color(*side) : theme.ink;
}

int derivationRowHeight(const QFont& font) {
    return QFontMetrics(font).height() * 3 / 2;
}

RowLayout::RowLayout(DerivationRow row, const QRectF& box, const QFont& font, double gutterWidth, double indent)
    : m_row(std::move(row)), m_font(font), m_box(box) {
    const QFontMetricsF metrics(font);
    const QFontMetricsF small(tagFont(font));
    const double tagWidth =
        m_row.tag.isEmpty() ? 0 : small.horizontalAdvance(m_row.tag) + (m_row.tone == TagTone::Quiet ? 4 : 14);
    m_tagBox = {box.right() - rowMargin - tagWidth, box.center().y() - small.height() / 2 - 1.5, tagWidth,
                small.height() + 3};
    double x = box.left() + rowMargin + (gutterWidth > 0 ? gutterWidth + 8 : 0) + m_row.depth * indent;
    m_foldBox = {x - metrics.height() - 2, box.top(), metrics.height() + 2, box.height()};
    const double end = m_tagBox.left() - 2;
    for (RowPiece& piece : m_row.pieces) {
        piece.text = printable(piece.text);
        const double width = metrics.horizontalAdvance(piece.text);
        const double spare = &piece == &m_row.pieces.back() ? 0 : metrics.horizontalAdvance("…");
        const bool fits = x + width + spare <= end;
        if (!fits) {
            piece.text = metrics.elidedText(piece.text + "…", Qt::ElideRight, end - x + 1);
        }
        m_pieceBoxes.emplace_back(x, box.top(), metrics.horizontalAdvance(piece.text), box.height());
        x += width;
        if (!fits) {
            break;
        }
    }
}

Variable RowLayout::variableAt(QPointF point) const {
    const auto found = std::ranges::find_if(m_pieceBoxes, [&](const QRectF& box) { return box.contains(point); });
    return found == m_pieceBoxes.end() ? 0 : m_row.pieces[found - m_pieceBoxes.begin()].variable;
}

void RowLayout::paint(QPainter& painter, const DerivationCursor& cursor, const Theme& theme) const {
    painter.save();
    if (m_row.isInUse) {
        painter.fillRect(m_box, translucent(theme.selected, 0.16));
        painter.fillRect(QRectF(m_box.topLeft(), QSizeF(3, m_box.height())), theme.selected);
    }
    if (m_row.startsGroup) {
        painter.fillRect(QRectF(m_box.topLeft(), QSizeF(m_box.width(), 1)), theme.faint);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(m_font);
    painter.setPen(theme.mutedInk);
    painter.drawText(m_box.adjusted(rowMargin, 0, 0, 0), oneLine, m_row.gutter);
    paintFoldMark(painter, theme);
    paintTag(painter, theme);
    painter.setFont(m_font);
    painter.setOpacity(m_row.isFaded ? 0.6 : 1);
    for (std::size_t i = 0; i < m_pieceBoxes.size(); ++i) {
        paintPiece(painter, i, nameColor(cursor, m_row.pieces[i].variable, theme), theme);
    }
    painter.restore();
}

// A true literal is boxed and a false one struck out, so that neither rests on colour.
void RowLayout::paintPiece(QPainter& painter, std::size_t index, const QColor& color, const Theme& theme) const {
    const RowPiece& piece = m_row.pieces[index];
    const QRectF& box = m_pieceBoxes[index];
    if (piece.value == true) {
        painter.setPen(theme.exact);
        painter.setBrush(translucent(theme.exact, 0.13));
        painter.drawRoundedRect(box.adjusted(-2.5, 2.5, 2.5, -2.5), 4, 4);
    }
    if (piece.value == false) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(translucent(theme.different, 0.11));
        painter.drawRect(box.adjusted(-2, 3, 2, -3));
    }
    painter.setPen(color);
    painter.drawText(box, oneLine, piece.text);
    if (piece.value == false) {
        // The stroke spares a negation sign, which it would hide.
        const double sign = piece.text.startsWith("¬") ? QFontMetricsF(m_font).horizontalAdvance("¬") : 0;
        painter.setPen(QPen(theme.different, m_box.height() / 15, Qt::SolidLine, Qt::RoundCap));
        const double rise = box.height() / 4;
        painter.drawLine(QLineF(box.left() + sign, box.center().y() + rise, box.right(), box.center().y() - rise));
    }
}

void RowLayout::paintFoldMark(QPainter& painter, const Theme& theme) const {
    if (!m_row.isOpen) {
        return;
    }
    QTransform place = QTransform::fromTranslate(m_foldBox.center().x(), m_foldBox.center().y());
    place.rotate(*m_row.isOpen ? 90 : 0).scale(m_box.height() / 24, m_box.height() / 24);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.mutedInk);
    painter.drawPolygon(place.map(QPolygonF({{-2.5, -4}, {3, 0}, {-2.5, 4}})));
}

void RowLayout::paintTag(QPainter& painter, const Theme& theme) const {
    painter.setFont(tagFont(m_font));
    if (m_row.tone == TagTone::Quiet) {
        painter.setPen(theme.mutedInk);
        painter.drawText(m_tagBox, oneLine | Qt::AlignRight, m_row.tag);
    } else if (m_row.tone == TagTone::Button) {
        paintRowButton(painter, m_tagBox, m_row.tag, theme);
    } else {
        paintPill(painter, m_tagBox, m_row.tag,
                  m_row.tone == TagTone::Target     ? theme.relation
                  : m_row.tone == TagTone::Solution ? theme.exact
                                                    : theme.sound);
    }
}

void paintRowButton(QPainter& painter, const QRectF& box, const QString& text, const Theme& theme) {
    painter.setPen(theme.left);
    painter.setBrush(theme.paper);
    painter.drawRoundedRect(QRectF(box.toRect()).adjusted(0.5, -0.5, -0.5, 0.5), 4, 4);
    painter.drawText(box, Qt::AlignCenter, text);
}

void RowLabel::setRow(DerivationRow row) {
    m_row = std::move(row);
    setAccessibleName(m_row.plain());
    setToolTip(literalTip(m_row.plain()));
    update();
}

QSize RowLabel::sizeHint() const {
    double width = 2 * rowMargin + 8;
    for (const RowPiece& piece : m_row.pieces) {
        width += fontMetrics().horizontalAdvance(piece.text) + 1;
    }
    return {qRound(width), derivationRowHeight(font())};
}

void RowLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    RowLayout(m_row, rect(), font(), fontMetrics().horizontalAdvance(m_widestGutter))
        .paint(painter, m_cursor, Theme::of(palette()));
}

} // namespace cutscope
