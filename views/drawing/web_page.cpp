#include "views/drawing/web_page.h"

#include "engine/circuit/provenance.h"
#include "engine/circuit/simulation.h"
#include "engine/difference/buses.h"
#include "views/drawing/describe.h"
#include "views/drawing/ink.h"
#include "views/models/wording.h"

namespace cutscope {

namespace {

constexpr std::size_t mostSuspectsOnAPage = 10;
constexpr std::size_t mostRowsOnAPage = 2000;

constexpr const char* pageStart = R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<style>
body { font: 15px/1.45 sans-serif; color: #1c2128; background: #fff; max-width: 62em; margin: 2em auto; padding: 0 1em; }
h1 { margin-bottom: 0; } h2 { font-size: 1.15em; margin: 1.6em 0 0.4em; } summary { cursor: pointer; margin-top: 1em; }
h1.different { color: #c23a00; } h1.equivalent, .proved { color: #007a5a; } h1.undecided { color: #8a6300; }
.muted { color: #5a636e; } svg { max-width: 100%; height: auto; } li { margin-bottom: 0.4em; }
table { border-collapse: collapse; } td, th { text-align: left; padding: 0.1em 1.4em 0.1em 0; overflow-wrap: anywhere; }
th { border-bottom: 1px solid #d3d9e0; } td { font-family: monospace; }
pre { background: #f4f6f8; padding: 0.4em 0.6em; margin: 0.3em 0 0.9em; overflow-x: auto; } mark { background: #fbe9b3; }
svg text { font-family: "DejaVu Sans", Verdana, sans-serif; }
</style>
)";

QString tableOf(const QStringList& heads, const std::vector<QStringList>& rows) {
    const auto rowOf = [](const QString& tag, const QStringList& cells) {
        QString html = "<tr>";
        std::ranges::for_each(cells, [&](const QString& cell) { html += htmlElement(tag, cell); });
        return html + "</tr>\n";
    };
    QString html = "<table>" + rowOf("th", heads);
    for (const QStringList& row : std::span(rows).first(std::min(rows.size(), mostRowsOnAPage))) {
        html += rowOf("td", row);
    }
    return html + "</table>\n" +
           (rows.size() > mostRowsOnAPage
                ? htmlElement("p", "and " + counted(rows.size() - mostRowsOnAPage, "more row"), "muted")
                : "");
}

QString listOf(const QString& title, const std::vector<std::string>& entries) {
    QString html;
    std::ranges::for_each(entries,
                          [&](const std::string& entry) { html += htmlElement("li", fromUtf8(entry)) + '\n'; });
    return entries.empty() ? html : htmlElement("h2", title) + "<ul>\n" + html + "</ul>\n";
}

// The line with its neighbours, and for a cell the lines of its pins.
QString excerptOf(const SourceFiles& files, Side side, const Origin& origin) {
    constexpr std::size_t longestLine = 300;
    const auto file = std::ranges::find(files, SourceKey{side, origin.file ? *origin.file : ""}, &SourceDocument::key);
    if (file == files.end() || origin.line == 0) {
        return {};
    }
    const SourceLines lines(*file);
    const bool isCell = origin.site && origin.site->isCell;
    QString html;
    for (std::uint32_t line = std::max(origin.line, isCell ? 1U : 3U) - (isCell ? 0 : 2);
         line <= std::min(origin.line + (isCell ? 8 : 2), lines.count()); ++line) {
        const QString text = fromUtf8(lines.line(line).substr(0, longestLine)).replace(u'\t', "    ");
        html += htmlElement("span", QString::number(line).rightJustified(5) + "  ", "muted") +
                htmlElement(line == origin.line ? "mark" : "span", text) + '\n';
        if (isCell && text.contains(u';')) {
            break;
        }
    }
    return html.isEmpty() ? html : "<pre>" + html + "</pre>\n";
}

QString suspectsOf(const ExportJob& job, std::span<const Suspect> ranked) {
    const CircuitPair& pair = *job.snapshot.pair;
    QString html;
    for (const Suspect& suspect : ranked.first(std::min(ranked.size(), mostSuspectsOnAPage))) {
        const Origin origin = pair.netlist.origin(suspect.gate);
        html += "<li>" + htmlElement("b", signalLabel(pair, suspect.gate)) + ' ' +
                htmlElement("span", fromUtf8(describeOrigin(origin)), "muted") + "<br>" +
                htmlElement("span", capitalized(fromUtf8(describeSuspect(pair, suspect))) + '.',
                            suspect.proved ? "proved" : "") +
                excerptOf(job.sources, pair.side(suspect.gate), origin) + "</li>\n";
    }
    return htmlElement("h2", "Suspects") +
           (html.isEmpty() ? htmlElement("p", "None was found.") : "<ol>\n" + html + "</ol>\n");
}

QString numberOf(const PortBus& bus, Radix radix, const std::function<std::optional<bool>(std::size_t)>& bitOf) {
    std::vector<std::optional<bool>> bits(bus.ports.size());
    std::ranges::transform(bus.ports, bits.begin(), bitOf);
    return fromUtf8(busText(bits, radix));
}

QString valuesOf(const CircuitPair& pair, const Difference& difference) {
    const std::vector<bool> values = replay(pair, difference.input);
    std::vector<QStringList> outputs;
    for (const PortBus& bus : groupBuses(pair.outputs)) {
        const auto on = [&](Side side) {
            return numberOf(bus, Radix::Hexadecimal,
                            [&](std::size_t port) { return values[pair.outputs[port].on(side)]; });
        };
        outputs.insert(outputs.end(), on(Side::Left) != on(Side::Right) ? 1 : 0,
                       {fromUtf8(bus.name), on(Side::Left), on(Side::Right)});
    }
    std::vector<QStringList> forcing;
    std::vector<QStringList> others;
    for (const PortBus& bus : groupBuses(pair.inputs)) {
        const auto matters = [&](std::size_t port) { return difference.forcing.matters[port]; };
        const QStringList row{fromUtf8(bus.name), numberOf(bus, Radix::Hexadecimal,
                                                           [&](std::size_t port) { return difference.input[port]; })};
        const auto needed = [&](std::size_t port) {
            return matters(port) ? std::optional<bool>(difference.input[port]) : std::nullopt;
        };
        std::ranges::any_of(bus.ports, matters)
            ? forcing.push_back(row + QStringList{numberOf(bus, Radix::Binary, needed)})
            : others.push_back(row);
    }
    return htmlElement("h2", "Outputs that differ") + tableOf({"Output", "N′", "N″"}, outputs) +
           htmlElement("h2", "Inputs that force the difference") +
           (forcing.empty() ? htmlElement("p", "None: the circuits differ on every input.")
                            : tableOf({"Input", "Value", "Bits that matter"}, forcing)) +
           (others.empty() ? ""
                           : "<details>" + htmlElement("summary", "The other inputs") +
                                 tableOf({"Input", "Value"}, others) + "</details>\n");
}

QString cutsOf(const CheckResult& result) {
    std::vector<QStringList> rows;
    for (const CutSummary& summary : result.summaries) {
        rows.push_back({cutLabel(static_cast<CutIndex>(rows.size())), fromUtf8(statusName(summary.status)),
                        QString::number(summary.clauseCount)});
    }
    return "<details>" + htmlElement("summary", "The " + counted(rows.size(), "cut")) +
           tableOf({"Cut", "Status", "Clauses"}, rows) + "</details>\n";
}

} // namespace

QString htmlElement(const QString& tag, const QString& text, const QString& style) {
    return '<' + tag + (style.isEmpty() ? "" : " class=\"" + style + '"') + '>' + printable(text).toHtmlEscaped() +
           "</" + tag + '>';
}

QString webPage(const ExportJob& job, const QString& svg) {
    const CircuitPair& pair = *job.snapshot.pair;
    const CheckResult& result = *job.snapshot.result;
    const QString verdict = fromUtf8(verdictName(result.verdict));
    QString html = pageStart + htmlElement("title", capitalized(verdict) + ": " + pairTitle(pair)) + "</head><body>\n" +
                   htmlElement("h1", verdictSign(result.verdict) + u' ' + capitalized(verdict), verdict) +
                   htmlElement("p", pairTitle(pair), "muted");
    html += htmlElement("p", job.difference ? describeDifference(pair, *job.difference).join(u' ')
                             : result.verdict == Verdict::Undecided ? fromUtf8(explainUndecided(result))
                                                                    : capitalized(fromUtf8(summarize(result))) + '.');
    html += svg.mid(svg.indexOf("<svg"));
    html +=
        job.slice
            ? htmlElement(
                  "p", "A signal marked ≡ is proved equal in both circuits, and ⋯ stands for gates that are left out.",
                  "muted")
            : "";
    html += job.difference ? suspectsOf(job, job.difference->suspects.ranked) + valuesOf(pair, *job.difference) : "";
    return html + listOf("Assumptions", pair.assumptions) + listOf("Notices", pair.notices) + cutsOf(result) +
           "</body></html>\n";
}

} // namespace cutscope
