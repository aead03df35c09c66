#include "views/cut/diagnosis_page.h"

#include "views/models/wording.h"
#include "views/widgets/labels.h"

namespace cutscope {

namespace {
constexpr std::size_t mostUndefinedListed = 12;
constexpr std::size_t mostInputsListed = 4;

FormulaText witnessSentence(const CutReport& report) {
    const CircuitPair& pair = *report.snapshot.pair;
    const std::vector<std::size_t> places = report.differingInputs();
    FormulaText text{{"With "}};
    for (const std::size_t place : std::span(places).first(std::min(places.size(), mostInputsListed))) {
        const PortPair& input = pair.inputs[place];
        const bool left = report.witness()->left[place];
        text.insert(text.end(), {{signalText(pair, input.left), input.left},
                                 {left ? "\u00a0=\u00a01 but " : "\u00a0=\u00a00 but "},
                                 {signalText(pair, input.right), input.right},
                                 {left ? "\u00a0=\u00a00, " : "\u00a0=\u00a01, "}});
    }
    if (places.size() > mostInputsListed) {
        text.push_back({"and " + std::to_string(places.size() - mostInputsListed) + " more unequal, "});
    }
    text.push_back({"the cut gets values that the formula allows and no equal inputs give. This excludes them:"});
    return text;
}
} // namespace

DiagnosisPage::DiagnosisPage(Selection& selection)
    : CutPage("diagnosis"), m_headline(plainLabel()), m_sentence(plainLabel()),
      m_offer(namedButton("cut_next_step", {})), m_witness(new QWidget), m_witnessTitle(sectionTitle({})),
      m_witnessText(new SignalLines(selection, "cut_witness")), m_next(namedButton("cut_next_witness", "Next Witness")),
      m_add(namedButton("cut_add", "Add It", "One step of the termination loop: add this clause to the formula")),
      m_runOn(namedButton("cut_run_on", "Run On", "Add such clauses until no witness is left, or the time is up")),
      m_seconds(new QComboBox), m_stop(namedButton("cut_stop", "Stop", "What is proved by then is kept")),
      m_plot(new ClausePlot), m_remark(plainLabel({}, QPalette::PlaceholderText)), m_undefinedTitle(sectionTitle({})),
      m_undefined(new SignalLines(selection, "cut_undefined")), m_lines(new SignalLines(selection, "cut_lines")) {
    m_headline->setObjectName("cut_headline");
    followFont(*this, *m_headline, 1.2, true);
    m_sentence->setObjectName("cut_sentence");
    m_sentence->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_remark->setObjectName("cut_remark");
    m_offer->setDefault(true);
    m_seconds->setObjectName("cut_seconds");
    m_seconds->setAccessibleName("Time to run on");
    for (const int seconds : {2, 10, 60, 600}) {
        m_seconds->addItem(seconds < 60 ? QString("for %1 s").arg(seconds) : QString("for %1 min").arg(seconds / 60),
                           seconds);
    }
    m_seconds->setCurrentIndex(1);

    auto* witness = new QVBoxLayout(m_witness);
    witness->setContentsMargins(0, 2, 0, 0);
    witness->addLayout(rowOf({m_witnessTitle, nullptr, m_next}));
    witness->addWidget(m_witnessText);
    witness->addLayout(rowOf({m_add, nullptr, m_runOn, m_seconds}));
    m_undefinedTitle->setContentsMargins(0, 8, 0, 0);
    column()->addWidget(m_headline);
    column()->addWidget(m_sentence);
    column()->addLayout(rowOf({m_offer, m_stop, nullptr}));
    for (QWidget* part : std::array<QWidget*, 6>{m_lines, m_plot, m_witness, m_remark, m_undefinedTitle, m_undefined}) {
        column()->addWidget(part);
    }
    column()->addStretch();
    connect(m_offer, &QPushButton::clicked, this, [this] {
        const std::function<void()> accept = m_accept;
        accept();
    });
    connect(m_next, &QPushButton::clicked, this, &DiagnosisPage::nextWitnessRequested);
    connect(m_add, &QPushButton::clicked, this, &DiagnosisPage::addRequested);
    connect(m_runOn, &QPushButton::clicked, this, &DiagnosisPage::runOnRequested);
    connect(m_stop, &QPushButton::clicked, this, &DiagnosisPage::stopRequested);
}

void DiagnosisPage::display(const CutAdvice& advice, const CutReport& report) {
    const bool isBusy = report.task != CutReport::None;
    m_accept = advice.accept;
    m_headline->setText(advice.headline);
    showText(m_sentence, advice.sentence);
    m_offer->setText(advice.offer);
    m_offer->setHidden(advice.offer.isEmpty());
    m_stop->setVisible(isBusy);
    m_lines->setLines(advice.pair, advice.lines);
    m_plot->setPoints(report.progress);
    showText(m_remark, report.remark);
    showWitness(report);
    showUndefined(report);
}

void DiagnosisPage::showWitness(const CutReport& report) {
    const bool applies = report.diagnosis && report.diagnosis->cause != Cause::Terminated;
    m_witness->setVisible(applies && report.task != CutReport::RunningOn);
    if (!applies) {
        return;
    }
    const Witness* witness = report.witness();
    m_witnessTitle->setText(witness == nullptr         ? "No witness yet"
                            : report.witnessNumber > 1 ? QString("Witness %1").arg(report.witnessNumber)
                                                       : "A witness");
    m_next->setText(witness != nullptr ? "Next Witness" : "Look Longer");
    m_add->setEnabled(witness != nullptr);
    m_witnessText->setLines(
        report.snapshot.pair,
        witness != nullptr
            ? std::vector{witnessSentence(report), briefClauseText(*report.snapshot.pair, witness->excluding)}
            : std::vector<FormulaText>{FormulaText{{"None was found in the time given, which proves nothing."}}});
}

void DiagnosisPage::showUndefined(const CutReport& report) {
    std::span<const UndefinedSignal> all;
    if (report.diagnosis && report.diagnosis->cause != Cause::Terminated) {
        all = report.diagnosis->undefined;
    }
    std::vector<FormulaText> lines;
    for (const UndefinedSignal& entry : all.first(std::min(all.size(), mostUndefinedListed))) {
        const CircuitPair& pair = *report.snapshot.pair;
        lines.push_back({{signalText(pair, entry.signal), entry.signal}, {' ' + describeUndefined(pair, entry) + '.'}});
    }
    if (all.size() > lines.size()) {
        lines.push_back({{std::to_string(all.size() - lines.size()) + " more are marked, and were not examined."}});
    }
    showText(m_undefinedTitle,
             all.empty() ? QString() : counted(all.size(), "signal") + " with no definition, marked ?");
    m_undefined->setLines(report.snapshot.pair, std::move(lines));
}

} // namespace cutscope
