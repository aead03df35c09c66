#include "tests/support/trace_replayer.h"

#include <algorithm>

namespace cutscope {

namespace {

LiteralSet without(LiteralSet literals, const LiteralSet& others) {
    std::erase_if(literals, [&](Literal literal) { return others.contains(literal); });
    return literals;
}

// The variable's literal in the set, or else its negative one.
Literal literalIn(const LiteralSet& literals, Variable variable) {
    return Literal(variable, !literals.contains(Literal(variable)));
}

} // namespace

const TraceReplayer::Claim& TraceReplayer::sequent(SequentId id) const {
    requireRule(id > 0 && id <= m_sequents.size(), "a D-sequent exists before it is used");
    return m_sequents[id - 1];
}

void TraceReplayer::addSequent(SequentId id, const Claim& claim) {
    requireRule(id == m_sequents.size() + 1, "D-sequents are numbered consecutively");
    requireRule(m_state.isTarget(claim.clause) && m_state.isLive(claim.clause), "a D-sequent is of a live target");
    requireRule(m_state.isRedundant(claim.clause, claim.conditional), "a D-sequent is true");
    m_sequents.push_back(claim);
    if (m_state.isFalse(claim.conditional)) {
        m_state.removed[claim.clause] = claim.conditional;
    }
}

void TraceReplayer::checkExcuses(Literal literal, const LiteralSet& falsified,
                                 const std::vector<ClauseId>& partners) const {
    requireRule(m_state.isQuantified(literal) && m_state.isOpen(literal), "blocking is at an open quantified variable");
    requireRule(partners == m_state.clausesWith(~literal), "the partners are the clauses with the other literal");
    for (const ClauseId id : partners) {
        const auto isExcusedIn = [&](const std::map<ClauseId, LiteralSet>& removals) {
            return removals.contains(id) && std::ranges::includes(falsified, without(removals.at(id), {~literal}));
        };
        const auto satisfies = [&](Literal in) { return in != ~literal && falsified.contains(~in); };
        requireRule(std::ranges::any_of(m_state.clause(id), satisfies) || isExcusedIn(m_state.removed) ||
                        (m_provedLevel == literal && isExcusedIn(m_released)),
                    "each partner is excused");
    }
}

void TraceReplayer::checkBlockedSequent(const SequentDerived& event, LiteralSet falsified) const {
    const LiteralSet& target = m_state.clause(event.clause);
    Literal literal = literalIn(target, event.variable);
    if (event.rule == SequentRule::Pure) {
        requireRule(!event.premises.empty() && m_provedLevel && m_provedLevel->variable() == event.variable,
                    "a variable is pure after its level");
        literal = *m_provedLevel;
        const Claim& replaced = sequent(event.premises[0]);
        requireRule(replaced.clause == event.clause &&
                        std::ranges::includes(falsified, without(replaced.conditional, {~literal})),
                    "the first premise holds under the pure literal");
    } else {
        requireRule(target.contains(literal), "a clause is blocked at its own literal");
        falsified.insert(target.begin(), target.end());
    }
    for (const SequentId premise : event.premises) {
        const ClauseId clause = sequent(premise).clause;
        requireRule(clause == event.clause || std::ranges::count(event.support, clause) == 1,
                    "a premise is of the target or a partner");
    }
    checkExcuses(literal, falsified, event.support);
}

void TraceReplayer::replay(const SequentDerived& event) {
    const LiteralSet& target = m_state.clause(event.clause);
    const LiteralSet conditional = negatedSetOf(event.conditional);
    if (event.rule == SequentRule::Satisfied) {
        const Literal literal = literalIn(target, event.variable);
        requireRule(target.contains(literal) && conditional.contains(~literal), "the conditional satisfies the clause");
    } else if (event.rule == SequentRule::Implied) {
        requireRule(event.support.size() == 1 && !m_state.removed.contains(event.support[0]),
                    "a removed clause implies no other");
        requireRule(event.support[0] != event.clause, "a clause does not imply itself away");
        const LiteralSet& implying = m_state.clause(event.support[0]);
        requireRule(m_state.formulaImplies(implying, event.clause), "the implying clause follows without the target");
        requireRule(std::ranges::includes(conditional, without(implying, target)),
                    "the conditional falsifies the rest of the implying clause");
    } else {
        checkBlockedSequent(event, conditional);
    }
    requireRule(event.rule == SequentRule::Implied || m_state.isFalse(conditional), "the conditional holds");
    addSequent(event.sequent, {event.clause, conditional});
}

void TraceReplayer::replay(const Joined& event) {
    Claim first = sequent(event.first);
    Claim second = sequent(event.second);
    requireRule(first.clause == event.clause && second.clause == event.clause, "a join is of one clause");
    const Literal pivot = literalIn(first.conditional, event.variable);
    requireRule(first.conditional.erase(pivot) == 1 && second.conditional.erase(~pivot) == 1,
                "a join is of the two values of its variable");
    first.conditional.merge(second.conditional);
    requireRule(first.conditional == negatedSetOf(event.conditional), "a join keeps the rest of both conditionals");
    requireRule(m_state.isFalse(first.conditional), "the conditional holds");
    addSequent(event.sequent, first);
}

void TraceReplayer::replay(const TargetImplied& event) const {
    requireRule(m_state.isTarget(event.target) && event.by != event.target && m_state.isLive(event.by) &&
                    m_state.isFalse(without(m_state.clause(event.by), m_state.clause(event.target))),
                "another live clause implies the target");
}

void TraceReplayer::replay(const TargetBlocked& event) {
    const LiteralSet target = m_state.clause(event.target);
    const LiteralSet certificate = setOf(event.literals);
    const Literal literal = literalIn(target, event.variable);
    requireRule(m_state.isTarget(event.target) && target.contains(literal) && certificate.contains(literal),
                "a clause is blocked at its own literal");
    checkExcuses(literal, certificate, event.partners);
    requireRule(m_state.isFalse(without(certificate, target)), "the conditional holds");
    requireRule(m_state.isRedundant(event.target, without(certificate, target)), "a certificate is true");
    m_state.number(event.certificate, event.literals);
}

void TraceReplayer::replay(const CertificateDerived& event) {
    const LiteralSet& certificate = m_state.clause(event.certificate);
    const LiteralSet conditional = setOf(event.conditional);
    requireRule(m_state.isTarget(event.target) && conditional == without(certificate, m_state.clause(event.target)),
                "the conditional is the literals that are not the target's");
    requireRule(m_state.isFalse(event.conflict ? certificate : conditional), "the conditional holds");
    requireRule(event.conflict ? m_state.formulaImplies(certificate) : m_state.isRedundant(event.target, conditional),
                "a certificate is true");
    m_certificate = {event.target, conditional};
    m_nonConflictCertificate = event.conflict ? 0 : event.certificate;
}

void TraceReplayer::replay(const FallbackUsed& event) {
    const LiteralSet literals = setOf(event.literals);
    const LiteralSet conditional = without(literals, m_state.clause(m_state.primary));
    requireRule(std::ranges::any_of(m_state.formula,
                                    [&](ClauseId id) { return m_state.clause(id) == m_state.clause(event.repeated); }),
                "the fallback follows a clause that came again");
    requireRule(m_state.isFalse(event.satisfiable ? conditional : literals), "the conditional holds");
    requireRule(event.satisfiable ? m_state.isRedundant(m_state.primary, conditional)
                                  : m_state.formulaImplies(literals),
                "a certificate is true");
    m_state.number(event.certificate, event.literals);
}

void TraceReplayer::replay(const CandidateFound& event) {
    m_state.trail.clear();
    for (const Literal literal : event.model) {
        assign(literal);
    }
    for (const ClauseId id : m_state.formula) {
        const bool satisfied =
            std::ranges::any_of(m_state.clause(id), [this](Literal in) { return m_state.isTrue(in); });
        requireRule(satisfied != (id == event.target), "a candidate falsifies the target alone");
    }
}

void TraceReplayer::replay(const CandidateRefuted& event) {
    requireRule(m_state.isFalse(setOf(event.literals)) && m_state.formulaImplies(setOf(event.literals)),
                "a refutation is implied, and excludes the candidate");
    m_state.number(event.clause, event.literals);
}

void TraceReplayer::replay(const CandidatePlugged& event) {
    const LiteralSet plug = setOf(event.literals);
    const LiteralSet repair = setOf(event.repair);
    requireRule(m_state.isFalse(plug), "a plug excludes the candidate");
    requireRule(std::ranges::all_of(repair, [this](Literal in) { return m_state.isQuantified(in); }),
                "a repair sets only quantified variables");
    const auto isBroken = [&](Literal in) { return repair.contains(~in); };
    const auto holds = [&](Literal in) { return repair.contains(in) || (plug.contains(~in) && !isBroken(in)); };
    for (const ClauseId id : m_state.formula) {
        const bool touched = id == m_state.primary || std::ranges::any_of(m_state.clause(id), isBroken);
        requireRule(!touched || std::ranges::any_of(m_state.clause(id), holds),
                    "a repair satisfies the target and breaks no clause");
    }
    requireRule(m_state.isRedundant(m_state.primary, plug), "a plug is true");
    m_state.number(event.plug, event.literals);
    m_plugs.push_back(event.literals);
}

bool TraceReplayer::plugsLeaveNoCandidate(ClauseId target) const {
    return ExhaustiveCnf::implies(m_state.formulaWithout(target) & ExhaustiveCnf::tableOf(m_plugs),
                                  m_state.formulaWithout(0));
}

} // namespace cutscope
