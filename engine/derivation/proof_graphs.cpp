#include "engine/derivation/graphs.h"
#include "engine/derivation/navigation.h"
#include "engine/derivation/phrase.h"

#include <functional>

namespace cutscope {

namespace {

constexpr std::size_t mostProofNodes = 36;
// How far from a step its D-sequent or certificate is looked for.
constexpr Step farthestLook = 5000;

struct ProofItem {
    GraphNode node;
    std::vector<std::uint32_t> premises;
    Text edgeLabel;
};

// The proof of one item, breadth first, so that what is left out is the farthest from it.
StepGraph proofOf(std::uint32_t root, const std::function<ProofItem(std::uint32_t)>& describe) {
    StepGraph graph;
    std::vector<std::uint32_t> queue{root};
    for (std::size_t place = 0; place < queue.size(); ++place) {
        ProofItem item = describe(queue[place]);
        item.node.isCutShort = !item.premises.empty() && queue.size() + item.premises.size() > mostProofNodes;
        for (std::size_t index = 0; !item.node.isCutShort && index < item.premises.size(); ++index) {
            const auto from = static_cast<std::size_t>(std::ranges::find(queue, item.premises[index]) - queue.begin());
            if (from == queue.size()) {
                queue.push_back(item.premises[index]);
            }
            graph.edges.push_back({from, place, index == 0 ? item.edgeLabel : Text()});
        }
        graph.nodes.push_back(std::move(item.node));
    }
    return graph;
}

std::optional<SequentId> sequentAt(const Derivation& derivation, Step step) {
    if (const auto atomic = derivation.eventAs<SequentDerived>(step)) {
        return atomic->sequent;
    }
    const auto joined = derivation.eventAs<Joined>(step);
    return joined.has_value() ? std::optional(joined->sequent) : std::nullopt;
}

std::optional<SequentId> sequentNear(const Derivation& derivation, Step step, Step first, Step last) {
    std::optional<SequentId> found;
    for (Step at = step; !found && at >= first && step - at < farthestLook; --at) {
        found = sequentAt(derivation, at);
    }
    for (Step at = step; !found && at <= last && at - step < farthestLook; ++at) {
        found = sequentAt(derivation, at);
    }
    return found;
}

ProofItem sequentItem(const Derivation& derivation, SequentId sequent) {
    const Step step = derivation.stepOfSequent(sequent);
    const Naming name(derivation, step);
    const auto title = [&](const auto& e) {
        return phrase("{}: {}", {Naming::sequentLabel(sequent), name.sequent(e.conditional, e.clause)});
    };
    if (const auto joined = derivation.eventAs<Joined>(step)) {
        return {
            {NodeKind::Join, step, 0, title(*joined), phrase("join on {}", {name.variable(joined->variable)}), false},
            {joined->first, joined->second},
            {}};
    }
    const SequentDerived atomic = *derivation.eventAs<SequentDerived>(step);
    return {{NodeKind::Leaf, step, 0, title(atomic), ruleWords(name, atomic), false}, atomic.premises, {}};
}

// The literals that are not the target's, with their signs.
Text withConditionalMarked(const Derivation& derivation, ClauseId clause, ClauseId target) {
    Text text = words(derivation.literalsOf(clause).empty() ? "0" : "");
    for (const Literal literal : derivation.literalsOf(clause)) {
        Text one = clauseWords(derivation.subject(), {literal});
        for (TextRun& run : one) {
            run.marked = std::ranges::count(derivation.literalsOf(target), literal) == 0;
        }
        extend(text, words(text.empty() ? "" : " ∨ "));
        extend(text, one);
    }
    return text;
}

// The event that makes a derived clause a certificate comes right after it, or after its addition.
std::optional<CertificateDerived> certificationOf(const Derivation& derivation, ClauseId clause, Step& step) {
    for (Step at = derivation.stepOfClause(clause) + 1; at <= derivation.stepOfClause(clause) + 2; ++at) {
        auto certificate = derivation.eventAs<CertificateDerived>(at);
        const auto added = derivation.eventAs<ClauseAdded>(at);
        if ((certificate.has_value() && certificate->certificate == clause) ||
            (added.has_value() && added->clause == clause)) {
            step = at;
        }
        if (certificate.has_value() && certificate->certificate == clause) {
            return certificate;
        }
    }
    return std::nullopt;
}

ProofItem clauseItem(const Derivation& derivation, ClauseId clause, ClauseId root) {
    const Step step = derivation.stepOfClause(clause);
    Step named = step;
    std::optional<CertificateDerived> certificate =
        step != 0 ? certificationOf(derivation, clause, named) : std::nullopt;
    const auto blocked = derivation.eventAs<TargetBlocked>(step);
    const auto resolved = derivation.eventAs<Resolved>(step);
    const bool isInFormula =
        derivation.roleAt(clause, std::max(named, derivation.stepAbout(clause))) != ClauseRole::Absent;
    const Naming name(derivation, isInFormula ? derivation.lastStep() : named);
    ProofItem item{{isInFormula && clause != root ? NodeKind::Given : NodeKind::Resolvent,
                    step,
                    clause,
                    name.clause(clause),
                    {},
                    false},
                   {},
                   {}};
    if (blocked.has_value() || (certificate.has_value() && item.node.kind != NodeKind::Given)) {
        const ClauseId target = blocked.has_value() ? blocked->target : certificate->target;
        item.node.kind = NodeKind::Certificate;
        item.node.title = phrase("{} = {}", {name.label(clause), withConditionalMarked(derivation, clause, target)});
        item.node.detail =
            blocked.has_value()
                ? phrase("{} is blocked at {}", {name.label(target), name.variable(blocked->variable)})
                : phrase(certificate->conflict ? "conflict certificate for {}" : "non-conflict certificate for {}",
                         {name.label(target)});
    }
    // An earlier lemma or certificate has a graph of its own.
    if (resolved.has_value() && (clause == root || item.node.kind == NodeKind::Resolvent)) {
        item.premises = {resolved->first, resolved->second};
        item.edgeLabel = name.variable(resolved->pivot);
    } else if (blocked.has_value() && clause == root) {
        item.premises = blocked->partners;
    }
    return item;
}

std::optional<ClauseId> clauseBuiltAt(const Derivation& derivation, Step step) {
    const auto built = [](const auto& event) -> std::optional<ClauseId> {
        if constexpr (requires { event.resolvent; }) {
            return event.resolvent;
        } else if constexpr (requires { event.certificate; }) {
            return event.certificate;
        }
        return std::nullopt;
    };
    return step == 0 || step > derivation.lastStep() ? std::nullopt : std::visit(built, derivation.event(step));
}

} // namespace

StepGraph joinGraph(const Derivation& derivation, Step step) {
    const Step root = nearestPrimaryChoice(derivation, step);
    const Step end = derivation.endOf(root);
    const std::optional<SequentId> last = root != 0 ? sequentNear(derivation, end, root, end) : std::nullopt;
    if (!last) {
        return {"No D-sequent has been derived.", {}, {}};
    }
    const auto describe = [&](SequentId sequent) { return sequentItem(derivation, sequent); };
    SequentId shown = *last;
    StepGraph graph = proofOf(shown, describe);
    if (std::ranges::any_of(graph.nodes, &GraphNode::isCutShort)) {
        shown = sequentNear(derivation, std::clamp(step, root, end), root, end).value_or(shown);
        graph = proofOf(shown, describe);
    }
    graph.caption = "The D-sequents that lead to D" + std::to_string(shown);
    return graph;
}

StepGraph resolutionGraph(const Derivation& derivation, ClauseId clause) {
    StepGraph graph = proofOf(clause, [&](ClauseId each) { return clauseItem(derivation, each, clause); });
    const bool marks = graph.nodes.front().kind == NodeKind::Certificate;
    graph.caption = "How " + graph.nodes.front().title.front().text + " is derived" +
                    (marks ? ", with its conditional marked" : "");
    return graph;
}

std::optional<ClauseId> certificateAt(const Derivation& derivation, Step step) {
    const auto continues = [&](Step at) {
        const auto added = derivation.eventAs<ClauseAdded>(at);
        const bool unwinds = derivation.subject().options.solver == PqeSolver::Dseq && derivation.is<Backtracked>(at);
        return derivation.is<Resolved>(at) || (added.has_value() && added->special) || unwinds;
    };
    const bool isDone =
        derivation.is<CertificateDerived>(step) || (derivation.is<ClauseAdded>(step) && !continues(step));
    Step end = step;
    while (!isDone && continues(end + 1) && end - step < farthestLook) {
        ++end;
    }
    end += !isDone && derivation.is<CertificateDerived>(end + 1) ? 1 : 0;
    for (Step at = end; at > 0 && end - at < farthestLook; --at) {
        if (const std::optional<ClauseId> clause = clauseBuiltAt(derivation, at)) {
            return clause;
        }
    }
    return std::nullopt;
}

StepGraph graphAt(const Derivation& derivation, GraphKind kind, Step step) {
    if (kind != GraphKind::Resolution) {
        return (kind == GraphKind::Tree ? searchTree : joinGraph)(derivation, step);
    }
    const std::optional<ClauseId> certificate = certificateAt(derivation, step);
    return certificate ? resolutionGraph(derivation, *certificate)
                       : StepGraph{"Nothing has been derived yet. Step on, and its resolutions appear here.", {}, {}};
}

} // namespace cutscope
