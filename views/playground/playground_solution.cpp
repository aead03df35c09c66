#include "views/playground/playground_solution.h"

#include "engine/derivation/text.h"
#include "views/drawing/ink.h"
#include "views/drawing/theme.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QClipboard>
#include <QGridLayout>
#include <QGuiApplication>
#include <QToolButton>

namespace cutscope {
namespace {

constexpr qsizetype longestShownSolution = 130; // characters

QString noteOn(const FoundSolution& solution) {
    if (!solution.isComplete) {
        return "The run did not finish. These clauses follow from the problem, but more may be needed.";
    }
    if (solution.clauses.empty()) {
        return "F₁ is redundant as it stands.";
    }
    const auto noisy = std::ranges::count(solution.noise, std::optional(true));
    const auto unchecked = std::ranges::count(solution.noise, false, &std::optional<bool>::has_value);
    QString note = counted(solution.clauses.size(), "clause");
    if (noisy > 0) {
        note += QString(", with %L1 of pure noise, which F₂ implies alone").arg(noisy);
    }
    if (unchecked > 0) {
        note += QString(". Not checked for noise: %L1").arg(unchecked);
    }
    return note + (noisy + unchecked == 0 ? ", and none that is pure noise." : ".");
}

} // namespace

SolutionStrip::SolutionStrip()
    : m_formula(plainLabel()), m_note(plainLabel({}, QPalette::PlaceholderText)), m_copy(new QToolButton) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    m_formula->setObjectName("solution");
    m_formula->setTextFormat(Qt::RichText);
    m_note->setObjectName("solution_note");
    m_copy->setObjectName("copy_solution");
    m_copy->setText("Copy");
    m_copy->setToolTip("Copy all of H as DIMACS");
    connect(m_copy, &QToolButton::clicked, this, &SolutionStrip::copy);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(12, 6, 8, 6);
    layout->setVerticalSpacing(2);
    layout->addWidget(m_formula, 0, 0);
    layout->addWidget(m_note, 1, 0);
    layout->addWidget(m_copy, 0, 1, 2, 1);
    layout->setColumnStretch(0, 1);
}

void SolutionStrip::showSolution(FoundSolution solution) {
    m_solution = std::move(solution);
    showFormula();
}

void SolutionStrip::showNote(const QString& note) {
    m_solution = {};
    m_note->setText(note);
    showFormula();
}

void SolutionStrip::setFoundSoFar(std::optional<std::size_t> count) {
    if (std::exchange(m_soFar, count) != count) {
        showFormula();
    }
}

void SolutionStrip::showFormula() {
    if (m_solution.subject) {
        m_note->setText(m_soFar && m_solution.isComplete ? "The last step has the whole solution."
                                                         : noteOn(m_solution));
    }
    const std::size_t count = std::min(m_solution.clauses.size(), m_soFar.value_or(SIZE_MAX));
    const QColor noiseColor = Theme::of(palette()).sound;
    QStringList parts;
    qsizetype room = longestShownSolution;
    for (std::size_t index = 0; index < count && room > 0; ++index) {
        const Clause& clause = m_solution.clauses[index];
        QString words = printable(fromUtf8(plainText(clauseWords(*m_solution.subject, clause))));
        words = words.size() > longestShownSolution ? words.left(longestShownSolution) + u'…' : words;
        room -= words.size() + 5;
        words = (clause.size() > 1 ? '(' + words + ')' : words).toHtmlEscaped();
        parts << (m_solution.noise[index].value_or(false)
                      ? QString("<span style='color:%1'>%2<sub>&nbsp;noise</sub></span>").arg(noiseColor.name(), words)
                      : words);
    }
    if (const auto hidden = static_cast<qsizetype>(count) - parts.size(); hidden > 0) {
        parts << QString("%L1 more").arg(hidden);
    }
    const QString title =
        !m_solution.subject || (m_solution.isComplete && !m_soFar) ? "<b>Solution</b>" : "<b>So far</b>";
    m_formula->setText(title +
                       (m_solution.subject ? " &nbsp; H = " + (parts.empty() ? "1" : parts.join(" ∧ ")) : QString()));
    m_copy->setEnabled(m_solution.subject != nullptr);
}

void SolutionStrip::copy() const {
    std::vector<std::string> remarks;
    remarks.reserve(m_solution.noise.size());
    for (const std::optional<bool>& isNoise : m_solution.noise) {
        remarks.emplace_back(isNoise.value_or(false) ? "noise" : "");
    }
    const std::string text = dimacsText(m_solution.clauses, m_solution.subject->problem.endVariable(), remarks);
    QGuiApplication::clipboard()->setText((m_solution.isComplete ? "" : "c incomplete\n") + fromUtf8(text));
}

void SolutionStrip::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        showFormula();
    }
}

} // namespace cutscope
