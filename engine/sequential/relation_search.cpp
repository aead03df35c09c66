#include "engine/sequential/relation_search.h"

#include "engine/sequential/reachability.h"
#include "engine/sequential/run_search.h"
#include "engine/sequential/runs.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace cutscope {

namespace {

constexpr std::size_t cyclesSimulatedFirst = 24;
constexpr std::size_t cyclesOfTables = 128;
constexpr std::size_t gatesSimulatedAtLength = 3'000'000;
constexpr std::size_t mostCyclesSimulated = 100'000;
constexpr std::uint64_t firstHardSteps = 300'000;
constexpr std::uint64_t firstSearchSteps = 1'000;
constexpr std::uint64_t stepsToShorten = 5'000;
constexpr std::size_t deepestInduction = 8;

class RelationSearch {
public:
    RelationSearch(const CircuitPair& pair, std::span<const Cnf> claims, const HardProver& prover,
                   RelationSearchState& state, Budget& budget, const std::function<void()>& observe)
        : m_pair(pair), m_prover(prover), m_state(state), m_product(state.product), m_budget(budget),
          m_observe(observe) {
        std::ranges::transform(claims, std::back_inserter(m_claimGates),
                               [this](const Cnf& claim) { return m_product.addViolation(claim); });
        state.claims.assign(claims.size(), ClaimOutcome::Open);
    }

    // Each stage guesses more than the one before, and so costs more.
    void run() {
        const auto isOver = [this] {
            return m_state.bug || m_budget.exhausted() ||
                   (m_state.isProved() && std::ranges::count(m_state.claims, ClaimOutcome::Open) == 0);
        };
        const std::array<std::function<void()>, 7> stages{
            [this] { simulateRuns(cyclesSimulatedFirst); },
            [this] { proveNamesakes(); },
            [this] { prove(m_guesses->among(registersAndClaims()), 1); },
            [this] { proveTables(); },
            [this] { prove(*m_guesses, 1); },
            [this] { m_state.bug = m_state.isProved() ? std::nullopt : searchRuns(firstSearchSteps); },
            [this] { prove(*m_guesses, 2); }};
        for (const auto* stage = stages.begin(); stage != stages.end() && !isOver(); ++stage) {
            (*stage)();
            m_observe();
        }
        for (std::uint64_t steps = 4 * firstSearchSteps; !isOver() && !m_state.isProved();
             steps += std::min(2 * steps, std::uint64_t{1} << 40)) {
            searchOn(steps);
            m_observe();
        }
        if (m_state.bug) {
            shorten();
        }
    }

private:
    std::size_t signalCount() const { return m_product.circuit.netlist.endId(); }

    void simulateRuns(std::size_t cycles) {
        const Runs runs = randomRuns(m_product, cycles, m_random);
        simulate(m_product, runs, [&](std::size_t cycle, const std::vector<Word>& values) {
            if (cycle < m_product.resetCycles) {
                return !m_budget.exhausted();
            }
            if (!m_guesses) {
                std::vector<SignalId> all(signalCount() - 1);
                std::iota(all.begin(), all.end(), 1);
                m_guesses.emplace(all, values);
            }
            m_guesses->refine(values, ~Word{0});
            if (m_states.size() < cyclesOfTables) {
                std::ranges::transform(m_product.circuit.latches, std::back_inserter(m_states.emplace_back()),
                                       [&](const Latch& latch) { return values[latch.state]; });
            }
            for (std::size_t claim = 0; claim < m_claimGates.size(); ++claim) {
                m_state.claims[claim] =
                    values[m_claimGates[claim]] != 0 ? ClaimOutcome::Refuted : m_state.claims[claim];
            }
            if (values[m_product.bad] != 0) {
                m_state.bug = runs.lane(std::countr_zero(values[m_product.bad]), cycle + 1);
            }
            return !m_state.bug && !m_budget.exhausted();
        });
    }

    // The gates after the pair's own compare its outputs, or state a claim or a table.
    std::vector<bool> registersAndClaims() const {
        std::vector<bool> marks(signalCount());
        std::ranges::for_each(m_product.circuit.latches, [&](const Latch& latch) { marks[latch.state] = true; });
        for (SignalId gate = m_product.differences.front(); gate < signalCount(); ++gate) {
            marks[gate] = gate != m_product.bad && m_guesses->isZero(gate);
        }
        return marks;
    }

    // The proof that cuts the registers, which spares the rounds that give up what simulation has guessed wrongly.
    void proveNamesakes() {
        const std::vector<Register>& registers = m_pair.machine.value().registers;
        std::map<SignalId, Literal> equals;
        for (const Register& each : registers) {
            const Literal own = m_guesses->equals()[each.state];
            if (each.namesake.isConstant() ||
                own != (m_guesses->equals()[each.namesake.variable()] ^ each.namesake.negated())) {
                return;
            }
            if (each.namesake.variable() < each.state) {
                equals[each.state] = each.namesake;
            }
        }
        Classes classes(signalCount());
        std::ranges::for_each(equals, [&](const auto& each) { classes.join(each.first, each.second); });
        std::ranges::for_each(m_product.differences, [&](SignalId gate) { classes.join(gate, {}); });
        prove(std::move(classes), 1);
    }

