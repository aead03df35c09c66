#include "views/formula/formula_delegate.h"

#include "views/derivation/row_painter.h"
#include "views/drawing/ink.h"
#include "views/drawing/theme.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>
#include <QTreeView>

namespace cutscope {

namespace {
constexpr int rowPadding = 3;
constexpr int mostLinesInARow = 5;
constexpr double hangingIndent = 14;

int lineHeight(const QFont& font) {
    return QFontMetrics(font).height() + 6;
}

QFont formulaRowFont(const QFont& font, const QModelIndex& index) {
    return resizedFont(font, index.parent().isValid() ? 1.0 : 1.1);
}

QString ageText(const QModelIndex& index) {
    if (index.parent().isValid()) {
        return {};
    }
    const bool isNew = index.data(FormulaModel::IsNewRole).toBool();
    return isNew ? QString("new") : "since " + cutLabel(index.data(FormulaModel::FirstCutRole).toInt());
}

QFont ageFont(const QFont& font) {
    return resizedFont(font, 0.88);
}

QRectF ageBox(const QString& age, const QRect& row, const QFont& font) {
    const QFontMetricsF metrics(ageFont(font));
    const double width = age.isEmpty() ? 0 : metrics.horizontalAdvance(age) + 14;
    const double height = metrics.height() + 3;
    return {row.right() - 8 - width, row.top() + rowPadding + (lineHeight(font) - height) / 2, width, height};
}

// How the relation was obtained stands left of its age.
QRectF evidenceBox(const QModelIndex& index, const QRect& row, const QFont& font) {
    const QRectF age = ageBox(ageText(index), row, font);
    const double right = std::min(age.left(), ageBox("since " + cutLabel(99), row, font).left());
    const double width =
        QFontMetricsF(ageFont(font)).horizontalAdvance(index.data(FormulaModel::EvidenceRole).toString());
    return {right - width - 2, age.top(), width + 2, age.height()};
}

using Pieces = std::vector<FormulaDelegate::PlacedToken>;

// The tokens with their widths, split so that a line may break after any piece that ends in a space.
Pieces measuredPieces(const FormulaText& text, const QFontMetricsF& metrics, double height) {
    Pieces pieces;
    for (const FormulaToken& token : text) {
        const QString whole = fromUtf8(token.text);
        const qsizetype split = token.signal == 0 ? whole.lastIndexOf(' ') + 1 : 0;
        for (const QString& part : {whole.left(split), whole.mid(split)}) {
            if (!part.isEmpty()) {
                pieces.push_back({part, token.signal, QRectF(0, 0, metrics.horizontalAdvance(part), height)});
            }
        }
    }
    return pieces;
}

// The width of what should stay on one line from this piece on: a term of a sum, or else a literal.
double unbrokenWidth(const Pieces& pieces, std::size_t first) {
    const QString ending = pieces[first - 1].text.endsWith("∨ ") ? "∨ " : " ";
    double width = pieces[first].box.width();
    for (std::size_t i = first; i + 1 < pieces.size() && !pieces[i].text.endsWith(ending); ++i) {
        width += pieces[i + 1].box.width();
    }
    return width;
}
} // namespace

std::vector<FormulaDelegate::PlacedToken> FormulaDelegate::place(const QModelIndex& index, const QRect& box,
                                                                 const QFont& font) const {
    const QFontMetricsF metrics(formulaRowFont(font, index));
    const int line = lineHeight(font);
    const double ellipsis = metrics.horizontalAdvance("…");
    Pieces pieces = measuredPieces(m_model.text(index), metrics, line);
    QPointF next(box.left() + 3, box.top() + rowPadding);
    double end = evidenceBox(index, box, font).left() - 4;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        const bool mayBreak = i > 0 && pieces[i - 1].text.endsWith(' ') && next.y() + 2 * line <= box.bottom();
        if (mayBreak && next.x() + unbrokenWidth(pieces, i) > end - ellipsis) {
            next = {box.left() + hangingIndent, next.y() + line};
            end = box.right();
        }
        PlacedToken& piece = pieces[i];
        piece.box.moveTopLeft(next);
        next.setX(piece.box.right());
        if (next.x() > end - ellipsis) {
            piece.text =
                metrics.elidedText(piece.text + "…", Qt::ElideRight, std::max(end - piece.box.left(), ellipsis + 1));
            pieces.resize(i + 1);
        }
    }
    return pieces;
}

QRectF FormulaDelegate::explainBox(const QRect& row, const QFont& font) {
    return ageBox("Explain", row, font);
}

void FormulaDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Theme theme = Theme::of(option.palette);
    option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter, option.widget);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setFont(formulaRowFont(option.font, index));
    for (const PlacedToken& token : place(index, option.rect, option.font)) {
        const bool isName = token.signal != 0;
        if (isName && (token.signal == m_selection.hovered() || token.signal == m_selection.state().signal)) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(translucent(theme.selected, 0.25));
            painter->drawRoundedRect(token.box.adjusted(-2, 1, 2, -1), 4, 4);
        }
        painter->setPen(isName ? theme.color(m_model.snapshot().pair->side(token.signal)) : theme.ink);
        painter->drawText(token.box, Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine, token.text);
    }
    const QString age = ageText(index);
    const QRectF box = ageBox(age, option.rect, option.font);
    painter->setFont(ageFont(option.font));
    painter->setPen(theme.mutedInk);
    painter->drawText(evidenceBox(index, option.rect, option.font), Qt::AlignVCenter,
                      index.data(FormulaModel::EvidenceRole).toString());
    if (option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_Selected)) {
        paintRowButton(*painter, explainBox(option.rect, option.font), "Explain", theme);
    } else if (index.data(FormulaModel::IsNewRole).toBool()) {
        paintPill(*painter, box, age, theme.relation);
    } else {
        painter->setPen(theme.mutedInk);
        painter->drawText(box.adjusted(0, 0, -2, 0), Qt::AlignVCenter | Qt::AlignRight, age);
    }
    painter->restore();
}

QSize FormulaDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const auto* tree = static_cast<const QTreeView*>(option.widget);
    const int width = tree->viewport()->width() - tree->indentation() * (index.parent().isValid() ? 2 : 1);
    const int lines = tree->uniformRowHeights() ? 1 : mostLinesInARow;
    const QRect room(0, 0, width, lines * lineHeight(option.font) + 2 * rowPadding);
    return {width, qRound(place(index, room, option.font).back().box.bottom()) + rowPadding};
}

// The labels explain themselves in a tooltip, and a row that is cut short shows its whole text.
bool FormulaDelegate::helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                                const QModelIndex& index) {
    if (index.isValid() && !index.parent().isValid() &&
        event->pos().x() >= evidenceBox(index, option.rect, option.font).left()) {
        return QStyledItemDelegate::helpEvent(event, view, option, index);
    }
    if (!index.isValid() || !place(index, option.rect, option.font).back().text.endsWith("…")) {
        return false;
    }
    QToolTip::showText(event->globalPos(), literalTip(index.data().toString()), view, option.rect);
    return true;
}

} // namespace cutscope
