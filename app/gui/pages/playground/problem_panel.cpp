#include "app/gui/pages/playground/problem_panel.h"

#include "engine/pqe/qdimacs_edit.h"
#include "engine/support/input_error.h"
#include "views/derivation/state_view.h"
#include "views/drawing/ink.h"
#include "views/drawing/theme.h"
#include "views/models/wording.h"
#include "views/playground/playground_ticks.h"
#include "views/widgets/labels.h"
#include "views/widgets/text_editor.h"

#include <QGridLayout>
#include <QSplitter>

namespace cutscope {

namespace {
constexpr int typingPauseMs = 250;
constexpr qsizetype longestDescription = 300;

QLabel* listHeading(const QString& text, const QString& tip) {
    QLabel* label = plainLabel(text, QPalette::PlaceholderText);
    label->setWordWrap(false);
    label->setMinimumWidth(0);
    label->setToolTip(tip);
    label->setIndent(3);
    return label;
}

// The clause of that number if it still has these literals, else the first that has them; 0 if there is none.
ClauseId clauseNowAt(const Cnf& clauses, ClauseId number, const Clause& literals) {
    if (number <= clauses.size() && clauses[number - 1] == literals) {
        return number;
    }
    const auto found = std::ranges::find(clauses, literals);
    return found == clauses.end() ? 0 : found - clauses.begin() + 1;
}
} // namespace

ProblemPanel::ProblemPanel()
    : m_editor(new TextEditor(R"(^\s*(p\s+cnf|e|c\s+(take-out|name|description))(?=\s|$))", R"(^\s*c|\sc(\s|$))")),
      m_error(plainLabel()), m_description(plainLabel()), m_clauses(new TickModel(TickModel::Rows::Clauses, this)),
      m_variables(new TickModel(TickModel::Rows::Variables, this)), m_textPart(makeTextPart()), m_lists(makeLists()) {
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    splitter->addWidget(m_lists);
    splitter->addWidget(m_textPart);
    splitter->setSizes({430, 570});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitter);
    setFocusProxy(m_editor);

    m_pause.setSingleShot(true);
    m_pause.setInterval(typingPauseMs);
    connect(&m_pause, &QTimer::timeout, this, &ProblemPanel::startReading);
    connect(m_editor, &QPlainTextEdit::textChanged, this, [this] {
        m_reader.abandon();
        m_isBusy = true;
        m_pause.start();
        Q_EMIT edited();
    });
    connect(m_clauses, &TickModel::ticked, this, [this](ClauseId clause, bool on) {
        tick({m_subject->problem.clauses[clause - 1], clause, on});
    });
    connect(m_variables, &TickModel::ticked, this, [this](Variable variable, bool on) {
        tick({std::nullopt, variable, on});
    });
    showParts();
}

QWidget* ProblemPanel::makeTextPart() {
    m_editor->setObjectName("problem_text");
    m_editor->setAccessibleName("The problem in QDIMACS");
    m_editor->setPlaceholderText("p cnf 2 2\ne 2 0\n1 2 0\n1 -2 0");
    m_error->setObjectName("problem_error");
    m_error->setTextFormat(Qt::RichText);
    m_error->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    m_error->setAutoFillBackground(true);
    m_error->setMargin(8);
    connect(m_error, &QLabel::linkActivated, this, [this] { m_editor->goToLine(m_editor->markedLine()); });
    auto* part = new QWidget;
    auto* layout = new QVBoxLayout(part);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(listTitle("As text (QDIMACS)"));
    layout->addWidget(m_editor, 1);
    layout->addWidget(m_error);
    return part;
}

QWidget* ProblemPanel::makeLists() {
    auto* part = new QWidget;
    part->setAutoFillBackground(true);
    part->setBackgroundRole(QPalette::Base);
    m_description->setContentsMargins(3, 0, 0, 8);
    auto* layout = new QGridLayout(part);
    layout->setContentsMargins(8, 8, 4, 0);
    layout->addWidget(m_description, 0, 0, 1, 2);
    layout->addWidget(listHeading("Take out (F₁)", "The ticked clauses are F₁, the targets. The others are F₂."), 1, 0);
    layout->addWidget(listHeading("Quantify (X)", "The ticked variables are X. The others are free."), 1, 1);
    layout->addWidget(tickList(m_clauses, "Clauses to take out"), 2, 0);
    layout->addWidget(tickList(m_variables, "Variables to quantify"), 2, 1);
    layout->setColumnStretch(0, 2);
    layout->setColumnStretch(1, 1);
    return part;
}

