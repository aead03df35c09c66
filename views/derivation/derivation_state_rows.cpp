#include "views/derivation/derivation_state_rows.h"

#include "views/drawing/ink.h"
#include "views/models/wording.h"

#include <set>

namespace cutscope {

namespace {
constexpr std::size_t mostClausesKeptInOrder = 8;
constexpr std::size_t mostSolutionClausesInALine = 12;

QString labelAtCursor(const DerivationCursor& cursor, ClauseId clause) {
    return fromUtf8(cursor.derivation()->labelOf(clause, cursor.step()));
}

void extend(RowPieces& pieces, const RowPieces& more) {
    pieces.insert(pieces.end(), more.begin(), more.end());
}

QString outsiderName(const QString& label) {
    return label.startsWith('K')   ? "certificate"
           : label.startsWith('P') ? "plug"
           : label.startsWith('R') ? "resolvent"
                                   : "deleted";
}

TagTone toneOf(ClauseRole role) {
    return role == ClauseRole::Target      ? TagTone::Target
           : role == ClauseRole::Temporary ? TagTone::Temporary
           : role == ClauseRole::Solution  ? TagTone::Solution
                                           : TagTone::Quiet;
}
} // namespace

std::vector<ClauseId> listedClauses(const DerivationCursor& cursor, const std::vector<ClauseId>& inUse) {
    const Derivation& derivation = *cursor.derivation();
    std::vector<ClauseId> present;
    std::ranges::copy_if(
        std::span(derivation.formulaClauses()).first(cursor.state().clauseCount), std::back_inserter(present),
        [&](ClauseId clause) { return derivation.roleAt(clause, cursor.step()) != ClauseRole::Absent; });
    const bool keepsOrder = present.size() <= mostClausesKeptInOrder;
    std::vector<ClauseId> listed = keepsOrder ? present : std::vector<ClauseId>();
    std::set<ClauseId> seen(listed.begin(), listed.end());
    std::ranges::copy_if(inUse, std::back_inserter(listed),
                         [&](ClauseId clause) { return seen.insert(clause).second; });
    std::ranges::copy_if(present, std::back_inserter(listed), [&](ClauseId clause) { return !seen.contains(clause); });
    return listed;
}

DerivationRow clauseRow(const DerivationCursor& cursor, ClauseId clause, bool isInUse) {
    const Derivation& derivation = *cursor.derivation();
    const ClauseRole role = derivation.roleAt(clause, cursor.step());
    const QString label = labelAtCursor(cursor, clause);
    const Variable gate = derivation.subject().gateVariable(clause);
    QString tag =
        role == ClauseRole::Absent ? outsiderName(label) : fromUtf8(roleName(derivation.originOf(clause), role));
    if (gate != 0) {
        tag = (role == ClauseRole::Rest ? "gate " : tag + ", gate ") +
              shortened(printable(fromUtf8(derivation.subject().names[gate])));
    } else if (role == ClauseRole::Solution && clause == derivation.clauseGivingGoal()) {
        tag += ", your clause";
    } else if (role != ClauseRole::Absent && derivation.isSpecial(clause)) {
        tag += ", special clause";
    }
    return {.gutter = label,
            .pieces = literalPieces(derivation.subject(), derivation.literalsOf(clause), &cursor.state()),
            .tag = tag,
            .tone = toneOf(role),
            .isInUse = isInUse,
            .isFaded = role == ClauseRole::Removed};
}

DerivationRow assignmentRow(const DerivationCursor& cursor, std::size_t place) {
    const std::vector<AssignedLiteral>& trail = cursor.state().trail;
    const AssignedLiteral& assigned = trail[place];
    const bool startsLevel = place == 0 || trail[place - 1].decisionLevel != assigned.decisionLevel;
    const bool isDecided = std::holds_alternative<Decided>(cursor.derivation()->event(assigned.step));
    return {.gutter = startsLevel ? QString::number(assigned.decisionLevel) : QString(),
            .pieces = piecesOf(assignmentWords(cursor.derivation()->subject(), {assigned.literal})),
            .tag = assigned.reason != 0 ? "by " + labelAtCursor(cursor, assigned.reason)
                   : isDecided          ? "decided"
                                        : "model",
            .isInUse = assigned.step == cursor.step(),
            .startsGroup = startsLevel && place > 0};
}

DerivationRow targetsRow(const DerivationCursor& cursor) {
    const Derivation& derivation = *cursor.derivation();
    const StepState& state = cursor.state();
    if (state.target == 0) {
        return {.gutter = "Target", .pieces = {{cursor.step() == 0 ? "none chosen yet" : "none in work"}}};
    }
    DerivationRow row{.gutter = "Target", .pieces = {{labelAtCursor(cursor, state.target) + " = "}}};
    extend(row.pieces, literalPieces(derivation.subject(), derivation.literalsOf(state.target), &state));
    if (state.primaryTarget != 0 && state.target != state.primaryTarget) {
        row.tag = "temporary, for " + labelAtCursor(cursor, state.primaryTarget);
        row.tone = TagTone::Temporary;
    }
    return row;
}

// The newest clause comes first, since the line may be cut short.
DerivationRow solutionRow(const DerivationCursor& cursor) {
    const Derivation& derivation = *cursor.derivation();
    const std::size_t count = cursor.state().solutionCount;
    if (count == 0) {
        return {.gutter = "H so far", .pieces = {{"no clause"}}};
    }
    DerivationRow row{.gutter = "H so far", .tag = counted(count, "clause"), .tone = TagTone::Solution};
    for (std::size_t shown = 0; shown < std::min(count, mostSolutionClausesInALine); ++shown) {
        row.pieces.push_back({shown > 0 ? " ∧ (" : "("});
        extend(row.pieces,
               literalPieces(derivation.subject(), derivation.literalsOf(derivation.solution()[count - 1 - shown])));
        row.pieces.push_back({")"});
    }
    if (count > mostSolutionClausesInALine) {
        row.pieces.push_back({" ∧ …"});
    }
    return row;
}

std::vector<NestedTarget> nestedTargets(const DerivationCursor& cursor) {
    const Derivation& derivation = *cursor.derivation();
    const StepState& state = cursor.state();
    std::vector<NestedTarget> nested;
    const auto addClause = [&](ClauseId clause, int depth) {
        const bool isProved = derivation.roleAt(clause, cursor.step()) == ClauseRole::Removed;
        nested.push_back({{.pieces = {{labelAtCursor(cursor, clause)}},
                           .tag = isProved                 ? "proved"
                                  : clause == state.target ? "in work"
                                                           : "waits",
                           .depth = depth,
                           .isInUse = clause == state.target},
                          derivation.stepAbout(clause)});
    };
    if (state.primaryTarget != 0) {
        addClause(state.primaryTarget, 0);
    }
    int depth = 0;
    for (const TargetLevel& level : state.levels) {
        DerivationRow row{.pieces = {{QString("Level %1: ").arg(++depth)}}, .depth = depth - 1, .startsGroup = true};
        extend(row.pieces, piecesOf(assignmentWords(derivation.subject(), {level.literal})));
        nested.push_back({row, level.opened});
        for (const ClauseId clause : level.clauses) {
            addClause(clause, depth);
        }
    }
    return nested;
}

} // namespace cutscope
