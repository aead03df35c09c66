#include "app/gui/pages/pair/difference_tab.h"
#include "tests/app/gui/work_driver.h"
#include "views/difference/suspect_list.h"
#include "views/drawing/pane/slice_canvas.h"
#include "views/source/source_view.h"

using namespace cutscope;

namespace {
constexpr std::uint32_t wrongLine = 22;

struct SliceDriver : WorkDriver {
    SliceDriver() {
        openSample("buggy_alu", ".v");
        QVERIFY(arrives());
    }

    DrawingPane& drawing() const { return *window->workspace().drawing(); }
    SliceCanvas& slice() const { return *drawing().findChild<SliceCanvas*>(); }
    SourceView& source() const { return *window->workspace().source()->view(); }
    const DifferenceState& state() const { return window->stage().difference().state(); }

    std::vector<SliceItem> itemsOf(SliceNode::Kind kind) const {
        std::vector<SliceItem> items = slice().drawing().items;
        std::erase_if(items, [kind](const SliceItem& item) { return item.node.kind != kind; });
        return items;
    }
    void click(const SliceItem& item) const {
        QTest::mouseClick(&slice(), Qt::LeftButton, {}, slice().boxOnScreen(item).center().toPoint());
    }
    // No two boxes overlap, and no wire runs through one.
    bool isLegible() const {
        const SliceLayout& layout = slice().drawing();
        for (const SliceItem& item : layout.items) {
            const auto crossesIt = [&](const SliceWire& wire) {
                return std::ranges::adjacent_find(wire.points, [&](QPoint from, QPoint to) {
                           return QRect::span(from, to).intersects(item.box.adjusted(1, 0, -1, 0));
                       }) != wire.points.end();
            };
            if (std::ranges::any_of(layout.wires, crossesIt) ||
                std::ranges::count_if(layout.items,
                                      [&](const SliceItem& other) { return other.box.intersects(item.box); }) > 1) {
                return false;
            }
        }
        return true;
    }
};
} // namespace

class SliceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLargePairOpensOnItsSliceAndTheWrongLineAndTheWholePictureIsOneKeyAway() {
        const SliceDriver user;
        QVERIFY(user.slice().isVisible() && user.isLegible());
        for (const SliceItem& item : user.slice().drawing().items) {
            QVERIFY(QRectF(user.slice().rect()).contains(user.slice().boxOnScreen(item)));
        }
        QCOMPARE(user.itemsOf(SliceNode::Kind::Output).size(), 2);
        QVERIFY(user.source().isVisible() && user.source().lines()->key().side == Side::Right);
        QCOMPARE(user.source().currentLine(), wrongLine);
        user.drawing().setFocus();
        user.key(Qt::Key_E);
        QVERIFY(!user.slice().isVisible());
        const auto values = user.drawing().exportJob().overlay.values;
        QVERIFY(std::ranges::count(values, std::optional<bool>()) > 3 * std::ssize(values) / 4);
        user.key(Qt::Key_S);
        QVERIFY(user.slice().isVisible());
    }

    void foldsOpenAndCloseByClickAndKeyAndWhatWasDrawnStays() {
        const SliceDriver user;
        for (int opened = 0; opened < 12; ++opened) {
            const std::vector<SliceItem> before = user.itemsOf(SliceNode::Kind::Gate);
            std::vector<SliceItem> folds = user.slice().drawing().items;
            std::erase_if(folds, [](const SliceItem& item) { return !item.node.isFold(); });
            QVERIFY(!folds.empty());
            const SliceItem& fold = folds.at(opened % folds.size());
            user.slice().reveal(fold.node.bits[0]);
            user.click(fold);
            QCOMPARE(user.itemsOf(SliceNode::Kind::Gate).size(), before.size() + 1);
            for (const SliceItem& gate : before) {
                QCOMPARE(user.slice().drawing().itemOf(gate.node.bits[0])->box, gate.box);
            }
            QVERIFY(user.isLegible());
        }
        const std::size_t drawn = user.itemsOf(SliceNode::Kind::Gate).size();
        QTest::keyClick(&user.slice(), Qt::Key_Return);
        QCOMPARE(user.itemsOf(SliceNode::Kind::Gate).size(), drawn - 1);
        QTest::keyClick(&user.slice(), Qt::Key_Return);
        QCOMPARE(user.itemsOf(SliceNode::Kind::Gate).size(), drawn);
        const SignalId before = user.selected().signal;
        QTest::keyClick(&user.slice(), Qt::Key_Right);
        QVERIFY(user.selected().signal != before);
    }

    void aGateLeadsToItsLineALineToItsGatesAndANameToItsValue() {
        const SliceDriver user;
        const CircuitPair& pair = *user.shown().pair;
        for (const SliceItem& gate : user.itemsOf(SliceNode::Kind::Gate)) {
            user.click(gate);
            QCOMPARE(user.source().lines()->key().side, gate.side);
            QCOMPARE(user.source().currentLine(), pair.netlist.origin(gate.node.bits[0]).line);
        }
        auto* suspects = user.window->findChild<SuspectList*>();
        QTest::mouseClick(suspects->viewport(), Qt::LeftButton, {},
                          suspects->visualItemRect(suspects->item(0)).center());
        const QPoint name = user.source().positionOf(wrongLine, 10);
        QHelpEvent tip(QEvent::ToolTip, name, user.source().viewport()->mapToGlobal(name));
        QApplication::sendEvent(user.source().viewport(), &tip);
        QVERIFY2(QToolTip::text().contains("u_bitwise/y_xor[7:0] = 0x"), qPrintable(QToolTip::text()));

        QTest::mouseClick(user.source().viewport(), Qt::LeftButton, {}, user.source().positionOf(wrongLine - 2, 10));
        QVERIFY(pair.netlist.name(user.selected().signal).starts_with("u_bitwise/y_and["));
        QVERIFY(user.drawing().positionOf(user.selected().signal));
    }

    void theTreeSaysWhichModuleIsProvedAndLeadsIntoIt() {
        const SliceDriver user;
        QTest::mouseClick(user.window->findChild<QToolButton*>("sourceModules"), Qt::LeftButton);
        auto* tree = user.window->findChild<QTreeWidget*>("moduleTree");
        const auto find = [&](const QString& name) {
            return tree->findItems(name, Qt::MatchStartsWith | Qt::MatchRecursive).value(0);
        };
        QVERIFY(eventually([&] { return find("u_adder") != nullptr; }));
        QCOMPARE(find("u_adder")->text(2), "✓ proved");
        QCOMPARE(find("u_bitwise")->text(2), "≠ holds a suspect");
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, tree->visualItemRect(find("u_adder")).center());
        QCOMPARE(user.shown().pair->netlist.origin(user.selected().signal).site->instance, "u_adder");
        QVERIFY(user.drawing().positionOf(user.selected().signal));
        QVERIFY(user.slice().offer().title.contains("u_adder"));
        QTest::mouseClick(user.drawing().findChild<QPushButton*>("sliceBack"), Qt::LeftButton);
        QCOMPARE(user.itemsOf(SliceNode::Kind::Output).size(), 2);
    }

    void aRepairIsMarkedOnTheSliceAndWrittenOnlyOnRequest() {
        const SliceDriver user;
        user.press("difference_repair");
        QVERIFY(eventually([&] { return user.state().repair.has_value(); }));
        QVERIFY(user.label("difference_repair_outcome")
                    .startsWith("N″ is proved equivalent with 8 gates changed and 0 added."));
        QCOMPARE(user.slice().drawing().notes.size(), 1);
        QCOMPARE(user.slice().drawing().notes[0].text, "✓ XOR in place of OR");
        user.press("difference_save_repair");
        const QString repaired = user.pick("repaired.v");
        QVERIFY(contentOf(repaired).contains("  assign y_xor[7] = a[7] ^ b[7];\n"));
        user.openByDialog(samplePath("buggy_alu_left.v"), repaired);
        QVERIFY(eventually([&] { return user.verdict().contains("Equivalent"); }));
    }

    void aSelectedRelationOfAnEquivalentPairHasASliceToo() {
        const WorkDriver user;
        user.openSample("gated3");
        QVERIFY(user.arrives());
        const CheckResult& result = *user.shown().result;
        const std::vector<SignalId> related =
            result.relations[result.formulaOf(user.selected().cut).back()].mentionedSignals();
        user.window->selection().select({user.selected().cut, 0, related, {}});
        DrawingPane& drawing = *user.window->workspace().drawing();
        drawing.setFocus();
        user.key(Qt::Key_S);
        QVERIFY(drawing.slice() != nullptr);
        QVERIFY(std::ranges::all_of(related, [&](SignalId signal) { return drawing.positionOf(signal).has_value(); }));
    }

    void theTableHasWhatAllCounterexamplesShareFirst() {
        const SliceDriver user;
        user.press("difference_compare");
        const auto* table = user.window->findChild<QTableWidget*>("difference_table");
        QCOMPARE(table->item(0, 0)->text(), "op[1:0]");
        QCOMPARE(table->item(0, 1)->text(), "0b11");
        QCOMPARE(table->item(1, 1)->text(), "·");
    }

    void everyExportSaysDifferentAndThePageKeepsNamesAsText() {
        const WorkDriver user;
        const std::string ports = "INPUT(<img/src>)\nINPUT(b&amp;)\nOUTPUT(</pre><script>)\n</pre><script> = ";
        user.openByDialog(user.folder.write("l.bench", ports + "AND(<img/src>, b&amp;)\n"),
                          user.folder.write("<r>.bench", ports + "OR(<img/src>, b&amp;)\n"));
        QVERIFY(user.finishes() && user.arrives());
        user.choose("File", {"Export", "Result as HTML"});
        const QByteArray page = contentOf(user.pick("d.html"));
        QVERIFY(page.contains("≠ Different</h1>") && page.contains("<svg") &&
                page.contains("<mark>&lt;/pre&gt;&lt;script&gt; = OR("));
        QVERIFY(!page.contains("<script") && !page.contains("<img") && !page.contains("<r>") &&
                page.contains("b&amp;amp;"));
        user.choose("File", {"Export", "Drawing as SVG"});
        const QByteArray picture = contentOf(user.pick("d.svg"));
        QVERIFY(picture.contains("≠ Different") && picture.contains("AND in place of OR"));
    }
};

QTEST_MAIN(SliceTest)
#include "slice_test.moc"