QString ProblemPanel::text() const {
    return m_editor->toPlainText();
}

void ProblemPanel::setText(const QString& text) {
    m_editor->load(text);
    m_subject.reset();
    m_ticks.clear();
    m_clauses->setSubject({});
    m_variables->setSubject({});
    startReading();
}

void ProblemPanel::tick(Tick tick) {
    if (m_editor->isReadOnly()) {
        return;
    }
    m_ticks.push_back(std::move(tick));
    startReading();
}

void ProblemPanel::writeTicks(const PqeProblem& problem) {
    for (const auto& [literals, number, isOn] : std::exchange(m_ticks, {})) {
        const std::string old = text().toStdString();
        if (!literals && number < problem.endVariable()) {
            m_editor->changeTo(fromUtf8(withQuantified(old, number, isOn)));
        } else if (const ClauseId clause = literals ? clauseNowAt(problem.clauses, number, *literals) : 0) {
            m_editor->changeTo(fromUtf8(withTakenOut(old, clause, isOn, problem.clauses.size())));
        }
    }
}

void ProblemPanel::startReading() {
    m_pause.stop();
    m_isBusy = true;
    m_reader.start([this, content = text(), last = m_subject](const Job& job) {
        try {
            Budget budget(job.stop);
            const PqeFile file = parseQdimacs(content.toStdString(), "the problem", budget);
            const auto subject = std::make_shared<const Subject>(subjectOf(file, {}));
            const bool isSame = last && last->problem == subject->problem && last->names == subject->names;
            job.post(
                [this, kept = isSame ? last : subject, about = fromUtf8(file.description)] { accept(kept, about); });
        } catch (const InputError& error) {
            job.post([this, error] { reject(error); });
        } catch (const std::bad_alloc&) {
            job.post([this] { reject(InputError({}, 0, "the problem does not fit in memory")); });
        } catch (const ReadingStopped&) {
            return; // a newer text has taken its place
        }
    });
}

void ProblemPanel::accept(std::shared_ptr<const Subject> subject, const QString& description) {
    if (!m_ticks.empty()) {
        writeTicks(subject->problem);
        startReading();
        return;
    }
    const bool isNew = subject != m_subject;
    m_subject = std::move(subject);
    m_isBusy = m_hasError = false;
    m_clauses->setSubject(m_subject);
    m_variables->setSubject(m_subject);
    m_description->setText(printable(description.left(longestDescription)));
    m_editor->markLine(0);
    showParts();
    Q_EMIT read(isNew);
}

void ProblemPanel::reject(const InputError& error) {
    m_ticks.clear();
    m_isBusy = false;
    m_hasError = true;
    const QString cause = fromUtf8(error.cause()) + '.';
    m_error->setText(error.line() == 0
                         ? capitalized(cause).toHtmlEscaped()
                         : QString("<a href='line'>Line %1</a>: ").arg(error.line()) + cause.toHtmlEscaped());
    m_editor->markLine(static_cast<int>(error.line()));
    showParts();
    Q_EMIT read(false);
}

void ProblemPanel::setPresenting(bool presenting) {
    m_isPresenting = presenting;
    showParts();
}

void ProblemPanel::setReadOnly(bool isReadOnly) {
    m_editor->setReadOnly(isReadOnly);
}

void ProblemPanel::showParts() {
    const Theme theme = Theme::of(palette());
    QPalette wash;
    wash.setColor(QPalette::Window, blend(theme.paper, theme.different, 0.13));
    m_error->setPalette(wash);
    m_error->setVisible(m_hasError);
    m_lists->setEnabled(!m_hasError);
    m_textPart->setVisible(!m_isPresenting || m_hasError);
    m_description->setVisible(m_isPresenting && !m_description->text().isEmpty());
}

void ProblemPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        showParts();
    }
}

} // namespace cutscope
