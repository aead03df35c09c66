#include "tests/views/drawing_samples.h"
#include "views/drawing/channel_router.h"
#include "views/drawing/layout.h"

#include <QtTest>
#include <random>

namespace cutscope {
namespace {

// Gates of every width, a few nets with many readers, and spans that outlast their readers.
LayoutRequest tangledRequest(unsigned seed) {
    std::mt19937 random(seed);
    CircuitPair pair;
    std::array<std::vector<SignalId>, 2> ends;
    for (std::vector<SignalId>& outputs : ends) {
        const SignalId first = pair.firstRight = pair.netlist.endId();
        for (int input = 0; input < 5; ++input) {
            pair.netlist.addInput("x" + std::to_string(input));
        }
        for (unsigned gate = 0; gate < 5 + seed * 2; ++gate) {
            std::vector<Literal> fanins(random() % 6);
            for (Literal& fanin : fanins) {
                const SignalId range = random() % 6 == 0 ? 1 : pair.netlist.endId() - first;
                fanin = Literal(first + random() % range, random() % 2 == 0);
            }
            const GateOp op = fanins.empty() ? GateOp::Const1 : fanins.size() == 3 ? GateOp::Mux : GateOp::Nand;
            outputs.push_back(pair.netlist.addGate("g" + std::to_string(gate), op, fanins));
        }
    }
    for (std::size_t i = 0; i < ends[0].size(); i += 4) {
        pair.outputs.push_back({"z" + std::to_string(i), ends[0][i], ends[1][i]});
    }
    Cuts cuts = levelCuts(pair);
    for (CutSpan& span : std::span(cuts.spans).subspan(1)) {
        span.last = std::min(cuts.count - 1, span.last + (random() % 5 == 0 ? 2 : 0));
    }
    return {std::make_shared<CircuitPair>(std::move(pair)), std::make_shared<Cuts>(std::move(cuts))};
}

QRect boxOf(const Segment& piece) {
    return {QPoint(piece.x1, piece.y1), QPoint(piece.x2, piece.y2)};
}

std::vector<Segment> wiresOf(const Layout& layout) {
    std::vector<Segment> wires = layout.runs;
    wires.insert(wires.end(), layout.segments.begin(), layout.segments.end());
    return wires;
}

// Two nets may only cross, each going straight on.
bool netsStayApart(const Layout& layout) {
    const std::vector<Segment> wires = wiresOf(layout);
    const auto crosses = [](const Segment& a, const Segment& b) {
        return a.x1 < b.x1 && b.x2 < a.x2 && b.y1 < a.y1 && a.y2 < b.y2;
    };
    return std::ranges::all_of(wires, [&](const Segment& a) {
        return std::ranges::none_of(wires, [&](const Segment& b) {
            return a.net < b.net && boxOf(a).intersects(boxOf(b)) && !crosses(a, b) && !crosses(b, a);
        });
    });
}

bool gatesAreClear(const Layout& layout) {
    const std::vector<Segment> wires = wiresOf(layout);
    return std::ranges::all_of(layout.diagram.nets, [&](const Net& net) {
        const QRect gate = layout.gateBox(net);
        const auto cutsThrough = [&](const Segment& wire) { return boxOf(wire).intersects(gate.adjusted(1, 0, 0, 0)); };
        const auto overlaps = [&](const Net& other) {
            return &other != &net && layout.gateBox(other).intersects(gate);
        };
        return QRect({}, layout.size).contains(gate) && std::ranges::none_of(wires, cutsThrough) &&
               std::ranges::none_of(layout.diagram.nets, overlaps);
    });
}

// Follows the ink from a net's gate, and tells whether it arrives at the point.
bool inkReaches(const Layout& layout, NetId net, QPoint point) {
    std::vector<Segment> rest = wiresOf(layout);
    std::erase_if(rest, [&](const Segment& wire) { return wire.net != net; });
    std::vector<QRect> reached{layout.gateBox(layout.diagram.nets[net]).adjusted(0, 0, 1, 0)};
    for (std::size_t i = 0; i < reached.size(); ++i) {
        const auto touching = std::partition(rest.begin(), rest.end(),
                                             [&](const Segment& wire) { return !boxOf(wire).intersects(reached[i]); });
        std::transform(touching, rest.end(), std::back_inserter(reached), boxOf);
        rest.erase(touching, rest.end());
    }
    return std::ranges::any_of(reached, [&](const QRect& box) { return box.contains(point); });
}

bool wiresFollowTheNetlist(const Layout& layout) {
    const Diagram& diagram = layout.diagram;
    for (NetId id = 0; id < diagram.nets.size(); ++id) {
        const Net& net = diagram.nets[id];
        std::vector<Literal> drawn;
        for (std::uint32_t pin = 0; pin < net.pinCount; ++pin) {
            const auto [source, negated] = diagram.pinsOf(net)[pin];
            drawn.emplace_back(diagram.nets[source].signal, negated);
            const QPoint point(layout.gateBox(net).left(),
                               layout.y(net, net.columns.first) + net.pinOffset(pin) * rowHeight);
            if (!diagram.nets[source].stubbed && !inkReaches(layout, source, point)) {
                return false;
            }
        }
        const auto fanins = layout.pair->netlist.fanins(net.signal);
        const bool same =
            net.op == GateOp::Mux ? std::ranges::equal(drawn, fanins) : std::ranges::is_permutation(drawn, fanins);
        if ((!net.leftOut && !same) ||
            !inkReaches(layout, id, layout.crossing(net.signal, net.columns.last).value_or(QPoint()))) {
            return false;
        }
    }
    return true;
}

} // namespace

class DrawingLayoutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPairGetsTheSameRowsWhereverItsGraphLiesInMemory() {
        const Snapshot gated = gatedSnapshot(3);
        const LayoutRequest request{gated.pair, gated.result->cuts};
        const auto first = layOut(request);
        QVERIFY(!first->diagram.onTracks);
        std::mt19937 random(1);
        std::vector<std::string> litter(4000);
        for (int opening = 0; opening < 5; ++opening) {
            for (std::string& piece : litter) {
                std::string(random() % 2 * (random() % 200), 'x').swap(piece);
            }
            QCOMPARE(layOut(request)->diagram.rows, first->diagram.rows);
        }
    }

