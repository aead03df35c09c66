#include "tests/views/drawing_samples.h"
#include "views/drawing/ink.h"
#include "views/drawing/pane/drawing_canvas.h"
#include "views/drawing/pane/drawing_pane.h"

#include <QtTest>
#include <QtWidgets>

namespace cutscope {
namespace {

struct ShownDrawing {
    explicit ShownDrawing(int bits = 3) : snapshot(gatedSnapshot(bits)) {
        pane.resize(880, 520);
        pane.show();
        pane.setFocus();
        pane.setSnapshot(snapshot);
    }

    bool settle() {
        return QTest::qWaitForWindowActive(&pane) && QTest::qWaitFor([&] { return pane.isReady(); }, 30000);
    }
    const Layout& layout() const { return *canvas.drawing(); }
    SignalId output() const { return snapshot.pair->outputs.front().left; }
    QPoint at(SignalId signal) const { return pane.positionOf(signal).value_or(QPoint(-1, -1)); }
    void press(Qt::Key key) { QTest::keyClick(&canvas, key); }

    Snapshot snapshot;
    Selection selection;
    DrawingPane pane{selection};
    DrawingCanvas& canvas = *pane.findChild<DrawingCanvas*>();
};

} // namespace

class DrawingPaneTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void clickingAGateSelectsItOnOneOfItsCuts() {
        ShownDrawing shown;
        QVERIFY(shown.settle());
        for (SignalId signal = 1; signal < shown.snapshot.pair->netlist.endId(); ++signal) {
            QTest::mouseClick(&shown.canvas, Qt::LeftButton, {}, shown.at(signal));
            QCOMPARE(shown.selection.state().signal, signal);
            QVERIFY(shown.layout().cuts->spans[signal].contains(shown.selection.state().cut));
        }
    }

    void headersAndKeysChangeTheCut() {
        ShownDrawing shown;
        QVERIFY(shown.settle());
        QTest::mouseClick(&shown.canvas, Qt::LeftButton, {},
                          QPoint(shown.canvas.view().x(shown.layout().column(3).cut), 12));
        QCOMPARE(shown.selection.state().cut, 3);
        shown.press(Qt::Key_Left);
        QCOMPARE(shown.selection.state().cut, 2);
        shown.press(Qt::Key_End);
        shown.press(Qt::Key_Right);
        QCOMPARE(shown.selection.state().cut, shown.layout().cuts->count - 1);
    }

    void theDownKeyVisitsEverySignalOfTheCut() {
        ShownDrawing shown;
        QVERIFY(shown.settle());
        shown.press(Qt::Key_Right);
        const std::vector<SignalId> expected = shown.layout().cuts->signalsOn(1);
        std::vector<SignalId> visited(expected.size());
        for (SignalId& signal : visited) {
            shown.press(Qt::Key_Down);
            signal = shown.selection.state().signal;
        }
        QVERIFY(std::ranges::is_permutation(visited, expected));
        shown.press(Qt::Key_Escape);
        QCOMPARE(shown.selection.state(), (SelectionState{1, 0, {}, {}}));
    }

    void hoveringLightsASignal() {
        ShownDrawing shown;
        QVERIFY(shown.settle());
        const QImage before = shown.canvas.grab().toImage();
        QTest::mouseMove(shown.pane.windowHandle(), shown.canvas.mapTo(&shown.pane, shown.at(2)));
        QTRY_COMPARE(shown.selection.hovered(), 2U);
        QVERIFY(shown.canvas.grab().toImage() != before);
    }

