#pragma once

#include "views/cut/clause_plot.h"
#include "views/cut/parts.h"
#include "views/models/cut_report.h"

#include <QComboBox>

namespace cutscope {

// The answer in words, and the one thing to try next.
struct CutAdvice {
    QString headline;
    QString sentence = {};
    QString offer = {}; // the label of a button that calls `accept`
    std::function<void()> accept = {};
    std::shared_ptr<const CircuitPair> pair = {};
    std::vector<FormulaText> lines = {}; // below the button
};

// Why the cut has not terminated: the advice, a witness with the clause that excludes it, and the undefined signals.
class DiagnosisPage : public CutPage {
    Q_OBJECT

public:
    explicit DiagnosisPage(Selection& selection);

    void display(const CutAdvice& advice, const CutReport& report);
    double secondsToRunOn() const { return m_seconds->currentData().toDouble(); }

Q_SIGNALS:
    void nextWitnessRequested();
    void addRequested();
    void runOnRequested();
    void stopRequested();

private:
    void showWitness(const CutReport& report);
    void showUndefined(const CutReport& report);

    std::function<void()> m_accept;
    QLabel* m_headline;
    QLabel* m_sentence;
    QPushButton* m_offer;
    QWidget* m_witness;
    QLabel* m_witnessTitle;
    SignalLines* m_witnessText;
    QPushButton* m_next;
    QPushButton* m_add;
    QPushButton* m_runOn;
    QComboBox* m_seconds;
    QPushButton* m_stop;
    ClausePlot* m_plot;
    QLabel* m_remark;
    QLabel* m_undefinedTitle;
    SignalLines* m_undefined;
    SignalLines* m_lines;
};

} // namespace cutscope
