#include "engine/formats/cells/cell_catalog.h"

#include "engine/circuit/simulation.h"
#include "engine/formats/cells/cell_library.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace cutscope {

namespace {

std::optional<Circuit> circuitOfCell(CellLibrary& library, const std::string& name, Budget& budget) {
    SourceText source({}, name, budget);
    try {
        Model model = library.model(name, source, 0).value();
        return model.hasBody() ? std::optional(buildCircuit(std::move(model.module))) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt; // a cell that cannot be modelled is only not on offer
    }
}

// "_2" for "sky130_fd_sc_hd__nand2_2"
std::string_view driveStrength(std::string_view name) {
    return name.substr(std::min(name.rfind('_'), name.size()));
}

} // namespace

CellCatalog::CellCatalog(std::vector<SourceFile> libraries, const Netlist& netlist, Budget& budget) {
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        if (const Origin origin = netlist.origin(signal); origin.site && origin.site->isCell) {
            ++m_uses[origin.site->type];
        }
    }
    if (std::ranges::any_of(m_uses, [](const auto& use) { return use.first.starts_with("$_"); })) {
        const auto [a, b, s] = std::tie(variableTables[0], variableTables[1], variableTables[2]);
        add({"$_BUF_", {"A"}, "Y"}, a);
        add({"$_NOT_", {"A"}, "Y"}, ~a);
        add({"$_MUX_", {"A", "B", "S"}, "Y"}, (s & b) | (~s & a));
        for (const auto& [name, table] : {std::pair("$_AND_", a & b),
                                          {"$_NAND_", ~(a & b)},
                                          {"$_OR_", a | b},
                                          {"$_NOR_", ~(a | b)},
                                          {"$_XOR_", a ^ b},
                                          {"$_XNOR_", ~(a ^ b)},
                                          {"$_ANDNOT_", a & ~b},
                                          {"$_ORNOT_", a | ~b}}) {
            add({name, {"A", "B"}, "Y"}, table);
        }
    }
    CellLibrary library;
    readContents(libraries, budget);
    std::ranges::for_each(libraries, [&](const SourceFile& file) { library.addIfLiberty(file, budget); });
    for (const std::string& name : m_uses.empty() ? std::vector<std::string>() : library.cellNames()) {
        const std::optional<Circuit> cell = circuitOfCell(library, name, budget);
        if (!cell || !cell->latches.empty() || cell->outputs.size() != 1 || cell->outputs[0].undefined != Literal() ||
            cell->inputs.size() > tableVariables) {
            continue;
        }
        CellType type{name, {}, cell->outputs[0].name};
        std::vector<Word> values(cell->netlist.endId());
        for (const Port& input : cell->inputs) {
            values[input.signal] = variableTables[type.inputs.size()];
            type.inputs.push_back(input.name);
        }
        simulate(cell->netlist, values);
        add(std::move(type), values[cell->outputs[0].signal]);
    }
}

void CellCatalog::add(CellType cell, TruthTable table) {
    std::vector<std::size_t> pins(cell.inputs.size());
    std::iota(pins.begin(), pins.end(), 0);
    std::set<TruthTable> seen;
    do {
        std::vector<TruthTable> arguments(pins.size());
        std::ranges::transform(pins, arguments.begin(), [](std::size_t pin) { return variableTables[pin]; });
        if (const TruthTable wired = compose(table, arguments); seen.insert(wired).second) {
            m_choices[{pins.size(), wired}].push_back({m_cells.size(), pins});
        }
    } while (std::ranges::next_permutation(pins).found);
    m_cells.push_back(std::move(cell));
}

const CellType* CellCatalog::find(std::string_view name) const {
    const auto found = std::ranges::find(m_cells, name, &CellType::name);
    return found != m_cells.end() ? &*found : nullptr;
}

std::vector<TruthTable> CellCatalog::functionsOf(std::size_t pinCount) const {
    std::multimap<std::size_t, TruthTable, std::greater<>> byUses;
    for (const auto& [function, choices] : m_choices) {
        if (function.first == pinCount) {
            byUses.emplace(
                usesOf(std::ranges::max(choices, {}, [this](const CellChoice& each) { return usesOf(each); })),
                function.second);
        }
    }
    std::vector<TruthTable> tables;
    std::ranges::transform(byUses, std::back_inserter(tables), [](const auto& entry) { return entry.second; });
    return tables;
}

std::size_t CellCatalog::usesOf(const CellChoice& choice) const {
    const auto found = m_uses.find(type(choice).name);
    return found != m_uses.end() ? found->second : 0;
}

std::optional<CellChoice> CellCatalog::choose(std::size_t pinCount, TruthTable table, std::string_view old) const {
    const auto found = m_choices.find({pinCount, table});
    if (found == m_choices.end()) {
        return std::nullopt;
    }
    return std::ranges::max(found->second, {}, [&](const CellChoice& choice) {
        const std::string& name = type(choice).name;
        const std::size_t uses = usesOf(choice);
        return std::tuple(name == old, uses > 0, driveStrength(name) == driveStrength(old), uses, -std::ssize(name));
    });
}

} // namespace cutscope
