#include "engine/formats/blif_row.h"
#include "engine/formats/hierarchy.h"
#include "engine/formats/plain_gates.h"
#include "engine/formats/readers.h"
#include "engine/formats/text.h"

#include <algorithm>
#include <array>

namespace cutscope {

namespace {

// Timing, clocks and annotations, which do not change the function.
constexpr auto skippedBlifCommands = std::to_array<std::string_view>({".cname",
                                                                      ".attr",
                                                                      ".param",
                                                                      ".clock",
                                                                      ".clock_event",
                                                                      ".cycle",
                                                                      ".area",
                                                                      ".delay",
                                                                      ".wire",
                                                                      ".wire_load_slope",
                                                                      ".input_arrival",
                                                                      ".default_input_arrival",
                                                                      ".output_required",
                                                                      ".default_output_required",
                                                                      ".input_required",
                                                                      ".output_arrival",
                                                                      ".input_drive",
                                                                      ".default_input_drive",
                                                                      ".output_load",
                                                                      ".default_output_load",
                                                                      ".max_input_load",
                                                                      ".default_max_input_load",
                                                                      ".and_gate_delay",
                                                                      ".latch_order",
                                                                      ".no_merge",
                                                                      ".attrib"});

std::size_t signalsOfBlifStatement(std::string_view statement) {
    const std::string_view command = takeWord(statement);
    std::size_t count = command == ".names" || command == ".latch" || command == ".conn" ? 1 : 0;
    while (command == ".inputs" && !takeWord(statement).empty()) {
        ++count;
    }
    return count;
}

class BlifReader {
public:
    explicit BlifReader(SourceText& source) : m_source(&source), m_statements(source) {}

    Circuit read(const std::string& top) {
        m_hasStatement = m_statements.next();
        while (m_hasStatement) {
            std::string_view rest = m_statements.text();
            const std::string_view command = takeWord(rest);
            if (command == ".names") {
                readTable(rest);
            } else if (command == ".exdc") {
                skipDontCares();
            } else {
                readCommand(command, rest);
                m_hasStatement = m_statements.next();
            }
        }
        return finish(top);
    }

private:
    void readCommand(std::string_view command, std::string_view rest) {
        if (command == ".model") {
            startModel(trimmed(rest));
        } else if (command == ".end") {
            m_ended = true;
        } else if (command == ".inputs" || command == ".outputs") {
            readPorts(command == ".inputs", rest);
        } else if (command == ".latch") {
            readLatch(rest);
        } else if (command == ".subckt") {
            readInstance(rest);
        } else if (command == ".conn" || command == ".barbuf") {
            readConnection(rest);
        } else if (command == ".blackbox") {
            model().isBlackBox = true;
        } else if (command == ".gate" || command == ".mlatch") {
            m_statements.fail(
                "cell " + inQuotes(takeWord(rest)) +
                " comes from a library that is not in this file; write the circuit unmapped, with .names");
        } else if (!command.starts_with('.')) {
            m_statements.fail(inQuotes(command) + " is neither a command nor a row of a .names table; "
                                                  "start a comment with #");
        } else if (std::ranges::find(skippedBlifCommands, command) == skippedBlifCommands.end()) {
            m_statements.fail("the command " + inQuotes(command) +
                              " is not read; describe the logic with .names, .latch and .subckt");
        }
    }

    void startModel(std::string_view name) {
        m_models.push_back({std::string(name), m_statements.line(), Module(*m_source), {}});
        m_ended = false;
    }

    // The first model needs no .model line.
    Model& model() {
        if (m_ended) {
            m_statements.fail("this line follows .end; move it into its model, or start another with .model");
        }
        if (m_models.empty()) {
            startModel("");
        }
        return m_models.back();
    }

    // The nets that the words name, in a buffer that the next call reuses.
    std::span<const NetLiteral> readNets(std::string_view words) {
        Module& module = model().module;
        m_nets.clear();
        for (std::string_view word = takeWord(words); !word.empty(); word = takeWord(words)) {
            m_source->tick();
            m_nets.emplace_back(module.net(word));
        }
        return m_nets;
    }

    void readPorts(bool areInputs, std::string_view names) {
        Module& module = model().module;
        for (const NetLiteral port : readNets(names)) {
            if (areInputs) {
                module.addInput(port.variable(), m_statements.line());
            } else {
                module.addOutput(module.names().name(port.variable()), port.variable(), m_statements.line());
            }
        }
    }

    void readConnection(std::string_view names) {
        const auto nets = readNets(names);
        if (nets.size() != 2) {
            m_statements.fail("a connection joins two nets; write .conn FROM TO");
        }
        model().module.addGate(nets[1].variable(), GateOp::Buf, nets.first(1), m_statements.line());
    }

