#include "engine/circuit/provenance.h"

#include <algorithm>

namespace cutscope {

namespace {

std::string lastName(const std::string& path) {
    return path.substr(path.rfind('/') + 1);
}

std::vector<std::string> registerLines(const Netlist& netlist, const Latch& latch) {
    constexpr std::size_t mostAliases = 4;
    const auto nameOf = [&](Literal pin) { return std::string(netlist.name(pin.variable())); };
    const auto level = [&](Literal pin) { return nameOf(pin) + (pin.negated() ? " is 0" : " is 1"); };
    std::vector<std::string> lines{"A register"};
    if (!latch.clock.isConstant()) {
        lines[0] = latch.trigger == Trigger::Level ? "A latch, open while " + level(latch.clock)
                   : latch.clock.negated()         ? "A register, on the falling edge of " + nameOf(latch.clock)
                                                   : "A register, on the rising edge of " + nameOf(latch.clock);
    }
    for (const auto& [words, pin] :
         {std::pair("Enabled while ", latch.enable), std::pair("Cleared at once while ", latch.clear),
          std::pair("Set at once while ", latch.preset)}) {
        if (!pin.isConstant()) {
            lines.push_back(words + level(pin));
        }
    }
    lines.emplace_back(latch.reset == Reset::Unknown ? "No start value"
                       : latch.reset == Reset::One   ? "Starts at 1"
                                                     : "Starts at 0");
    for (std::size_t at = 0; at < std::min(latch.aliases.size(), mostAliases); ++at) {
        (at == 0 ? lines.emplace_back("Also named ") : lines.back() += ", ")
            .append(latch.aliases[at].isInverse ? "¬" : "") += latch.aliases[at].name;
    }
    return lines;
}

} // namespace

std::string shortPlace(const Origin& origin) {
    return lastName(origin.place());
}

std::string describeOrigin(const Origin& origin) {
    std::string text;
    const Site site = origin.site ? *origin.site : Site();
    const Site& owner = site.type.empty() && site.parent ? *site.parent : site;
    if (!owner.type.empty()) {
        text = (owner.isCell ? "cell " : "in ") +
               (owner.path().empty() ? owner.type : owner.path() + " (" + owner.type + ")") + ", ";
    }
    return text + shortPlace(origin) + (site.source.empty() ? "" : ", from " + lastName(site.source));
}

std::string cellLabel(const Origin& origin) {
    if (!origin.site || !origin.site->isCell || origin.isAuxiliary) {
        return {};
    }
    return origin.site->instance + (origin.site->instance.empty() ? "" : " ") + shortCellName(origin.site->type);
}

std::string shortCellName(const std::string& type) {
    const std::size_t prefix = type.rfind("__");
    return type.substr(prefix == std::string::npos ? 0 : prefix + 2);
}

std::vector<std::string> describeRegister(const CircuitPair& pair, SignalId signal) {
    if (const auto own = std::ranges::find(pair.registers(), signal, &Register::state); own != pair.registers().end()) {
        const std::string start = own->start.isConstant() ? (own->start.negated() ? "at 1" : "at 0")
                                  : own->startsAnyhow()   ? "at any value"
                                                          : "as its namesake does";
        return {"A register that starts " + start + ", and takes " + std::string(pair.netlist.name(own->next)) +
                " in each cycle"};
    }
    for (const LatchPair& latches : pair.latches) {
        if (latches.left.state == signal || latches.right.state == signal) {
            return registerLines(pair.netlist, latches.left.state == signal ? latches.left : latches.right);
        }
    }
    return {};
}

} // namespace cutscope
