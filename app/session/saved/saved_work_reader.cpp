#include "app/session/saved/saved_files.h"
#include "app/session/saved/saved_work.h"
#include "app/session/saved/signal_names.h"
#include "views/models/wording.h"

namespace cutscope {

namespace {
CircuitFile readCircuitFile(const JsonField& field) {
    const SourceFile file = readEmbeddedFile(field);
    return {fromUtf8(file.path),
            {},
            file.content,
            readReading(field),
            {},
            {},
            field["draft"] ? readEmbeddedFile(field["draft"]).content : nullptr};
}

// A view of the source, with nothing picked yet.
SavedView readSource(const JsonField& source, Budget& budget) {
    if (source["problem"]) {
        const SourceFile file = readEmbeddedFile(source["problem"]);
        return ProblemView{fromUtf8(file.path), fromUtf8(*file.content)};
    }
    if (source["files"]) {
        MethodView view;
        view.request.reading = {.top = source["top"] ? readName(source["top"]) : "", .isSavedWork = true};
        for (const JsonField& each : source["files"].items()) {
            const SourceFile file = readEmbeddedFile(each);
            const ReadOptions own = readReading(each);
            const bool hasOwn = own != ReadOptions{.top = {}, .isSavedWork = true};
            view.request.files.push_back({file.path, file.content, hasOwn ? std::optional(own) : std::nullopt});
        }
        if (view.request.files.empty()) {
            source["files"].fail("must hold a file");
        }
        return view;
    }
    const Document files{readCircuitFile(source["left"]), readCircuitFile(source["right"]), readPairing(source),
                         nullptr};
    const auto loaded = loadDocument([&] { return Document(files); }, budget);
    if (const auto* failure = std::get_if<LoadFailure>(&loaded)) {
        source.fail("holds circuits that cannot be read (" + failure->message.toStdString() + ')');
    }
    PairView view;
    view.document = std::get<Document>(loaded);
    return view;
}

NamedLiteral readNamedLiteral(const JsonField& field) {
    const std::optional<NamedLiteral> literal = literalSpelled(fromUtf8(field.text()));
    if (!literal) {
        field.fail("must name a signal, as in left:NAME or -right:NAME");
    }
    return *literal;
}

NamedLiterals readNamedLiterals(const JsonField& field) {
    NamedLiterals literals;
    std::ranges::transform(field.items(), std::back_inserter(literals), readNamedLiteral);
    return literals;
}

SavedStep readSavedStep(const JsonField& owner) {
    return {fromUtf8(owner["view"].text("steps")), readAnchor(owner["step"])};
}

SavedExperiment readSavedExperiment(const JsonField& field) {
    constexpr std::array claims{Choice<bool>{false, "sound", ""}, Choice<bool>{true, "exact", ""}};
    SavedExperiment experiment{
        field["cuts"].choice(cutChoices), readCutIndex(field["cut"]), {}, field["status"].choice(claims)};
    std::ranges::transform(field["clauses"].items(), std::back_inserter(experiment.clauses), readNamedLiterals);
    for (const JsonField& sum : field["sums"].items()) {
        experiment.sums.push_back(sum.text());
    }
    return experiment;
}

SavedBreakpoint readSavedBreakpoint(const JsonField& field) {
    if (field["signal"]) {
        return {{Breakpoint::Mentions, 0}, readNamedLiteral(field["signal"])};
    }
    const bool isSize = static_cast<bool>(field["clauses"]);
    const auto value = static_cast<std::size_t>(field[isSize ? "clauses" : "cut"].number(0, largestSavedNumber));
    return {{isSize ? Breakpoint::LargerThan : Breakpoint::AtCut, value}, {}};
}

SavedLook readLook(const JsonField& look) {
    const auto number = [&](const char* key, int fallback = 0) {
        return static_cast<int>(look[key].number(0, largestSavedNumber, fallback));
    };
    return {number("zoom"),
            number("x"),
            number("y"),
            readNamedLiterals(look["cones"]),
            look["around_cut"] ? std::optional(number("around_cut")) : std::nullopt,
            number("depth", SavedLook().depth),
            look["slice"] ? std::optional(number("slice") != 0) : std::nullopt,
            number("scroll"),
            number("editor") != 0};
}

void readInto(PairView& view, const JsonField& show) {
    view.look = readLook(show["look"]);
    view.options = readCheckOptions(show["check"]);
    view.tab = fromUtf8(show["tab"].text(view.tab.toStdString()));
    view.innerView = fromUtf8(show["view"].text(""));
    std::ranges::transform(show["experiments"].items(), std::back_inserter(view.experiments), readSavedExperiment);
    std::ranges::transform(show["breakpoints"].items(), std::back_inserter(view.breakpoints), readSavedBreakpoint);
    view.cut = readCutIndex(show["cut"]);
    if (show["signal"]) {
        view.signal = readNamedLiteral(show["signal"]);
    }
    view.relation = readNamedLiterals(show["relation"]);
    view.clause = readNamedLiterals(show["clause"]);
    if (const JsonField explain = show["explain"]) {
        view.explanation = {readCutIndex(explain["cut"]),
                            explain["clause"] ? std::optional(readNamedLiterals(explain["clause"])) : std::nullopt,
                            explain["solver"].choice(solverChoices), readSavedStep(explain),
                            explain["own_run"].number(0, 1, 0) == 1};
    }
}

SavedRun readSavedRun(const JsonField& field) {
    const PqeOptions options = readSolverOptions(field);
    return {options.solver, options.decisions, readSavedStep(field)};
}

void readInto(ProblemView& view, const JsonField& show) {
    view.tab = fromUtf8(show["tab"].text(view.tab.toStdString()));
    if (const JsonField runs = show["runs"]) {
        view.runs.clear();
        std::ranges::transform(runs.items(), std::back_inserter(view.runs), readSavedRun);
        if (view.runs.empty() || view.runs.size() > 2) {
            runs.fail("must have one entry or two");
        }
    }
}

void readInto(MethodView& view, const JsonField& show) {
    const auto method = std::ranges::find(methods(), show["method"].text(), &Method::name);
    if (method == methods().end() || method->files.size() != view.request.files.size()) {
        show["method"].fail("must name a method that takes as many files as its source has");
    }
    view.request.method = method->name;
    for (const MethodParameter& parameter : method->parameters) {
        if (const JsonField setting = show["settings"][parameter.name]) {
            view.request.settings[parameter.name] = setting.text();
        }
    }
    view.finding = static_cast<int>(show["finding"].number(0, largestSavedNumber, 0));
    view.tab = fromUtf8(show["tab"].text(view.tab.toStdString()));
    view.step = readSavedStep(show);
}

SavedView readSavedView(const JsonField& show, const std::vector<SavedView>& sources) {
    SavedView view = sources[show["source"].number(0, std::ssize(sources) - 1, 0)];
    std::visit([&](auto& each) { readInto(each, show); }, view);
    return view;
}
} // namespace

SavedWork parseSavedWork(std::string_view content, const std::string& source, Budget& budget) {
    const nlohmann::json json = JsonField::parse(content, source);
    const JsonField root(&json, source);
    refuseNewerFormat(root, source);
    std::vector<SavedView> sources;
    for (const JsonField& each : root["sources"].items()) {
        sources.push_back(readSource(each, budget));
    }
    if (sources.empty()) {
        root["sources"].fail("must hold a pair or a problem");
    }
    SavedWork work{fromUtf8(root["title"].text("")), {}, {}};
    for (const JsonField& bookmark : root["bookmarks"].items()) {
        work.bookmarks.push_back({fromUtf8(bookmark["caption"].text("")), readSavedView(bookmark["show"], sources),
                                  readTask(bookmark), readAnswer(bookmark)});
    }
    if (root["show"] || work.bookmarks.empty()) {
        work.view = readSavedView(root["show"], sources);
    }
    return work;
}

} // namespace cutscope
