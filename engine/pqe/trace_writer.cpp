#include "engine/pqe/trace_writer.h"

#include "engine/support/json_stream.h"

#include <array>

namespace cutscope {

namespace {

class FieldWriter {
public:
    explicit FieldWriter(JsonStream& json) : m_json(json) {}

    void operator()(const TargetChosen& event) { field("clause", event.clause); }
    void operator()(const Decided& event) {
        field("literal", event.literal).field("second_branch", event.secondBranch);
    }
    void operator()(const Implied& event) { field("literal", event.literal).field("reason", event.reason); }
    void operator()(const Conflict& event) { field("clause", event.clause); }
    void operator()(const Resolved& event) {
        field("resolvent", event.resolvent)
            .field("first", event.first)
            .field("second", event.second)
            .field("pivot", event.pivot)
            .field("literals", event.literals);
    }
    void operator()(const ClauseAdded& event) {
        field("clause", event.clause).field("part", event.part).field("special", event.special);
    }
    void operator()(const SequentDerived& event) {
        field("sequent", event.sequent)
            .field("clause", event.clause)
            .field("rule", event.rule)
            .field("variable", event.variable)
            .field("conditional", event.conditional)
            .field("support", event.support)
            .field("premises", event.premises);
    }
    void operator()(const Joined& event) {
        field("sequent", event.sequent)
            .field("clause", event.clause)
            .field("variable", event.variable)
            .field("first", event.first)
            .field("second", event.second)
            .field("conditional", event.conditional);
    }
    void operator()(const TargetImplied& event) { field("target", event.target).field("by", event.by); }
    void operator()(const TargetBlocked& event) {
        field("target", event.target)
            .field("variable", event.variable)
            .field("certificate", event.certificate)
            .field("literals", event.literals)
            .field("partners", event.partners);
    }
    void operator()(const CertificateDerived& event) {
        field("certificate", event.certificate)
            .field("target", event.target)
            .field("conflict", event.conflict)
            .field("conditional", event.conditional);
    }
    void operator()(const LevelOpened& event) {
        field("reason", event.reason).field("literal", event.literal).field("clauses", event.clauses);
    }
    void operator()(const LevelClosed& event) { field("proved", event.proved); }
    void operator()(const Backtracked& event) { field("kept", event.kept).field("restored", event.restored); }
    void operator()(const FallbackUsed& event) {
        field("repeated", event.repeated)
            .field("satisfiable", event.satisfiable)
            .field("certificate", event.certificate)
            .field("literals", event.literals);
    }
    void operator()(const TargetRemoved& event) { field("clause", event.clause).field("temporary", event.temporary); }
    void operator()(const LemmasDeleted& event) { field("clauses", event.clauses); }
    void operator()(const CandidateFound& event) { field("target", event.target).field("model", event.model); }
    void operator()(const CandidateRefuted& event) { field("clause", event.clause).field("literals", event.literals); }
    void operator()(const CandidatePlugged& event) {
        field("plug", event.plug).field("literals", event.literals).field("repair", event.repair);
    }
    void operator()(const Finished& event) { field("complete", event.complete); }

private:
    template <typename Value>
    FieldWriter& field(std::string_view name, const Value& value) {
        m_json.raw(", \"").raw(name).raw("\": ");
        write(value);
        return *this;
    }

    void write(bool value) { m_json.raw(value ? "true" : "false"); }
    void write(std::uint32_t number) { m_json.number(number); }
    void write(Literal literal) { m_json.number(literal.toDimacs()); }
    void write(Part part) { m_json.text(std::array{"targets", "rest", "solution"}[static_cast<std::size_t>(part)]); }
    void write(SequentRule rule) {
        m_json.text(std::array{"satisfied", "implied", "blocked", "pure"}[static_cast<std::size_t>(rule)]);
    }
    template <typename Element>
    void write(const std::vector<Element>& elements) {
        m_json.list(elements, [this](Element element) { this->write(element); });
    }

    JsonStream& m_json;
};

} // namespace

void writeEvent(OutputFile& file, const TraceEvent& event) {
    JsonStream json(file);
    json.raw(R"({"kind": )").text(kindOf(event));
    std::visit(FieldWriter(json), event);
    json.raw("}\n");
}

} // namespace cutscope
