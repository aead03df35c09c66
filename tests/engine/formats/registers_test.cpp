#include "tests/engine/formats/designs.h"

namespace cutscope {

namespace {

std::string clocked(const std::string& body) {
    return topWith("input k, r, e, d, output q", body);
}

const std::string plainFlop = clocked(R"(\$_DFF_P_ f (.C(k), .D(d), .Q(q));)");
const std::string enabledFlop = clocked(R"(\$_DFFE_PP_ f (.C(k), .D(d), .E(e), .Q(q));)");

TEST(Registers, ALatchKeepsItsPinsItsStartAndItsNames) {
    const Circuit circuit = parsed(clocked(R"((* init = 1'b1 *) wire t; assign q = ~t;
        \$_DFFE_NN0P_ \t_reg (.C(k), .D(d), .R(r), .E(e), .Q(t));)"));
    const Latch& latch = circuit.latches.at(0);
    const auto spelt = [&](Literal pin) {
        return (pin.negated() ? "!" : "") + std::string(circuit.netlist.name(pin.variable()));
    };
    EXPECT_EQ((Strings{latch.name, spelt(latch.clock), spelt(latch.enable), spelt(latch.clear)}),
              (Strings{"t", "!k", "e", "!r"}));
    EXPECT_EQ(latch.trigger, Trigger::Edge);
    EXPECT_EQ(latch.reset, Reset::One);
    EXPECT_EQ(latch.preset, Literal());
    ASSERT_EQ(latch.aliases.size(), 2U);
    EXPECT_TRUE(latch.aliases[0].name == "q" && latch.aliases[0].isInverse);
    EXPECT_TRUE(latch.aliases[1].name == "t_reg" && !latch.aliases[1].isInverse);
}

TEST(Registers, TheClockItsEdgeAndTheKindArePartOfTheVerdict) {
    EXPECT_EQ(outcome(plainFlop, clocked(R"(not (n, k); \$_DFF_N_ f (.C(n), .D(d), .Q(q));)")), "equivalent");
    EXPECT_EQ(outcome(plainFlop, clocked(R"(\$_DFF_N_ f (.C(k), .D(d), .Q(q));)")), "different clock(q)");
    EXPECT_EQ(outcome(plainFlop, clocked(R"(\$_DFF_P_ f (.C(e), .D(d), .Q(q));)")), "different clock(q)");
    EXPECT_TRUE(says(outcome(plainFlop, clocked(R"(\$_DLATCH_P_ f (.E(k), .D(d), .Q(q));)")), "different", "level(q)"));
    EXPECT_TRUE(says(outcome(plainFlop, clocked(R"(\$_DFF_P_ f (.C(kk), .D(d), .Q(q));)")), "error",
                     "right:2: nothing drives net 'kk'"));
    EXPECT_TRUE(
        says(outcome(plainFlop, clocked(R"(\$_DFF_P_ f (.C(e ? k : 1'bx), .D(d), .Q(q));)")), "undecided", "clock"));
}

TEST(Registers, ALevelLatchIsComparedByWhenItIsOpenToo) {
    const auto openOn = [](const std::string& gate) {
        return clocked(R"(\$_DLATCH_P_ f (.D(d), .Q(q), .E()" + gate + "));");
    };
    EXPECT_EQ(outcome(openOn("k & e"), openOn("~(~k | ~e)")), "equivalent");
    EXPECT_EQ(outcome(openOn("k & e"), openOn("k")), "different next(q)");
    const std::string cleared = clocked(R"(\$_DLATCH_PP0_ f (.E(k), .R(r), .D(d), .Q(q));)");
    EXPECT_EQ(outcome(cleared, clocked(R"(\$_DLATCH_P_ f (.E(k | r), .D(d & ~r), .Q(q));)")), "equivalent");
    EXPECT_EQ(outcome(cleared, clocked(R"(\$_DLATCH_P_ f (.E(k), .D(d & ~r), .Q(q));)")), "different next(q)");
}

TEST(Registers, AClockGateWithALatchIsAnEnable) {
    const auto gated = [](const std::string& latch, const std::string& enable) {
        return clocked(latch + " l (.E(k), .Q(open), .D(" + enable +
                       R"()); \$_DFF_P_ f (.C(k & open), .D(d), .Q(q));)");
    };
    EXPECT_EQ(outcome(enabledFlop, gated("\\$_DLATCH_N_", "e")), "equivalent");
    EXPECT_EQ(outcome(enabledFlop, gated("\\$_DLATCH_N_", "r")), "different next(q)");
    // This latch is open during the pulse.
    EXPECT_TRUE(says(outcome(enabledFlop, gated("\\$_DLATCH_P_", "e")), "undecided", "'open'"));
    const std::string twoInARow = clocked(R"(\$_DLATCH_N_ l (.E(k), .D(e), .Q(a)); assign g = k & a;
        \$_DLATCH_N_ m (.E(g), .D(r), .Q(b)); \$_DFF_P_ f (.C(g & b), .D(d), .Q(q));)");
    EXPECT_EQ(outcome(clocked(R"(\$_DFFE_PP_ f (.C(k), .D(d), .E(e & r), .Q(q));)"), twoInARow), "equivalent");
}

TEST(Registers, AClockWithOtherLogicMustBeTheSame) {
    const auto anded = [](const std::string& clock) {
        return clocked(R"(\$_DFF_P_ f (.D(d), .Q(q), .C()" + clock + "));");
    };
    EXPECT_EQ(outcome(anded("k & e"), anded("e ? k : 1'b0")), "equivalent");
    EXPECT_TRUE(says(outcome(anded("k & e"), anded("k & r")), "undecided", "clocks of register 'q' differ"));
    EXPECT_TRUE(says(outcome(anded("k & e"), enabledFlop), "undecided", "clocks of register 'q' differ"));
}

TEST(Registers, AsynchronousPinsActAtOnce) {
    const auto flop = [](const std::string& cell, const std::string& output) {
        return clocked(cell + " f (.C(k), .D(d), .R(r), .Q(t)); assign q = " + output + ";");
    };
    EXPECT_EQ(outcome(flop("\\$_DFF_PP0_", "t"), flop("\\$_DFF_PP0_", "t & ~r")), "equivalent");
    EXPECT_EQ(outcome(flop("\\$_DFF_PP0_", "t & ~r"), flop("\\$_SDFF_PP0_", "t & ~r")), "different clear(t)");
    EXPECT_TRUE(says(outcome(flop("\\$_DFF_PP0_", "t"), flop("\\$_DFF_PP1_", "t")), "different", "preset(t)"));
    const std::string clearsItself = clocked(R"(\$_DFF_PP0_ f (.C(k), .D(d), .R(q & r), .Q(q));)");
    EXPECT_EQ(outcome(clearsItself, clearsItself), "equivalent");
}

TEST(Registers, StartValuesMustNotConflict) {
    const auto starting = [](const std::string& value) { return ".inputs k d\n.outputs q\n.latch d q re k " + value; };
    EXPECT_EQ(outcome(starting("0"), starting("1")), "different q");
    EXPECT_EQ(outcome(starting("0"), starting("1"), {}, {.latches = LatchMode::Cut}), "different start(q)");
    EXPECT_EQ(outcome(starting("1"), starting("2")), "equivalent");
    EXPECT_TRUE(someLineHolds(pairCircuits(parsed(starting("1")), parsed(starting("2")), Pairing()).assumptions,
                              "no start value"));
}

TEST(Registers, AFileWithNoClockHasTheOthersOneClock) {
    const std::string bench = "INPUT(d)\nOUTPUT(q)\np = DFF(d)\nq = DFF(p)";
    const auto blif = [](const std::string& second) {
        return ".inputs k d\n.outputs q\n.latch d p fe k 0\n.latch p q " + second + " k 0";
    };
    EXPECT_EQ(outcome(bench, blif("fe")), "equivalent");
    EXPECT_TRUE(
        someLineHolds(pairCircuits(parsed(bench), parsed(blif("fe")), Pairing()).assumptions, "falling edge of 'k'"));
    EXPECT_TRUE(says(outcome(bench, blif("re")), "undecided", "names no clock"));
    EXPECT_TRUE(says(outcome(bench, blif("ah")), "undecided", "names no clock"));
}

TEST(Registers, AnyOfTheirNamesPairsThem) {
    const auto through = [](const std::string& instance, const std::string& net) {
        return clocked("\\$_DFF_P_ " + instance + " (.C(k), .D(d), .Q(" + net + " )); assign q = e & " + net + " ;");
    };
    const std::string inside = "module m (input k, d, output o); wire [0:0] s; \\$_DFF_P_ f (.C(k), .D(d), .Q(s[0])); "
                               "assign o = s; endmodule\n" +
                               clocked("m u (k, d, w); assign q = e & w;");
    for (const auto& [instance, net] : {std::pair("_1_", "\\u.s[0]"), std::pair("U_s_reg_0_", "n7"),
                                        std::pair("\\u.s[0]$_DFF_P_", "_9_"), std::pair("g", "w")}) {
        EXPECT_EQ(outcome(inside, through(instance, net)), "equivalent") << instance;
    }
    // With no namesake, each starts at any value.
    EXPECT_EQ(outcome(inside, through("g", "other")), "different q");
    EXPECT_TRUE(says(outcome(inside, through("g", "other"), {}, {.latches = LatchMode::Cut}), "error", "no partner"));
    EXPECT_EQ(
        outcome("aag 2 1 1 1 0\n2\n4 2\n4\ni0 d\nl0 keep t\no0 z q\n", ".inputs d\n.outputs q\n.latch d t\n.conn t q"),
        "equivalent");
}

TEST(Registers, ALongPathLosesNoName) {
    const std::string name(70, 'u');
    const std::string deep =
        "module m (input k, d, e, output o); \\$_DFF_P_ f (.C(k), .D(d), .Q(s)); assign o = s & e; endmodule\n" +
        clocked("m " + name + " (k, d, e, q);");
    EXPECT_EQ(
        outcome(deep, clocked("\\$_DFF_P_ g (.C(k), .D(d), .Q(\\" + name + ".s )); assign q = e & \\" + name + ".s ;")),
        "equivalent");
}

TEST(Registers, MadeUpNamesNeverGiveADifference) {
    const auto two = [](const std::string& first, const std::string& second) {
        return clocked("\\$_DFF_P_ (.C(k), .D(d), .Q(" + first + ")); \\$_DFF_P_ (.C(k), .D(e), .Q(" + second +
                       ")); assign q = " + first + " & ~" + second + ";");
    };
    EXPECT_EQ(outcome(two("_1_", "_2_"), two("_1_", "_2_")), "equivalent");
    EXPECT_TRUE(says(outcome(two("_1_", "_2_"), two("_2_", "_1_")), "undecided", "only a guess"));
}

TEST(Registers, APartnerMayHoldTheInverse) {
    const auto chain = [](const std::string& sign, const std::string& last) {
        return clocked("\\$_DFF_P_ a (.C(k), .D(" + sign +
                       "d), .Q(s)); \\$_DFF_P_ b (.C(k), .D(s), .Q(t)); assign q = e & " + last + "t;");
    };
    EXPECT_EQ(outcome(chain("", ""), chain("~", "~")), "equivalent");
    EXPECT_TRUE(says(outcome(chain("", ""), chain("~", "")), "different"));
}

TEST(Registers, OneThatReachesNoOutputNeedsNoPartner) {
    EXPECT_EQ(outcome(plainFlop, clocked(R"(\$_DFF_P_ f (.C(k), .D(d), .Q(q)), g (.C(k), .D(e), .Q(spare));)")),
              "equivalent");
}

TEST(Registers, AChosenOutputCoversTheLogicBehindItsRegisters) {
    const auto design = [](const std::string& forQ, const std::string& forOther) {
        return topWith("input k, a, b, output q, other", "\\$_DFF_P_ f (.C(k), .D(a " + forQ +
                                                             " b), .Q(s)), g (.C(k), .D(s), .Q(q)), h (.C(k), .D(a " +
                                                             forOther + " b), .Q(other));");
    };
    EXPECT_EQ(outcome(design("&", "&"), design("|", "&"), {}, {.outputs = {"q"}}), "different next(s)");
    EXPECT_EQ(outcome(design("&", "&"), design("&", "|"), {}, {.outputs = {"q"}}), "equivalent");
    EXPECT_EQ(outcome(design("&", "&"), design("&", "|"), {}, {.ignored = {"other"}}), "equivalent");
}

TEST(Registers, AResetMeansRunsFromTheStart) {
    const Pairing afterReset{.reset = Tie{"r", true}};
    EXPECT_EQ(outcome(plainFlop, plainFlop, {}, afterReset), "equivalent");
    EXPECT_EQ(outcome(plainFlop, enabledFlop, {}, afterReset), "different q");
    EXPECT_TRUE(says(outcome(plainFlop, plainFlop, {}, {.reset = Tie{"rst", true}}), "error", "'rst'"));
}

TEST(Registers, BlifHoldsYosyssCells) {
    const std::string blif = ".inputs k r e d\n.outputs q\n.subckt $_DFFE_PP_ C=k D=d E=e Q=q\n";
    EXPECT_EQ(outcome(blif, enabledFlop), "equivalent");
    EXPECT_EQ(outcome(blif, plainFlop), "different next(q)");
    EXPECT_TRUE(isRefused(".inputs k\n.outputs q\n.subckt $_DFF_P_ C=k Q=q\n", 3, "connect each"));
}

} // namespace

} // namespace cutscope
