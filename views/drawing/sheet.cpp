#include "views/drawing/sheet.h"

#include "engine/relaxation/formula_text.h"
#include "views/drawing/describe.h"
#include "views/drawing/ink.h"
#include "views/drawing/slice/slice_painter.h"
#include "views/models/wording.h"

namespace cutscope {
namespace {

constexpr int sheetMargin = 14;
constexpr int narrowestSheet = 560;
constexpr int formulaFontSize = 14;
constexpr int formulaLineHeight = 21;
constexpr int formulaGap = 32;
constexpr int captionHeight = 38;
constexpr int mostFormulaRows = 20;
constexpr int narrowestFormulaColumn = 190;
constexpr int widestFormulaLine = 640;
constexpr std::size_t sheetEffort = 24000;

// Full size if that is not too large, smaller while names can be read, and else an overview.
QSizeF drawingSizeFor(QSizeF world) {
    const QSizeF bounded = world.scaled(6000, 4000, Qt::KeepAspectRatio).boundedTo(world);
    return bounded.width() >= symbolZoom * world.width() ? bounded : (world * symbolZoom).boundedTo({2400, 1350});
}

// Breaks before a disjunction where that is enough, and else at any space.
QStringList wrapped(const QString& text, const QFontMetrics& metrics, int width) {
    const QString indent(6, QChar::Nbsp);
    QStringList lines{QString()};
    for (const QString& term : QString(text).replace(" ∨ ", "\n∨ ").split(u'\n')) {
        for (const QString& piece :
             metrics.horizontalAdvance(indent + term) <= width ? QStringList{term} : term.split(u' ')) {
            if (lines.back().isEmpty()) {
                lines.back() = piece;
            } else if (metrics.horizontalAdvance(lines.back() + u' ' + piece) <= width) {
                lines.back() += u' ' + piece;
            } else {
                lines << indent + piece;
            }
        }
    }
    return lines;
}

} // namespace

Sheet::Sheet(const ExportJob& job, bool hasHeadline)
    : m_job(job), m_layout(job.showsCut ? layOut({job.snapshot.pair, job.snapshot.result->cuts, job.focus}) : nullptr),
      m_title(pairTitle(*job.snapshot.pair)) {
    const Verdict verdict = job.snapshot.result->verdict;
    if (hasHeadline && verdict != Verdict::Equivalent) {
        m_headline = {verdictSign(verdict) + u' ' + capitalized(fromUtf8(verdictName(verdict))), m_title};
        m_headline << (job.difference ? describeDifference(*job.snapshot.pair, *job.difference) : QStringList());
    }
    m_sliceTop = sheetMargin + static_cast<int>(m_headline.size()) * formulaLineHeight +
                 (m_headline.isEmpty() ? 0 : sheetMargin);
    const QSize slice = job.slice ? job.slice->bounds.size() : QSize(0, 0);
    const int top = m_sliceTop + (job.slice ? slice.height() + sheetMargin : 0);
    m_size = {std::max(narrowestSheet, slice.width() + 2 * sheetMargin), top};
    if (!m_layout) {
        return;
    }
    const QSizeF size = drawingSizeFor(m_layout->size);
    const double width = size.width() + sceneMargins.left() + sceneMargins.right() + 2 * sheetMargin;
    m_size.setWidth(std::max(m_size.width(), qCeil(width)));
    const QPointF corner(std::floor((m_size.width() - width) / 2) + sceneMargins.left(), sceneMargins.top());
    m_view = Viewport(QRectF(corner + QPointF(sheetMargin, top), size), m_layout->size);
    setFormula();
    m_size.setHeight(qCeil(m_view.area().bottom()) + captionHeight + m_rowCount * formulaLineHeight + 2 * sheetMargin +
                     (job.overlay.showsProblem ? problemLegendHeight : 0));
}

// As many relations as fit in a few rows, in as many columns as the widest of them allows.
void Sheet::setFormula() {
    const CheckResult& result = *m_job.snapshot.result;
    const std::vector<std::size_t> formula = result.formulaOf(m_job.selection.cut);
    const QFontMetrics metrics(drawingFont(formulaFontSize));
    const int room = m_size.width() - 2 * sheetMargin + formulaGap;
    m_lineWidth = narrowestFormulaColumn;
    std::size_t shown = 0;
    for (; shown < formula.size(); ++shown) {
        const std::string text = joined(relationText(*m_job.snapshot.pair, result.relations[formula[shown]]));
        const QStringList lines =
            wrapped(printable(QString::fromStdString(text)), metrics, std::min(room - formulaGap, widestFormulaLine));
        int width = m_lineWidth;
        for (const QString& line : lines) {
            width = std::min(room, std::max(width, metrics.horizontalAdvance(line) + formulaGap));
        }
        if (m_lines.size() + lines.size() >= room / width * mostFormulaRows) {
            break;
        }
        m_lines << lines;
        m_lineWidth = width;
    }
    if (formula.empty()) {
        m_lines << QStringLiteral("true (no clauses)");
    } else if (const std::size_t rest = formula.size() - shown; rest > 0) {
        m_lines << QStringLiteral("and %1 more relation%2").arg(rest).arg(rest == 1 ? "" : "s");
    }
    const int columns = room / m_lineWidth;
    m_rowCount = static_cast<int>((m_lines.size() + columns - 1) / columns);
}

void Sheet::paint(QPainter& painter) const {
    painter.fillRect(QRect({}, m_size), m_job.theme.paper);
    paintHeadline(painter);
    if (m_job.slice) {
        const QRect bounds = m_job.slice->bounds;
        painter.save();
        painter.translate(QPoint((m_size.width() - bounds.width()) / 2, m_sliceTop) - bounds.topLeft());
        paintSlice(painter, {*m_job.slice, m_job.overlay.offer.values, m_job.overlay.badges, m_job.theme});
        painter.restore();
    }
    if (m_layout) {
        paintCut(painter);
    }
}

void Sheet::paintHeadline(QPainter& painter) const {
    for (int line = 0; line < m_headline.size(); ++line) {
        const QRect box(sheetMargin, sheetMargin + line * formulaLineHeight, m_size.width() - 2 * sheetMargin,
                        formulaLineHeight);
        painter.setFont(drawingFont(line == 0 ? formulaFontSize + 4 : formulaFontSize - 1, line == 0));
        painter.setPen(line == 0   ? m_job.theme.color(m_job.snapshot.result->verdict)
                       : line == 1 ? m_job.theme.mutedInk
                                   : m_job.theme.ink);
        drawFitted(painter, box, Qt::AlignLeft,
                   QFontMetrics(painter.font()).elidedText(m_headline[line], Qt::ElideMiddle, box.width()));
    }
}

void Sheet::paintCut(QPainter& painter) const {
    const Theme& theme = m_job.theme;
    const CheckResult& result = *m_job.snapshot.result;
    Scene scene{*m_layout, result, m_job.selection, m_job.overlay, m_view, theme, 0, m_job.showBuffers};
    if (m_view.zoom() >= symbolZoom) {
        scene.effort = sheetEffort;
    }
    paintScene(painter, scene);
    const double top = std::ceil(scene.frame().bottom() - sceneMargins.bottom()) + sheetMargin;
    QRectF caption(sheetMargin, top + 4, m_size.width() - 2 * sheetMargin, captionHeight - 8);
    painter.fillRect(QRectF(sheetMargin, top, caption.width(), 1), theme.faint);
    painter.setFont(drawingFont(formulaFontSize + 1, true));
    painter.setPen(theme.relation);
    const QString heading = describeCut(result, m_job.selection.cut);
    drawFitted(painter, caption, Qt::AlignLeft, heading);
    caption.setLeft(caption.left() + QFontMetricsF(painter.font()).horizontalAdvance(heading) + formulaGap);
    painter.setFont(drawingFont(formulaFontSize - 2));
    painter.setPen(theme.mutedInk);
    const QString focus = describeFocus(*m_layout);
    drawFitted(painter, caption, Qt::AlignRight,
               QFontMetricsF(painter.font())
                   .elidedText(focus.isEmpty() ? m_title : focus + u' ' + m_title, Qt::ElideRight, caption.width()));
    painter.setFont(drawingFont(formulaFontSize));
    painter.setPen(theme.ink);
    for (int line = 0; line < m_lines.size(); ++line) {
        const QRect box(sheetMargin + line / m_rowCount * m_lineWidth,
                        qRound(top) + captionHeight + line % m_rowCount * formulaLineHeight,
                        m_lineWidth - formulaGap + 2, formulaLineHeight);
        drawFitted(painter, box, Qt::AlignLeft, m_lines[line]);
    }
}

} // namespace cutscope