    void theWheelZoomsAtThePointerAndFFitsAgain() {
        ShownDrawing shown(8);
        QVERIFY(shown.settle());
        const QPointF pointer(400, 200);
        const auto turnWheel = [&](int notches) {
            QWheelEvent wheel(pointer, pointer, {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(&shown.canvas, &wheel);
        };
        turnWheel(6);
        const QPointF under = shown.canvas.view().toWorld(pointer);
        turnWheel(1);
        QVERIFY((shown.canvas.view().toWorld(pointer) - under).manhattanLength() < 1);
        QVERIFY(shown.pane.findChild<QWidget*>("drawingMinimap")->isVisible());
        shown.press(Qt::Key_F);
        QVERIFY(shown.canvas.view().isFitted());
    }

    void aSelectionMadeElsewhereComesIntoSight() {
        ShownDrawing shown(8);
        QVERIFY(shown.settle());
        shown.canvas.zoomTo(1);
        QVERIFY(!shown.pane.positionOf(shown.output()));
        shown.selection.select({shown.layout().cuts->level(shown.output()), shown.output(), {}, {}});
        QVERIFY(shown.pane.positionOf(shown.output()));
    }

    void findingANameSelectsItsSignalAtAReadableSize() {
        ShownDrawing shown(16);
        QVERIFY(shown.settle());
        QTest::keyClick(&shown.canvas, Qt::Key_F, Qt::ControlModifier);
        QWidget* finder = QApplication::focusWidget();
        QTest::keyClicks(finder, "A1''");
        QTest::keyClick(finder, Qt::Key_Return);
        QCOMPARE(signalLabel(*shown.snapshot.pair, shown.selection.state().signal), QString("a1″"));
        QVERIFY(shown.pane.positionOf(shown.selection.state().signal));
        QVERIFY(shown.canvas.view().zoom() >= nameZoom);
    }

    void aFocusSaysWhatItLeavesOutAndLeadsBack() {
        ShownDrawing shown(5);
        QVERIFY(shown.settle());
        const std::size_t everything = shown.layout().diagram.nets.size();
        shown.pane.focusOnCones({shown.output()});
        QVERIFY(shown.settle());
        const auto* banner = shown.pane.findChild<QWidget*>("drawingBanner");
        const std::size_t focused = shown.layout().diagram.nets.size();
        QVERIFY(banner->findChild<QLabel*>()->text().contains(
            QString("%1 of %2").arg(everything - focused).arg(everything)));
        QTest::keyClick(banner->findChild<QSpinBox*>(), Qt::Key_Up);
        QVERIFY(shown.settle());
        QVERIFY(shown.layout().diagram.nets.size() > focused);
        QTest::mouseClick(banner->findChild<QPushButton*>("bannerEverything"), Qt::LeftButton);
        QVERIFY(shown.settle());
        QCOMPARE(shown.layout().diagram.nets.size(), everything);
        QVERIFY(!banner->isVisible());
    }

    void aFocusAroundTheCutFollowsTheCut() {
        ShownDrawing shown(8);
        QVERIFY(shown.settle());
        shown.press(Qt::Key_A);
        shown.press(Qt::Key_End);
        QVERIFY(shown.settle());
        const CutIndex last = shown.layout().cuts->count - 1;
        QCOMPARE(shown.layout().diagram.columns, (CutSpan{last - 3, last}));
    }

    void onlyOtherCutsAreLaidOutAgainAndTheZoomStays() {
        ShownDrawing shown(5);
        QVERIFY(shown.settle());
        shown.press(Qt::Key_Plus);
        const double zoom = shown.canvas.view().zoom();
        const auto showCuts = [&](const Cuts& cuts) {
            CheckResult result;
            result.cuts = std::make_shared<Cuts>(cuts);
            shown.pane.setSnapshot({shown.snapshot.pair, std::make_shared<CheckResult>(result)});
        };
        Cuts cuts = *shown.layout().cuts;
        showCuts(cuts);
        QVERIFY(shown.pane.isReady());
        ++cuts.spans[1].last;
        showCuts(cuts);
        QVERIFY(!shown.pane.isReady());
        QVERIFY(shown.settle());
        QCOMPARE(shown.canvas.view().zoom(), zoom);
    }

    void theLayoutOfAPairThatWasReplacedIsDropped() {
        ShownDrawing shown(8);
        const QSignalSpy ready(&shown.pane, &DrawingPane::ready);
        const Snapshot second = gatedSnapshot(2);
        shown.pane.setSnapshot(second);
        QVERIFY(shown.settle());
        QCOMPARE(ready.size(), 1);
        QCOMPARE(shown.layout().pair, second.pair);
        shown.pane.setSnapshot({});
        QVERIFY(!shown.pane.positionOf(1));
    }

    void anArcOfAnEarlierCutShowsThere() {
        ShownDrawing shown;
        QVERIFY(shown.settle());
        const CutIndex last = shown.layout().cuts->count - 1;
        QVERIFY(!shown.layout().crossing(1, last));
        shown.selection.select({last, shown.output(), {}, {}});
        const QImage plain = shown.canvas.grab().toImage();
        DrawingOverlay overlay;
        overlay.arcs = {{1, 2}};
        shown.pane.setOverlay(overlay);
        const CutIndex nearest = std::min(shown.layout().cuts->spans[1].last, shown.layout().cuts->spans[2].last);
        const QPoint end =
            shown.canvas.view().toScreen(shown.layout().crossing(1, nearest).value_or(QPoint())).toPoint();
        QVERIFY(shown.canvas.grab().toImage().pixel(end) != plain.pixel(end));
    }

    void aClickOnAGateIsAnnouncedAndADragIsNot() {
        ShownDrawing shown;
        QVERIFY(shown.settle());
        QSignalSpy clicked(&shown.pane, &DrawingPane::signalClicked);
        QTest::mouseClick(&shown.canvas, Qt::LeftButton, {}, shown.at(shown.output()));
        QTest::mousePress(&shown.canvas, Qt::LeftButton, {}, shown.at(1));
        QTest::mouseMove(&shown.canvas, shown.at(shown.output()));
        QTest::mouseRelease(&shown.canvas, Qt::LeftButton, {}, shown.at(shown.output()));
        QCOMPARE(clicked.size(), 1);
        QCOMPARE(clicked[0][0].toUInt(), shown.output());
    }

    void eachPartOfAnOverlayShowsUntilItIsTakenAway() {
        ShownDrawing shown;
        QVERIFY(shown.settle());
        const QImage plain = shown.canvas.grab().toImage();
        std::array<DrawingOverlay, 6> overlays;
        overlays[0].values = {std::nullopt, true};
        overlays[1].values = {std::nullopt, false};
        overlays[2].lit = {1};
        overlays[3].arcs = {{1, 2}};
        overlays[4].badges = {{1, "first"}};
        overlays[5].heat = {0, 1};
        for (const DrawingOverlay& overlay : overlays) {
            shown.pane.setOverlay(overlay);
            QVERIFY(shown.canvas.grab().toImage() != plain);
        }
        overlays[0].valueCuts = CutSpan{shown.layout().cuts->spans[1].last + 2, 99};
        shown.pane.setOverlay(overlays[0]);
        QCOMPARE(shown.canvas.grab().toImage(), plain);
    }
};

} // namespace cutscope

QTEST_MAIN(cutscope::DrawingPaneTest)
#include "drawing_pane_test.moc"
