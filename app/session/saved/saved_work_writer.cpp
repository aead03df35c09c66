#include "app/session/paths.h"
#include "app/session/saved/saved_files.h"
#include "app/session/saved/saved_work.h"
#include "app/session/saved/signal_names.h"
#include "views/models/wording.h"

namespace cutscope {

namespace {
using OrderedJson = nlohmann::ordered_json;

OrderedJson tieJson(const Tie& tie) {
    return {{"name", nameJson(tie.name)}, {"value", tie.value ? 1 : 0}};
}

// Tells the lowest format that has all its fields.
int addPairing(OrderedJson& json, const Pairing& pairing) {
    json["match"] = nameOf(matchChoices, pairing.match);
    if (const std::optional<PortTable>& table = pairing.table) {
        for (const auto& [key, rows] : portTableKeys) {
            json["ports"][key] = OrderedJson::array();
            for (const auto& [left, right] : *table.*rows) {
                json["ports"][key].push_back({{"left", nameJson(left)}, {"right", nameJson(right)}});
            }
        }
    }
    for (const std::string& name : pairing.outputs) {
        json["outputs"].push_back(nameJson(name));
    }
    const std::size_t earlierFields = json.size();
    for (const std::string& name : pairing.ignored) {
        json["ignored"].push_back(nameJson(name));
    }
    for (const Tie& tie : pairing.ties) {
        json["ties"].push_back(tieJson(tie));
    }
    if (pairing.latches != LatchMode::Automatic) {
        json["latches"] = nameOf(latchChoices, pairing.latches);
    }
    if (pairing.reset) {
        json["reset"] = tieJson(*pairing.reset);
        json["reset"]["cycles"] = pairing.resetCycles;
    }
    return json.size() > earlierFields ? 3 : pairing.table || !pairing.outputs.empty() ? 2 : 1;
}

OrderedJson literalsJson(const NamedLiterals& literals) {
    OrderedJson list = OrderedJson::array();
    for (const NamedLiteral& literal : literals) {
        list.push_back(spelling(literal).toStdString());
    }
    return list;
}

void addStep(OrderedJson& owner, const SavedStep& step) {
    owner["view"] = step.view.toStdString();
    owner["step"] = {{"kind", step.anchor.kind}, {"about", step.anchor.about}, {"occurrence", step.anchor.occurrence}};
}

OrderedJson explanationJson(const SavedExplanation& explanation) {
    OrderedJson json{{"cut", explanation.cut}, {"solver", nameOf(solverChoices, explanation.solver)}};
    if (explanation.clause) {
        json["clause"] = literalsJson(*explanation.clause);
    }
    if (explanation.isOwnRun) {
        json["own_run"] = 1;
    }
    addStep(json, explanation.step);
    return json;
}

void addExperiments(OrderedJson& owner, const PairView& view) {
    for (const SavedExperiment& each : view.experiments) {
        OrderedJson json{{"cuts", nameOf(cutChoices, each.cuts)},
                         {"cut", each.cut},
                         {"status", each.terminates ? "exact" : "sound"}};
        for (const NamedLiterals& clause : each.clauses) {
            json["clauses"].push_back(literalsJson(clause));
        }
        if (!each.sums.empty()) {
            json["sums"] = each.sums;
        }
        owner["experiments"].push_back(std::move(json));
    }
    for (const auto& [breakpoint, signal] : view.breakpoints) {
        OrderedJson json;
        if (breakpoint.kind == Breakpoint::Mentions) {
            json["signal"] = spelling(signal).toStdString();
        } else {
            json[breakpoint.kind == Breakpoint::AtCut ? "cut" : "clauses"] = breakpoint.value;
        }
        owner["breakpoints"].push_back(std::move(json));
    }
}

OrderedJson lookJson(const SavedLook& look) {
    OrderedJson json{{"zoom", look.zoom},
                     {"x", look.x},
                     {"y", look.y},
                     {"scroll", look.scroll},
                     {"editor", look.showsEditor ? 1 : 0}};
    if (look.showsSlice) {
        json["slice"] = *look.showsSlice ? 1 : 0;
    }
    if (!look.cones.empty() || look.aroundCut) {
        json["depth"] = look.depth;
        json[look.aroundCut ? "around_cut" : "cones"] =
            look.aroundCut ? OrderedJson(*look.aroundCut) : literalsJson(look.cones);
    }
    return json;
}

OrderedJson runJson(const SavedRun& run) {
    OrderedJson json{{"solver", nameOf(solverChoices, run.solver)}};
    for (const auto& [number, literal] : run.decisions) {
        json["decisions"].push_back({{"number", number}, {"literal", literal.toDimacs()}});
    }
    addStep(json, run.step);
    return json;
}

// Writes views, and gathers what they show, each pair and problem once.
class ViewWriter {
public:
    OrderedJson operator()(const PairView& view) {
        const CheckOptions& options = view.options;
        OrderedJson json{{"source", placeOf(view.document)},
                         {"check",
                          {{"strategy", nameOf(strategyChoices, options.strategy)},
                           {"cuts", nameOf(cutChoices, options.cuts)},
                           {"solver", nameOf(solverChoices, options.solver)},
                           {"cut-steps", options.stepsPerCut},
                           {"window", options.windowLevels}}},
                         {"tab", view.tab.toStdString()},
                         {"cut", view.cut}};
        if (!options.relations.empty()) {
            json["check"]["relations"] = options.relations;
        }
        if (!view.innerView.isEmpty()) {
            json["view"] = view.innerView.toStdString();
        }
        addExperiments(json, view);
        if (view.look != SavedLook()) {
            json["look"] = lookJson(view.look);
        }
        if (view.signal) {
            json["signal"] = spelling(*view.signal).toStdString();
        }
        if (!view.relation.empty()) {
            json["relation"] = literalsJson(view.relation);
        }
        if (!view.clause.empty()) {
            json["clause"] = literalsJson(view.clause);
        }
        if (view.explanation) {
            json["explain"] = explanationJson(*view.explanation);
        }
        return json;
    }

