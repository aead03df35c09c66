#pragma once

#include "engine/diagnosis/experiments.h"
#include "views/cut/parts.h"
#include "views/cut/strip_preview.h"

#include <QLineEdit>

namespace cutscope {

// Things to try: a claim of one's own, the other way of placing the cuts, and undo and redo.
class ExperimentsPage : public CutPage {
    Q_OBJECT

public:
    explicit ExperimentsPage(Selection& selection);

    // `example` is one that can be typed for this pair.
    void setExample(const QString& example);
    void clearClaim() { m_claim->clear(); }
    void focusClaim() { m_claim->setFocus(); }
    void setOverTime(bool isOverTime);
    void setProving(bool proving);
    void showOutcome(const ClaimResult& result);
    void showMessage(const QString& text, bool isFault = false);
    void showLog(std::shared_ptr<const CircuitPair> pair, std::vector<FormulaText> lines, bool canUndo, bool canRedo);
    // By CutMode. A null result is still being worked out.
    void showStrips(const std::array<std::shared_ptr<const CheckResult>, 2>& results, CutMode inUse);

Q_SIGNALS:
    void claimed(const QString& text);
    void stopRequested();
    void undoRequested();
    void redoRequested();
    void cutsChosen(cutscope::CutMode mode);

private:
    struct Strip {
        QLabel* title;
        QPushButton* use;
        StripPreview* bars;
    };

    void addStrip(CutMode mode);

    bool m_isProving = false;
    QLabel* m_title = sectionTitle({});
    QWidget* m_placings = new QWidget;
    QLineEdit* m_claim;
    QPushButton* m_prove;
    QLabel* m_outcome;
    SignalLines* m_log;
    QPushButton* m_undo;
    QPushButton* m_redo;
    std::vector<Strip> m_strips;
};

} // namespace cutscope
