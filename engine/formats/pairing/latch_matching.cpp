#include "engine/formats/pairing/latch_matching.h"

#include "engine/support/text.h"

#include <algorithm>
#include <unordered_map>

namespace cutscope {

namespace {

std::vector<std::string_view> partsOf(std::string_view name, bool (*isSeparator)(char)) {
    std::vector<std::string_view> parts;
    while (!name.empty()) {
        const auto length = static_cast<std::size_t>(std::ranges::find_if(name, isSeparator) - name.begin());
        parts.insert(parts.end(), length == 0 ? 0 : 1, name.substr(0, length));
        name.remove_prefix(std::min(length + 1, name.size()));
    }
    return parts;
}

bool isNumber(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

// Such as _12_, $auto$ff.cc:266$3, and our own name for a long path. The same one may mean another register in the next
// run of the tool.
bool isToolsName(std::string_view name) {
    name = name.substr(0, name.find("$_"));
    return name.empty() || isMadeUp(name) ||
           std::ranges::any_of(partsOf(name, [](char c) { return c == '/' || c == '.' || c == '['; }),
                               [](std::string_view part) {
                                   return (part.size() > 2 && part.front() == '_' && part.back() == '_' &&
                                           isNumber(part.substr(1, part.size() - 2))) ||
                                          (part.starts_with("instance") && isNumber(part.substr(8)));
                               });
}

class LatchMatcher {
public:
    LatchMatcher(const Circuit& left, const Circuit& right)
        : m_latches{&left.latches, &right.latches}, m_isPaired{std::vector<bool>(left.latches.size()),
                                                               std::vector<bool>(right.latches.size())} {}

    // The surest names first, so that a weaker one only settles what they leave open.
    std::vector<LatchMatch> match() && {
        pairOn([](const std::string& name, bool isOwn) { return isOwn && !isToolsName(name) ? name : ""; }, false);
        pairOn([](const std::string& name, bool) { return isToolsName(name) ? "" : name; }, false);
        pairOn([](const std::string& name, bool) { return isToolsName(name) ? "" : plainInstanceName(name); }, false);
        pairOn([](const std::string& name, bool isOwn) { return isOwn ? name : ""; }, true);
        pairInstancesInTurn();
        std::ranges::sort(m_pairs, {}, &LatchMatch::left);
        return std::move(m_pairs);
    }

    std::vector<LatchMatch> namesakes() const {
        std::vector<LatchMatch> all;
        for (const auto& [left, right] :
             groups([](const std::string&name, bool) { return isToolsName(name) ? "" : plainInstanceName(name); })) {
            if (left.size() == 1 && right.size() == 1) {
                all.push_back({left[0].latch, right[0].latch, left[0].isInverse != right[0].isInverse});
            }
        }
        return all;
    }

private:
    struct Bearer {
        std::size_t latch = 0;
        bool isInverse = false;
    };
    using Bearers = std::array<std::vector<Bearer>, 2>;

    // The latches with no partner yet, by the keys of their names. An empty key is none.
    template <typename KeyOf>
    std::vector<Bearers> groups(const KeyOf& keyOf) const {
        std::unordered_map<std::string, std::size_t> places;
        std::vector<Bearers> found;
        for (const std::size_t side : {0, 1}) {
            for (std::size_t index = 0; index < m_isPaired[side].size(); ++index) {
                const Latch& latch = (*m_latches[side])[index];
                for (std::size_t at = 0; at <= latch.aliases.size() && !m_isPaired[side][index]; ++at) {
                    std::string key = at == 0 ? keyOf(latch.name, true) : keyOf(latch.aliases[at - 1].name, false);
                    if (key.empty()) {
                        continue;
                    }
                    const std::size_t place = places.try_emplace(std::move(key), found.size()).first->second;
                    found.resize(places.size());
                    if (std::vector<Bearer>& bearers = found[place][side];
                        bearers.empty() || bearers.back().latch != index) {
                        bearers.push_back({index, at > 0 && latch.aliases[at - 1].isInverse});
                    }
                }
            }
        }
        return found;
    }

    void pair(Bearer left, Bearer right, bool isGuess) {
        if (!m_isPaired[0][left.latch] && !m_isPaired[1][right.latch]) {
            m_isPaired[0][left.latch] = m_isPaired[1][right.latch] = true;
            m_pairs.push_back({left.latch, right.latch, left.isInverse != right.isInverse, isGuess});
        }
    }

    // A name that two latches of one side have pairs neither.
    template <typename KeyOf>
    void pairOn(const KeyOf& keyOf, bool isGuess) {
        for (const auto& [left, right] : groups(keyOf)) {
            if (left.size() == 1 && right.size() == 1) {
                pair(left[0], right[0], isGuess);
            }
        }
    }

    // BLIF's instances have no names, so all that is left of a latch's is the part inside its instance.
    void pairInstancesInTurn() {
        const auto innerName = [](const std::string& name, bool isOwn) {
            const std::size_t end = name.find_last_of("/.");
            return isOwn && end != std::string::npos && !isToolsName(name) ? plainInstanceName(name.substr(end + 1))
                                                                           : "";
        };
        for (const auto& [left, right] : groups(innerName)) {
            for (std::size_t at = 0; at < left.size() && left.size() == right.size(); ++at) {
                pair(left[at], right[at], true);
            }
        }
    }

    std::array<const std::vector<Latch>*, 2> m_latches;
    std::array<std::vector<bool>, 2> m_isPaired;
    std::vector<LatchMatch> m_pairs;
};

std::vector<Port> statePorts(const Circuit& circuit) {
    std::vector<Port> ports;
    ports.reserve(circuit.latches.size());
    for (const Latch& latch : circuit.latches) {
        ports.push_back({latch.name, latch.state});
    }
    return ports;
}

} // namespace

std::string plainInstanceName(std::string_view name) {
    const auto isPunctuation = [](char c) { return c > 0 && std::isalnum(c) == 0; };
    std::vector<std::string_view> parts = partsOf(name.substr(0, name.find("$_")), isPunctuation);
    const auto lastWord = std::find_if_not(parts.rbegin(), parts.rend(), isNumber);
    if (lastWord != parts.rend() && std::next(lastWord) != parts.rend() && equalsIgnoringCase(*lastWord, "reg")) {
        parts.erase(std::next(lastWord).base());
    }
    std::string plain;
    for (const std::string_view part : parts) {
        plain += lowerCase(part) + ".";
    }
    return plain;
}

std::vector<LatchMatch> namesakeLatches(const Circuit& left, const Circuit& right) {
    return left.hasNames && right.hasNames ? LatchMatcher(left, right).namesakes() : std::vector<LatchMatch>();
}

LatchMatching matchLatches(const Circuit& left, const Circuit& right, const Pairing& pairing) {
    LatchMatching matching{{}, "name"};
    if (left.hasNames && right.hasNames) {
        matching.pairs = LatchMatcher(left, right).match();
    }
    const std::vector<Port> leftStates = statePorts(left);
    const std::vector<Port> rightStates = statePorts(right);
    const bool isOpen = matching.pairs.size() < leftStates.size() && leftStates.size() == rightStates.size();
    if (!pairing.table && !(isOpen && pairsByOrder(left, right, pairing.match))) {
        for (LatchMatch& each : matching.pairs) {
            each.isGuess = each.isGuess && !(pairing.match == PortMatch::Order && each.left == each.right);
        }
        return matching;
    }
    const PortList leftList{left.source, leftStates};
    const PortList rightList{right.source, rightStates};
    const PortMatching given = pairing.table ? matchByTable(leftList, rightList, pairing.table->latches, "latch")
                                             : matchByOrder(leftList, rightList);
    LatchMatching told{{}, pairing.table ? "hand" : "order"};
    for (const auto& [i, j] : given.pairs) {
        const auto named = std::ranges::lower_bound(matching.pairs, i, {}, &LatchMatch::left);
        const bool isNamed = named != matching.pairs.end() && named->left == i && named->right == j;
        // Two files with no names have one writer's order. A file with names has an order that means nothing.
        told.pairs.push_back({i, j, isNamed && named->isInverse,
                              !pairing.table && pairing.match == PortMatch::Name && left.hasNames != right.hasNames});
    }
    return told;
}

} // namespace cutscope
