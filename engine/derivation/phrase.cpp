#include "engine/derivation/phrase.h"

#include <stdexcept>

namespace cutscope {

namespace {

constexpr std::size_t mostListed = 4;

TextRun termRun(std::string_view bracketed) {
    const std::size_t bar = bracketed.find('|');
    const std::string_view term = bar == std::string_view::npos ? bracketed : bracketed.substr(bar + 1);
    const auto entry = std::ranges::find(glossary(), term, &GlossaryEntry::term);
    if (entry == glossary().end()) {
        throw std::logic_error("the glossary has no entry for " + std::string(term));
    }
    return {std::string(bracketed.substr(0, bar)), RunKind::Term,
            static_cast<std::uint32_t>(entry - glossary().begin())};
}

TextRun nameRun(const Subject& subject, Variable variable) {
    return {subject.names[variable], RunKind::Variable, variable};
}

} // namespace

Text words(std::string text) {
    return text.empty() ? Text() : Text{{std::move(text)}};
}

void extend(Text& text, const Text& more) {
    for (const TextRun& run : more) {
        if (!text.empty() && text.back().kind == RunKind::Words && run.kind == RunKind::Words &&
            text.back().marked == run.marked) {
            text.back().text += run.text;
        } else {
            text.push_back(run);
        }
    }
}

Text phrase(std::string_view pattern, std::initializer_list<Text> parts) {
    Text text;
    const Text* part = parts.begin();
    for (std::size_t open = 0; (open = pattern.find_first_of("{[")) != std::string_view::npos;) {
        const std::size_t close = pattern.find_first_of("}]", open);
        extend(text, words(std::string(pattern.substr(0, open))));
        extend(text, pattern[open] == '{' ? *part++ : Text{termRun(pattern.substr(open + 1, close - open - 1))});
        pattern.remove_prefix(close + 1);
    }
    extend(text, words(std::string(pattern)));
    return text;
}

Text listed(const std::vector<Text>& items) {
    const std::size_t shown = items.size() > mostListed ? mostListed - 1 : items.size();
    Text text;
    for (std::size_t index = 0; index < shown; ++index) {
        extend(text, words(index == 0 ? "" : index + 1 == items.size() ? " and " : ", "));
        extend(text, items[index]);
    }
    extend(text, words(shown < items.size() ? " and " + std::to_string(items.size() - shown) + " more" : ""));
    return text;
}

std::string plainText(const Text& text) {
    std::string plain;
    for (const TextRun& run : text) {
        plain += run.text;
    }
    return plain;
}

Text clauseWords(const Subject& subject, const Clause& clause) {
    Text text = words(clause.empty() ? "0" : "");
    for (const Literal literal : clause) {
        extend(text, words(std::string(text.empty() ? "" : " ∨ ") + (literal.negated() ? "¬" : "")));
        text.push_back(nameRun(subject, literal.variable()));
    }
    return text;
}

Text assignmentWords(const Subject& subject, const Assignment& assignment) {
    constexpr std::size_t mostValues = 12;
    Text text;
    for (const Literal literal : std::span(assignment).first(std::min(assignment.size(), mostValues))) {
        extend(text, words(text.empty() ? "" : ", "));
        text.push_back(nameRun(subject, literal.variable()));
        extend(text, words(literal.negated() ? " = 0" : " = 1"));
    }
    extend(text,
           words(assignment.size() > mostValues ? " and " + std::to_string(assignment.size() - mostValues) + " more"
                                                : ""));
    return text;
}

Text Naming::variable(Variable variable) const {
    return {nameRun(m_derivation.subject(), variable)};
}

Text Naming::clause(ClauseId clause) const {
    const Variable gate = m_derivation.subject().gateVariable(clause);
    return phrase("{} = {}{}",
                  {label(clause), literals(clause), gate != 0 ? phrase(" (gate {})", {variable(gate)}) : Text()});
}

Text Naming::labels(std::span<const ClauseId> clauses) const {
    std::vector<Text> items(clauses.size());
    for (std::size_t index = 0; index < std::min(clauses.size(), mostListed); ++index) {
        items[index] = label(clauses[index]);
    }
    return listed(items);
}

Text ruleWords(const Naming& name, const SequentDerived& event) {
    if (event.rule == SequentRule::Satisfied || event.rule == SequentRule::Implied) {
        return event.support.empty() ? words("satisfied") : phrase("implied by {}", {name.label(event.support[0])});
    }
    return phrase(event.rule == SequentRule::Blocked ? "blocked at {}" : "freed from {}",
                  {name.variable(event.variable)});
}

std::string_view solverTitle(PqeSolver solver) {
    return solver == PqeSolver::Start ? "START" : solver == PqeSolver::Dseq ? "DS-PQE" : "the SAT-based solver";
}

std::string_view roleName(ClauseOrigin origin, ClauseRole role) {
    constexpr std::array<std::string_view, 6> names{"deleted", "original", "target", "temporary", "in H", "removed"};
    return role == ClauseRole::Rest && origin == ClauseOrigin::Added ? "added" : names[static_cast<std::size_t>(role)];
}

} // namespace cutscope