    OrderedJson operator()(const ProblemView& view) {
        OrderedJson json{{"source", placeOf({{"problem", fileJson(view.name, view.text.toStdString())}})},
                         {"tab", view.tab.toStdString()}};
        for (const SavedRun& run : view.runs) {
            json["runs"].push_back(runJson(run));
        }
        return json;
    }

    OrderedJson operator()(const MethodView& view) {
        const MethodRequest& request = view.request;
        OrderedJson source;
        for (const MethodFile& file : request.files) {
            OrderedJson& embedded =
                source["files"].emplace_back(fileJson(fileNameOf(file.name), file.content ? *file.content : ""));
            needFormat(std::max(2, addReading(embedded, file.reading.value_or(ReadOptions()))));
        }
        if (!request.reading.top.empty()) {
            source["top"] = nameJson(request.reading.top);
        }
        OrderedJson json{{"source", placeOf(source)},
                         {"method", request.method},
                         {"settings", request.settings},
                         {"finding", view.finding},
                         {"tab", view.tab.toStdString()}};
        addStep(json, view.step);
        return json;
    }

    int format() const { return m_format; }
    const std::vector<OrderedJson>& sources() const { return m_sources; }

private:
    void needFormat(int format) { m_format = std::max(m_format, format); }

    std::size_t placeOf(const OrderedJson& source) {
        const auto place = static_cast<std::size_t>(std::ranges::find(m_sources, source) - m_sources.begin());
        if (place == m_sources.size()) {
            m_sources.push_back(source);
        }
        return place;
    }

    std::size_t placeOf(const Document& document) {
        const auto [known, isNew] =
            m_pairPlaces.try_emplace({document.pair.get(), document.left.draft.get(), document.right.draft.get()});
        if (isNew) {
            OrderedJson json;
            for (const auto& [key, file] : {std::pair("left", &document.left), std::pair("right", &document.right)}) {
                json[key] = fileJson(file->name, *file->content);
                if (file->draft) {
                    json[key]["draft"] = fileJson(file->name, *file->draft);
                }
                needFormat(addReading(json[key], file->saved.value_or(file->reading)));
            }
            needFormat(addPairing(json, document.pairing));
            // Release 1.0 would give such a pair a verdict that does not cover all this.
            needFormat(document.pair && (!document.pair->assumptions.empty() || !document.pair->doubt.empty()) ? 3 : 1);
            known->second = placeOf(json);
        }
        return known->second;
    }

    std::vector<OrderedJson> m_sources;
    std::map<std::array<const void*, 3>, std::size_t> m_pairPlaces;
    int m_format = 1;
};
} // namespace

std::string savedWorkText(const SavedWork& work) {
    ViewWriter writer;
    OrderedJson json{{"format", SavedWork::format}, {"title", work.title.toStdString()}};
    if (work.view) {
        json["show"] = std::visit(writer, *work.view);
    }
    json["bookmarks"] = OrderedJson::array();
    for (const Bookmark& bookmark : work.bookmarks) {
        json["bookmarks"].push_back(
            {{"caption", bookmark.caption.toStdString()}, {"show", std::visit(writer, bookmark.view)}});
        if (bookmark.task) {
            addTask(json["bookmarks"].back(), *bookmark.task, bookmark.answer);
        }
    }
    json["format"] = writer.format();
    json["sources"] = writer.sources();
    return json.dump(2, ' ', false, OrderedJson::error_handler_t::replace) + '\n';
}

} // namespace cutscope