    void readTable(std::string_view names) {
        const LineNumber line = m_statements.line();
        const auto nets = readNets(names);
        if (nets.empty()) {
            m_statements.fail(".names names no net; list the fan-ins, then the net that the table drives");
        }
        m_cover.cubes.clear();
        m_cover.value = true;
        while ((m_hasStatement = m_statements.next()) && !m_statements.text().starts_with('.')) {
            readBlifRow(m_statements, nets.size() - 1, model().module.names().name(nets.back().variable()), m_cover);
        }
        addTable(model().module, nets.back().variable(), nets.first(nets.size() - 1), m_cover, line);
    }

    void readLatch(std::string_view rest) {
        constexpr auto types = std::to_array<std::string_view>({"fe", "re", "ah", "al", "as"});
        const std::string_view next = takeWord(rest);
        const std::string_view state = takeWord(rest);
        std::string_view reset = takeWord(rest);
        const bool hasType = std::ranges::find(types, reset) != types.end();
        const std::string_view type = reset;
        const std::string_view control = hasType ? takeWord(rest) : "NIL";
        if (hasType) {
            reset = takeWord(rest);
        }
        const bool isReset = reset.empty() || (reset.size() == 1 && reset[0] >= '0' && reset[0] <= '3');
        if (state.empty() || control.empty() || !isReset || !takeWord(rest).empty()) {
            m_statements.fail("this latch is malformed; write .latch INPUT OUTPUT [TYPE CLOCK] [0|1|2|3]");
        }
        const Reset value = reset == "0" ? Reset::Zero : reset == "1" ? Reset::One : Reset::Unknown;
        Module& module = model().module;
        const ModuleNet nextNet = module.net(next);
        const ModuleNet stateNet = module.net(state);
        std::optional<LatchClock> clock;
        if (control != "NIL") {
            clock = {module.net(control), type == "fe" || type == "al", type.starts_with('a')};
        }
        module.addLatch(stateNet, nextNet, value, m_statements.line(), clock);
    }

    void readInstance(std::string_view rest) {
        Model& outer = model();
        Instance instance{std::string(takeWord(rest)), {}, {}, m_statements.line()};
        instance.name = instance.model + "_" + std::to_string(outer.instances.size());
        for (std::string_view pin = takeWord(rest); !pin.empty(); pin = takeWord(rest)) {
            const std::size_t equals = pin.find('=');
            if (equals == 0 || equals >= pin.size() - 1) {
                m_statements.fail(inQuotes(pin) + " is not a connection; write PORT=NET, with no spaces");
            }
            instance.pins.push_back({std::string(pin.substr(0, equals)), outer.module.net(pin.substr(equals + 1))});
        }
        outer.instances.push_back(std::move(instance));
    }

    void skipDontCares() {
        m_notices.push_back(m_source->notice(
            m_statements.line(), ".exdc is ignored, so a difference may lie on an input that it calls a don't-care"));
        while ((m_hasStatement = m_statements.next())) {
            std::string_view rest = m_statements.text();
            if (const std::string_view command = takeWord(rest); command == ".end" || command == ".model") {
                break;
            }
        }
    }

    std::size_t modelNamed(const std::string& name) const {
        std::vector<std::string> names;
        for (const Model& model : m_models) {
            if (model.name == name) {
                return names.size();
            }
            names.push_back(model.name);
        }
        const std::string cause = "there is no model " + inQuotes(name) + "; choose one of " + someNames(names);
        throw TopModuleError(m_source->error(0, cause + " with --top"), names);
    }

    Circuit finish(const std::string& asked) {
        if (m_models.empty()) {
            m_source->fail(0, "the file holds no model; start one with .model");
        }
        const std::size_t top = asked.empty() || m_models.size() == 1 ? topModel(m_models) : modelNamed(asked);
        if (top != 0 && asked.empty()) {
            m_notices.push_back(m_source->notice(m_models[top].line, "the circuit is " + inQuotes(m_models[top].name) +
                                                                         ", the first model that no other one uses"));
        }
        Circuit circuit = buildCircuit(flatten(std::move(m_models), top));
        circuit.notices.insert(circuit.notices.begin(), m_notices.begin(), m_notices.end());
        return circuit;
    }

    SourceText* m_source;
    StatementReader m_statements;
    bool m_hasStatement = false;
    bool m_ended = false;
    std::vector<Model> m_models;
    std::vector<std::string> m_notices;
    std::vector<NetLiteral> m_nets;
    Cover m_cover;
};

} // namespace

Circuit readBlif(SourceText& source, const std::string& top) {
    refuseTooManySignals(source, signalsOfBlifStatement);
    return BlifReader(source).read(top);
}

} // namespace cutscope
