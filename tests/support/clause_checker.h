#pragma once

#include <algorithm>
#include <charconv>
#include <map>
#include <string_view>
#include <vector>

namespace cutscope {

using Numbers = std::vector<int>;

class DratChecker {
public:
    explicit DratChecker(std::string_view dimacs);

    // The variables below it may be in use.
    int endVariable() const { return static_cast<int>(m_isTrue.size() / 2); }
    bool isRefuted() const { return m_isRefuted; }

    void add(Numbers clause) {
        std::ranges::sort(clause);
        clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
        makeRoomFor(clause);
        const std::size_t id = m_clauses.size();
        m_ids.emplace(clause, id);
        for (const int literal : clause) {
            m_occurrences[slot(literal)].push_back(id);
        }
        const auto falseOnes =
            std::partition(clause.begin(), clause.end(), [&](int literal) { return !isTrue(-literal); });
        const auto open = falseOnes - clause.begin();
        if (clause.size() > 1) {
            m_watches[slot(clause[0])].push_back(id);
            m_watches[slot(clause[1])].push_back(id);
        }
        m_clauses.push_back(clause);
        m_isRefuted = m_isRefuted || open == 0 || (open == 1 && !assume({clause[0]}));
    }

    // As in drat-trim, what a clause has implied outright stays implied.
    bool remove(Numbers clause) {
        std::ranges::sort(clause);
        const auto found = m_ids.find(clause);
        if (found == m_ids.end()) {
            return false;
        }
        m_clauses[found->second].clear();
        m_ids.erase(found);
        return true;
    }

    bool follows(const Numbers& lemma) {
        makeRoomFor(lemma);
        if (isBlocked(lemma) || isImplied(lemma)) {
            return true;
        }
        return !lemma.empty() && std::ranges::all_of(m_occurrences[slot(-lemma[0])], [&](std::size_t id) {
            Numbers resolvent = m_clauses[id];
            const bool isDeleted = std::erase(resolvent, -lemma[0]) == 0;
            resolvent.insert(resolvent.end(), lemma.begin(), lemma.end());
            return isDeleted || isImplied(resolvent);
        });
    }

    bool isImplied(Numbers clause) {
        makeRoomFor(clause);
        const std::size_t settled = m_trail.size();
        std::ranges::transform(clause, clause.begin(), std::negate());
        const bool hasConflict = !assume(clause);
        for (; m_trail.size() > settled; m_trail.pop_back()) {
            m_isTrue[slot(m_trail.back())] = 0;
        }
        return hasConflict;
    }

private:
    static std::size_t slot(int literal) {
        return 2 * static_cast<std::size_t>(std::abs(literal)) + (literal < 0 ? 1 : 0);
    }
    bool isTrue(int literal) const { return m_isTrue[slot(literal)] != 0; }

    void makeRoomFor(const Numbers& clause) {
        for (const int literal : clause) {
            const std::size_t size = std::max(m_isTrue.size(), slot(-std::abs(literal)) + 1);
            m_isTrue.resize(size);
            m_watches.resize(size);
            m_occurrences.resize(size);
        }
    }

    void set(int literal) {
        m_isTrue[slot(literal)] = 1;
        m_trail.push_back(literal);
    }

    // False on a conflict.
    bool assume(const Numbers& literals) {
        std::size_t next = m_trail.size();
        for (const int literal : literals) {
            if (isTrue(-literal)) {
                return false;
            }
            if (!isTrue(literal)) {
                set(literal);
            }
        }
        while (next != m_trail.size()) {
            if (!visitWatchers(-m_trail[next++])) {
                return false;
            }
        }
        return true;
    }

    bool visitWatchers(int falsified) {
        bool isConflict = false;
        std::erase_if(m_watches[slot(falsified)], [&](std::size_t id) {
            Numbers& clause = m_clauses[id];
            if (clause.empty() || isConflict) {
                return clause.empty();
            }
            if (clause[0] == falsified) {
                std::swap(clause[0], clause[1]);
            }
            if (isTrue(clause[0])) {
                return false;
            }
            const auto other =
                std::find_if(clause.begin() + 2, clause.end(), [&](int literal) { return !isTrue(-literal); });
            if (other != clause.end()) {
                std::swap(clause[1], *other);
                m_watches[slot(clause[1])].push_back(id);
                return true;
            }
            isConflict = isTrue(-clause[0]);
            if (!isConflict) {
                set(clause[0]);
            }
            return false;
        });
        return !isConflict;
    }

    // The cheap case of RAT: every resolvent on the first literal is always true.
    bool isBlocked(const Numbers& lemma) const {
        return !lemma.empty() && std::ranges::all_of(m_occurrences[slot(-lemma[0])], [&](std::size_t id) {
            return std::ranges::any_of(m_clauses[id], [&](int literal) {
                return literal != -lemma[0] && std::ranges::count(lemma, -literal) != 0;
            });
        });
    }

    std::vector<Numbers> m_clauses; // a deleted one is empty
    std::multimap<Numbers, std::size_t> m_ids;
    std::vector<std::vector<std::size_t>> m_watches;
    std::vector<std::vector<std::size_t>> m_occurrences;
    std::vector<char> m_isTrue;
    Numbers m_trail;
    bool m_isRefuted = false;
};

inline std::string_view nextLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

inline Numbers numbersOf(std::string_view line) {
    Numbers numbers;
    for (const char* at = line.data(); at < line.data() + line.size(); ++at) {
        at = std::from_chars(at, line.data() + line.size(), numbers.emplace_back()).ptr;
    }
    std::erase(numbers, 0);
    return numbers;
}

inline DratChecker::DratChecker(std::string_view dimacs) {
    while (!dimacs.empty()) {
        if (const std::string_view line = nextLine(dimacs); line.ends_with('0') && line[0] != 'c' && line[0] != 'p') {
            add(numbersOf(line));
        }
    }
}

} // namespace cutscope