    void proveTables() {
        simulateRuns(
            std::clamp<std::size_t>(gatesSimulatedAtLength / signalCount(), cyclesOfTables, 2 * cyclesOfTables));
        m_state.tables = m_state.bug ? std::vector<RegisterTable>()
                                     : proposeTables(m_pair, m_product, *m_guesses, m_states, m_budget);
        for (const RegisterTable& table : m_state.tables) {
            std::ranges::for_each(table.rowGates, [this](const auto& row) { m_guesses->join(row.second, {}); });
        }
        if (!m_state.tables.empty()) {
            prove(m_guesses->among(registersAndClaims()), 1);
        }
    }

    // What an earlier stage has proved stays, unless this one proves the outputs or has at least as many guesses left.
    void prove(Classes classes, std::size_t depth) {
        Induction outcome = induce(m_product, classes, depth, m_prover, m_hardSteps, m_budget);
        m_state.bug = std::move(outcome.bug);
        m_state.brokenStep = outcome.brokenStep ? std::move(outcome.brokenStep) : m_state.brokenStep;
        m_gaveUpSome = outcome.gaveUpSome;
        const bool provesOutputs =
            std::ranges::all_of(m_product.differences, [&](SignalId gate) { return classes.isZero(gate); });
        if (outcome.hasEnded &&
            (provesOutputs || (!m_state.isProved() && classes.members().size() > m_state.proved.members().size()))) {
            m_state.proved = std::move(classes);
            m_state.depth = depth;
            for (std::size_t claim = 0; claim < m_claimGates.size(); ++claim) {
                m_state.claims[claim] =
                    m_state.proved.isZero(m_claimGates[claim]) ? ClaimOutcome::Proved : m_state.claims[claim];
            }
        }
    }

    std::optional<Trace> searchRuns(std::uint64_t steps) {
        if (!m_runs) {
            m_runs.emplace(m_product, m_state.proved.equals());
        }
        Budget share = m_budget.share(steps);
        std::optional<Trace> bug = m_runs->search(m_runs->cyclesChecked() + steps / 100, share);
        m_state.cyclesChecked = m_runs->cyclesChecked();
        return bug;
    }

    void searchReachable(std::uint64_t steps) {
        if (!m_reachability) {
            m_beforeReachability = {m_state.proved, m_state.depth};
            m_reachability.emplace(m_product, m_state.proved);
        }
        Budget share = m_budget.share(steps);
        auto [invariant, bug] = m_reachability->search(share);
        m_state.bug = std::move(bug);
        if (invariant) {
            // Only the induction says that something is proved, and only it has a certificate.
            m_runs.reset();
            m_reachability.reset();
            std::vector<SignalId> zeros = m_product.differences;
            std::ranges::transform(*invariant, std::back_inserter(zeros),
                                   [this](const Clause& lemma) { return m_product.addViolation({lemma}); });
            m_hardSteps = std::numeric_limits<std::uint64_t>::max();
            prove(m_beforeReachability.value().first.withZeros(zeros), m_beforeReachability->second);
            m_state.lemmas = m_state.isProved() ? *invariant : Cnf();
        }
    }

    // Each of these ends in time what another never would, so they take turns with growing budgets.
    void searchOn(std::uint64_t steps) {
        const auto goesOn = [this] { return !m_state.bug && !m_state.isProved() && !m_budget.exhausted(); };
        searchReachable(4 * steps);
        if (goesOn()) {
            simulateRuns(
                std::clamp<std::size_t>(2'000 * steps / signalCount(), 1,
                                        std::min(mostCyclesSimulated, 20'000'000 / (m_product.resets.size() + 1))));
        }
        if (goesOn()) {
            m_state.bug = searchRuns(steps);
        }
        if (goesOn() && (m_gaveUpSome || m_depth < deepestInduction)) {
            m_hardSteps = std::max(m_hardSteps, 32 * steps);
            prove(*m_guesses, m_gaveUpSome ? 1 : m_depth *= 2);
        }
    }

    void shorten() {
        Trace& bug = m_state.bug.value();
        Budget share = m_budget.share(stepsToShorten);
        bug = quietened(m_product, bug, m_budget);
        if (const auto shorter = RunSearch(m_product, m_state.proved.equals())
                                     .search(bug.inputs.size() - m_product.resetCycles - 1, share)) {
            bug = quietened(m_product, *shorter, m_budget);
        }
    }

    const CircuitPair& m_pair;
    const HardProver& m_prover;
    RelationSearchState& m_state;
    Product& m_product;
    Budget& m_budget;
    const std::function<void()>& m_observe;
    Random m_random;
    std::vector<SignalId> m_claimGates;
    std::optional<Classes> m_guesses;        // that no simulated run has refuted
    std::vector<std::vector<Word>> m_states; // of some simulated cycles, by latch
    std::uint64_t m_hardSteps = firstHardSteps;
    bool m_gaveUpSome = false;
    std::size_t m_depth = 2;
    std::optional<RunSearch> m_runs;
    std::optional<ReachabilitySearch> m_reachability;
    std::optional<std::pair<Classes, std::size_t>> m_beforeReachability; // what it takes for proved, with its depth
};

} // namespace

bool RelationSearchState::isProved() const {
    return std::ranges::all_of(product.differences, [this](SignalId gate) { return proved.isZero(gate); });
}

void searchRelation(const CircuitPair& pair, std::span<const Cnf> claims, const HardProver& prover,
                    RelationSearchState& state, Budget& budget, const std::function<void()>& observe) {
    RelationSearch(pair, claims, prover, state, budget, observe).run();
}

} // namespace cutscope