    void wiresJoinTheRightPinsAndTouchNothingElse_data() {
        QTest::addColumn<QString>("program");
        QTest::newRow("placed by dot") << "dot";
        QTest::newRow("placed on tracks") << "false";
    }

    void wiresJoinTheRightPinsAndTouchNothingElse() {
        QFETCH(const QString, program);
        for (unsigned seed = 0; seed < 24; ++seed) {
            LayoutRequest request = tangledRequest(seed);
            request.dotProgram = program;
            const std::vector roots{request.pair->firstRight - 1, request.pair->netlist.endId() - 1};
            request.focus = std::array<Focus, 4>{
                {{}, {Focus::Kind::Cones, roots, 0, 2}, {}, {Focus::Kind::AroundCut, {}, 3, 2}}}[seed % 4];
            const auto layout = layOut(request);
            const QByteArray where = "seed " + QByteArray::number(seed);
            QCOMPARE(layout->diagram.onTracks, program != "dot");
            QVERIFY2(netsStayApart(*layout), where);
            QVERIFY2(gatesAreClear(*layout), where);
            QVERIFY2(wiresFollowTheNetlist(*layout), where);
            QVERIFY2(layout->bands[0].bottom <= layout->bands[1].top, where);
        }
    }

    void wiresThatSwapPlacesGetOneDogleg() {
        std::vector<Route> routes{{0, 0, {8}}, {1, 8, {0}}};
        QCOMPARE(assignLanes(routes), 3);
        QCOMPARE(std::ranges::count_if(routes, [](const Route& route) { return route.doglegHeight.has_value(); }), 1);
    }

    void aDotThatIsMissingOrFailsOrSaysNothingGivesANotice() {
        for (const char* program : {"/nonexistent/dot", "false", "true"}) {
            LayoutRequest request = tangledRequest(3);
            request.dotProgram = program;
            const auto layout = layOut(request);
            QVERIFY(layout->diagram.onTracks);
            QVERIFY(layout->notice.contains("Graphviz"));
        }
    }

    void aPairPastTheBudgetStoresNoBuffers() {
        const Snapshot snapshot = gatedSnapshot(24);
        const auto layout = layOut({snapshot.pair, snapshot.result->cuts});
        QVERIFY(layout->notice.isEmpty());
        QCOMPARE(layout->diagram.rows.size(), snapshot.pair->netlist.endId() - 1);
        QCOMPARE(layout->runs.size(), layout->diagram.rows.size());
    }

    void aFocusAroundACutKeepsItsGatesAndDropsWhatOnlyPasses() {
        const auto [left, right] = generatePair("gated", 24);
        const auto pair = std::make_shared<const CircuitPair>(pairCircuits(left, right, PortMatch::Name));
        const auto cuts = std::make_shared<const Cuts>(levelCuts(*pair));
        const auto layout = layOut({pair, cuts, {Focus::Kind::AroundCut, {}, 20, 1}});
        const std::vector<SignalId> onCut = cuts->signalsOn(20);
        const auto isDrawn = [&](SignalId signal) { return layout->diagram.netOf(signal) != noNet; };
        QVERIFY(!std::ranges::all_of(onCut, isDrawn));
        for (const SignalId signal : onCut) {
            QVERIFY(cuts->level(signal) < 20 || isDrawn(signal));
        }
        QVERIFY(wiresFollowTheNetlist(*layout));
    }

    void aStoppedLayoutGivesNothing() {
        std::stop_source stop;
        stop.request_stop();
        QVERIFY(!layOut(tangledRequest(3), stop.get_token()));
    }
};

} // namespace cutscope

QTEST_GUILESS_MAIN(cutscope::DrawingLayoutTest)
#include "drawing_layout_test.moc"
