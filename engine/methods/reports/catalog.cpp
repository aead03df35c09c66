#include "engine/methods/reports/method_run.h"
#include "engine/relaxation/choices.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

using ParameterKind = MethodParameter::Kind;

MethodRequest sampleOf(std::initializer_list<const char*> names, std::map<std::string, std::string> settings = {}) {
    MethodRequest sample{{}, {}, std::move(settings)};
    for (const char* name : names) {
        sample.files.push_back({name, nullptr});
    }
    return sample;
}

std::vector<Method> makeCatalog() {
    const MethodParameter solver{"solver", ParameterKind::Choice, "Solver", "The PQE solver",
                                 "sat",    namesOf(solverChoices)};
    const MethodParameter match{"match", ParameterKind::Choice, "Pair ports by", "How ports pair",
                                "name",  namesOf(matchChoices)};
    const MethodParameter cuts{"cuts",    ParameterKind::Choice, "Cuts", "Where the cuts lie",
                               "aligned", namesOf(cutChoices)};
    const MethodParameter cut{"cut", ParameterKind::Count, "Cut", "The cut", "1"};
    std::vector<Method> all{
        {"range",
         "Range Reduction",
         "Find the outputs that disappear under a constraint on the inputs",
         {"CIRCUIT"},
         {{"allow", ParameterKind::Texts, "Allow", "A constraint on the inputs, such as 'x1 | !x2'"}, solver},
         sampleOf({"methods/comparator.bench"}, {{"allow", "a1 | !b1; a0 | !b0"}}),
         reportRange},
        {"crr",
         "Check by Range Reduction",
         "Check a pair with one PQE problem, from the inputs to the outputs",
         {"LEFT", "RIGHT"},
         {match, solver},
         sampleOf({"full_adder_left.bench", "full_adder_right.bench"}),
         reportRangeCheck,
         MethodOutput::Lines,
         true},
        {"exclude",
         "Simulation by Exclusion",
         "Find whether an output is ever 1, by dropping inputs that add nothing",
         {"CIRCUIT"},
         {{"variant",
           ParameterKind::Choice,
           "Variant",
           "What else to try now and then",
           "basic",
           {"basic", "sat", "simulate"}},
          solver},
         sampleOf({"methods/exclusion.bench"}),
         reportExclusion},
        {"blocks",
         "Check by Blocks",
         "Check a pair block by block, with correlation functions",
         {"LEFT", "RIGHT", "BLOCKS"},
         {match},
         sampleOf({"methods/codes_left.bench", "methods/codes_right.bench", "methods/codes.blocks"}),
         reportBlocks,
         MethodOutput::Lines,
         true},
        {"properties",
         "Property Generation",
         "List the properties that come of taking clauses out of a circuit",
         {"CIRCUIT"},
         {{"frames", ParameterKind::Count, "Frames", "How many steps a circuit with latches is unrolled", "5"},
          {"aim", ParameterKind::Signal, "Aim at",
           "Take out the clauses of this gate, latch or bus; else of each output or latch"},
          {"split", ParameterKind::Count, "Split on", "Weaken each clause by so many inputs, or latches", "0"},
          {"inputs", ParameterKind::Flag, "Mention inputs", "Let properties mention inputs", "off"},
          {"unwanted", ParameterKind::Texts, "Unwanted on",
           "Stop at an invariant over these latches alone, such as 'data*'"},
          {"seed", ParameterKind::Count, "", "Take the clauses in a random order, unless this is 0", "0"},
          {"steps", ParameterKind::Count, "", "The solver's steps for each clause; 0 suits them to the formula", "0"},
          {"formula", ParameterKind::Flag, "", "Only print the formula, as QDIMACS", "off"},
          solver},
         sampleOf({"methods/ring.bench"}),
         reportProperties},
        {"diameter",
         "Reachability Diameter",
         "Find the fewest steps within which every reachable state is reached",
         {"CIRCUIT"},
         {{"safety", ParameterKind::Flag, "Check that no output is ever 1",
           "Also check to that depth that no output is ever 1", "off"},
          solver},
         sampleOf({"methods/ring.bench"}, {{"safety", "on"}}),
         reportDiameter},
        {"sat",
         "SAT by PQE",
         "Decide a formula by taking out the clauses that one assignment falsifies",
         {"FILE.cnf"},
         {solver},
         sampleOf({"methods/colouring.cnf"}),
         reportSat,
         MethodOutput::SatCompetition},
        {"interpolate",
         "Interpolation",
         "Find what A says of the variables that it shares with B",
         {"A.cnf", "B.cnf"},
         {solver},
         sampleOf({"methods/chain_a.cnf", "methods/chain_b.cnf"}),
         reportInterpolation,
         MethodOutput::Dimacs},
        {"image",
         "Cut Image",
         "Derive all that a cut can hold, beside its boundary formula",
         {"LEFT", "RIGHT"},
         {cut,
          cuts,
          match,
          {"bits", ParameterKind::Count, "Plot up to bits",
           "Also give both sizes for multipliers of up to so many bits", "0"},
          solver},
         sampleOf({"methods/same3_left.bench", "methods/same3_right.bench"}, {{"bits", "5"}}),
         reportImage,
         MethodOutput::Dimacs},
        {"relax",
         "Replacing or Separating",
         "Compare a replacing and a separating relaxation on one cut",
         {"LEFT", "RIGHT"},
         {cut, cuts, match, solver},
         sampleOf({"methods/same3_left.bench", "methods/same3_right.bench"}),
         reportRelaxations},
    };
    for (Method& method : all) {
        method.sample.method = method.name;
    }
    return all;
}

} // namespace

const std::vector<Method>& methods() {
    static const std::vector<Method> catalog = makeCatalog();
    return catalog;
}

const Method& methodNamed(const std::string& name) {
    const auto found = std::ranges::find(methods(), name, &Method::name);
    if (found == methods().end()) {
        throw std::invalid_argument("there is no method " + inQuotes(name));
    }
    return *found;
}

} // namespace cutscope
