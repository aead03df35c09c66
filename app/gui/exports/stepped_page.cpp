#include "app/gui/exports/stepped_page.h"

#include "app/gui/dialogs/glossary_dialog.h"
#include "engine/derivation/text.h"
#include "views/drawing/theme.h"
#include "views/drawing/web_page.h"
#include "views/models/wording.h"

#include <QCryptographicHash>

namespace cutscope {

namespace {

constexpr const char* steppedPageStyle = R"(<style>
body { font: 17px/1.45 sans-serif; color: #1c2128; background: #fff; margin: 0 auto; padding: 0 1em 1em; max-width: 1300px; }
header { display: flex; align-items: center; gap: 0.6em; padding: 0.5em 0; } h1 { font-size: 1.15em; margin: 0 auto 0 0; }
button { font: inherit; padding: 0.15em 0.9em; } h2, h3, .muted { font-size: 0.85em; color: #5a636e; margin: 0.6em 0 0.2em; }
.caption { margin: 0.2em 0 0.5em; min-height: 4.4em; } .caption + ul { margin-top: 0; }
img { display: block; max-width: 100%; max-height: calc(100vh - 10em); min-height: 12em; border: 1px solid #d3d9e0; }
.columns { display: flex; flex-wrap: wrap; gap: 1.5em; } .columns > div { flex: 1 1 20em; min-width: 0; }
.columns > div + div { flex-grow: 3; text-align: center; } svg { max-width: 100%; height: auto; }
svg text { font-family: "DejaVu Sans", Verdana, sans-serif; } .lines { margin: 0; font-size: 0.9em; }
dt { font-weight: bold; margin-top: 0.5em; } dd { margin: 0; } summary { cursor: pointer; margin-top: 1em; }
#term { position: fixed; inset: auto 1em 1em; padding: 0.7em 1em; background: #f4f6f8; border: 1px solid #5a636e; }
@media screen { .stepped section:not(.shown), .stepped section > h2 { display: none; } }
@media print { nav { display: none; } section { break-inside: avoid; } }
</style>
)";

constexpr const char* steppedPageScript = R"(
const steps = [...document.querySelectorAll("section")];
const [place, back, on, term] = ["place", "back", "on", "term"].map(id => document.getElementById(id));
let at = 0;
function show(wanted) {
  at = Math.max(0, Math.min(steps.length - 1, wanted || 0));
  steps.forEach((step, index) => step.classList.toggle("shown", index === at));
  place.textContent = steps[at].firstElementChild.textContent;
  back.disabled = at === 0;
  on.disabled = at === steps.length - 1;
  term.hidden = true;
  history.replaceState(null, "", "#" + (at + 1));
}
document.body.classList.add("stepped");
back.parentNode.hidden = false;
back.onclick = () => show(at - 1);
on.onclick = () => show(at + 1);
onhashchange = () => show(location.hash.slice(1) - 1);
onkeydown = event => {
  const to = {ArrowLeft: at - 1, ArrowRight: at + 1, PageUp: at - 1, PageDown: at + 1, Home: 0, End: steps.length, Escape: at}[event.key];
  if (to !== undefined && !event.altKey && !event.ctrlKey && !event.metaKey) { event.preventDefault(); show(to); }
};
onclick = event => {
  const entry = event.target.hash && document.getElementById(decodeURIComponent(event.target.hash.slice(1)));
  term.hidden = !entry;
  if (entry) { event.preventDefault(); term.textContent = entry.textContent + ": " + entry.nextElementSibling.textContent; }
};
onhashchange();
)";

QString glossaryHtml(const QString& body) {
    QString html;
    for (const GlossaryEntry& entry : glossary()) {
        if (const QString term = fromUtf8(entry.term); body.contains("href='#" + term + "'")) {
            html += "<dt id='" + term + "'>" + term + "</dt>" + htmlElement("dd", fromUtf8(entry.meaning)) + '\n';
        }
    }
    return html.isEmpty() ? html : "<details><summary>Glossary</summary><dl>\n" + html + "</dl></details>\n";
}

} // namespace

QString captionHtml(const QString& text) {
    return "<p class=caption>" + withGlossaryLinks(text, Theme::light().ink, "#") + "</p>\n";
}

std::string steppedPage(const QString& title, const std::vector<PageStep>& steps) {
    QString body;
    for (const PageStep& step : steps) {
        body += "<section>" + htmlElement("h2", step.place) + step.html + "</section>\n";
    }
    // The policy lets this one script run and no other.
    const QString script = QCryptographicHash::hash(steppedPageScript, QCryptographicHash::Sha256).toBase64();
    return ("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" "
            "content=\"width=device-width, initial-scale=1\">\n"
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; "
            "img-src data:; script-src 'sha256-" +
            script + "'\">\n" + steppedPageStyle + htmlElement("title", title) + "</head><body>\n<header>" +
            htmlElement("h1", title) +
            "<nav hidden><span id=place></span> <button id=back>← Previous</button> <button id=on>Next "
            "→</button></nav></header>\n" +
            body + glossaryHtml(body) + "<div id=term role=status hidden></div>\n<script>" + steppedPageScript +
            "</script></body></html>\n")
        .toStdString();
}

} // namespace cutscope
