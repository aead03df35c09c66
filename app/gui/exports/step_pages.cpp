#include "app/gui/exports/step_pages.h"

#include "app/gui/exports/slides.h"
#include "app/gui/exports/stepped_page.h"
#include "engine/derivation/navigation.h"
#include "engine/derivation/phrase.h"
#include "views/derivation/graphs/graph_painter.h"
#include "views/drawing/theme.h"
#include "views/drawing/web_page.h"
#include "views/models/wording.h"

#include <utility>

namespace cutscope {

namespace {
constexpr std::size_t mostClausesOnAPage = 16;

QString clauseLine(const Derivation& derivation, ClauseId clause, Step step) {
    return fromUtf8(plainText(Naming(derivation, step).clause(clause)));
}

QString assignmentLines(const Derivation& derivation, const StepState& state, Step step) {
    QStringList levels;
    for (const AssignedLiteral& each : state.trail) {
        levels.resize(std::max<qsizetype>(levels.size(), each.decisionLevel + 1));
        QString& line = levels[each.decisionLevel];
        line += line.isEmpty() ? QString("level %1:  ").arg(each.decisionLevel) : QString(",  ");
        line += fromUtf8(plainText(assignmentWords(derivation.subject(), {each.literal})));
        line += each.reason == 0 ? QString() : " by " + fromUtf8(derivation.labelOf(each.reason, step));
    }
    levels.removeAll(QString());
    return levels.isEmpty() ? "nothing is assigned" : levels.join('\n');
}

// Of a large formula, the target and the clauses that the step names.
QString formulaLines(const Derivation& derivation, const StepState& state, Step step) {
    const std::vector<ClauseId> used = usesAt(derivation, step).clauses;
    QStringList lines;
    std::size_t leftOut = 0;
    for (const ClauseId clause : std::span(derivation.formulaClauses()).first(state.clauseCount)) {
        const ClauseRole role = derivation.roleAt(clause, step);
        const bool isUsed = std::ranges::count(used, clause) > 0;
        if (role == ClauseRole::Absent) {
            continue;
        }
        if (state.clauseCount > mostClausesOnAPage && !isUsed && clause != state.target) {
            ++leftOut;
            continue;
        }
        lines << clauseLine(derivation, clause, step) + "   (" + fromUtf8(roleName(derivation.originOf(clause), role)) +
                     (isUsed ? ")  ◂" : ")");
    }
    if (leftOut > 0) {
        lines << counted(leftOut, "clause") + " that this step does not use";
    }
    return lines.join('\n');
}

QString solutionLines(const Derivation& derivation, const StepState& state, Step step) {
    QStringList lines;
    for (const ClauseId clause : std::span(derivation.solution()).first(state.solutionCount)) {
        lines << clauseLine(derivation, clause, step);
    }
    return lines.isEmpty() ? "no clause" : lines.join('\n');
}

QString footnoteOf(const Derivation& derivation, StepRange steps) {
    const bool isWhole = steps.first == 0 && steps.last == derivation.lastStep();
    return isWhole ? QString()
                   : QString("This file has steps %1 to %2 only. The text and LaTeX exports are not limited to them.")
                         .arg(steps.first)
                         .arg(steps.last);
}

StepGraph graphOfPage(const Derivation& derivation, Step step) {
    const std::string_view kind = step == 0 ? "" : kindOf(derivation.event(step));
    if (kind == Joined::kind) {
        return joinGraph(derivation, step);
    }
    const bool resolves = kind == Resolved::kind || kind == CertificateDerived::kind;
    const std::optional<ClauseId> certificate = resolves ? certificateAt(derivation, step) : std::nullopt;
    return certificate ? resolutionGraph(derivation, *certificate) : searchTree(derivation, step);
}
} // namespace

StepRange pagedSteps(const Derivation& derivation, Step current) {
    const Step span = std::min(derivation.lastStep(), mostStepPages - 1);
    const Step first = std::min(current, derivation.lastStep() - span);
    return {first, first + span};
}

std::string stepPages(const Derivation& derivation, StepRange steps, const QString& title) {
    const Theme theme = Theme::light();
    const QString footnote = footnoteOf(derivation, steps);
    Slides slides(title + "  ·  " + fromUtf8(solverTitle(derivation.subject().options.solver)));
    for (Step step = steps.first; step <= steps.last; ++step) {
        const QRectF room = slides
                                .addPage(QString("step %1 of %2").arg(step).arg(derivation.lastStep()),
                                         fromUtf8(plainText(sentenceAt(derivation, step))), footnote)
                                .adjusted(0, 10, 0, 0);
        QRectF column(room.topLeft(), QSizeF(room.width() * 0.36, room.height()));
        const auto section = [&](const QString& heading, const QString& lines, double share) {
            slides.write(column, heading, 11, theme.mutedInk, 16);
            slides.write(column, lines, 13, theme.ink, room.height() * share);
            column.setTop(column.top() + 6);
        };
        const StepState state = derivation.stateAt(step);
        section("Assignment", assignmentLines(derivation, state, step), 0.2);
        section("Clauses", formulaLines(derivation, state, step), 0.44);
        section("The solution H so far", solutionLines(derivation, state, step), 0.14);
        paintGraph(slides.painter(), room.adjusted(column.width() + 16, 0, 0, 0), graphOfPage(derivation, step), step,
                   theme);
    }
    return slides.finish();
}

std::string stepPagesHtml(const Derivation& derivation, StepRange steps, const QString& title) {
    const auto section = [](const QString& heading, const QString& lines) {
        QString html = htmlElement("h3", heading);
        std::ranges::for_each(lines.split('\n'), [&](const QString& line) { html += htmlElement("p", line, "lines"); });
        return html;
    };
    std::vector<PageStep> pages;
    StepGraph graph;
    GraphLayout layout;
    for (Step step = steps.first; step <= steps.last; ++step) {
        if (!isSameGraph(std::exchange(graph, graphOfPage(derivation, step)), graph) && !graph.nodes.empty()) {
            layout = layOutGraph(graph, QStringLiteral("dot"), {});
        }
        const QString svg = graph.nodes.empty() ? QString() : graphSvg(graph, layout, step);
        const StepState state = derivation.stateAt(step);
        pages.push_back({QString("Step %1 of %2").arg(step).arg(derivation.lastStep()),
                         captionHtml(printable(fromUtf8(plainText(sentenceAt(derivation, step))))) +
                             "<div class=columns><div>" +
                             section("Assignment", assignmentLines(derivation, state, step)) +
                             section("Clauses", formulaLines(derivation, state, step)) +
                             section("The solution H so far", solutionLines(derivation, state, step)) + "</div><div>" +
                             htmlElement("h3", fromUtf8(graph.caption)) + svg.mid(svg.indexOf("<svg")) +
                             "</div></div>" + htmlElement("p", footnoteOf(derivation, steps), "muted")});
    }
    return steppedPage(title + "  ·  " + fromUtf8(solverTitle(derivation.subject().options.solver)), pages);
}

} // namespace cutscope
