#include "views/source/source_pane.h"

#include "views/drawing/ink.h"
#include "views/models/selection_moves.h"
#include "views/models/wording.h"
#include "views/source/module_tree.h"
#include "views/source/source_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QScopedValueRollback>
#include <QStackedWidget>
#include <QToolButton>
#include <QToolTip>

namespace cutscope {

SourcePane::Index::Index(std::shared_ptr<const CircuitPair> indexed, const SourceFiles& documents)
    : pair(std::move(indexed)), map(*pair) {
    for (const SourceDocument& document : documents) {
        files.push_back(std::make_shared<const SourceLines>(document));
    }
}

SourcePane::SourcePane(Selection& selection)
    : m_selection(selection), m_file(new QComboBox), m_view(new SourceView), m_modules(new ModuleTree) {
    m_file->setAccessibleName(tr("Source file"));
    m_file->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* pages = new QStackedWidget;
    pages->addWidget(m_view);
    pages->addWidget(m_modules);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 3, 4, 3);
    row->addWidget(m_file, 1);
    const auto addButton = [row](const QString& name, const QString& text, const QString& tip) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(tip);
        button->setAccessibleName(tip);
        button->setAutoRaise(true);
        row->addWidget(button);
        return button;
    };
    QToolButton* modules = addButton("sourceModules", tr("Modules"), tr("Show what is proved of each module"));
    modules->setCheckable(true);
    connect(addButton("sourceClose", "×", tr("Hide the source")), &QToolButton::clicked, this,
            &SourcePane::closeRequested);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row);
    column->addWidget(pages, 1);

    connect(modules, &QToolButton::toggled, this, [this, pages](bool isOn) {
        pages->setCurrentIndex(isOn ? 1 : 0);
        refreshModules();
    });
    connect(m_file, &QComboBox::activated, this, [this, modules](int place) {
        modules->setChecked(false);
        showFile(place);
    });
    connect(&selection, &Selection::changed, this, &SourcePane::followSelection);
    connect(m_modules, &ModuleTree::picked, this, &SourcePane::pick);
    connect(m_view, &SourceView::tipRequested, this, &SourcePane::showValues);
    connect(m_view, &SourceView::linePicked, this, &SourcePane::pickLine);
}

void SourcePane::setSnapshot(Snapshot snapshot) {
    if (std::exchange(m_snapshot, std::move(snapshot)).pair != m_snapshot.pair) {
        m_indexing.abandon();
        m_summarizing.abandon();
        m_index.reset();
        m_values.clear();
        m_suspects.clear();
        m_file->clear();
        m_view->setLines(nullptr);
        m_modules->setModules({}, {});
        buildIndex();
    }
    refreshModules();
}

void SourcePane::setDifference(std::vector<bool> values, std::span<const Suspect> leading) {
    m_values = std::move(values);
    if (!std::ranges::equal(leading, m_suspects, {}, &Suspect::gate, &Suspect::gate)) {
        m_suspects.assign(leading.begin(), leading.end());
        showFile(m_file->currentIndex());
        followSelection();
        refreshModules();
    }
}

void SourcePane::showEvent(QShowEvent* /*event*/) {
    buildIndex();
    refreshModules();
}

void SourcePane::buildIndex() {
    if (isReady()) {
        return;
    }
    m_indexing.start([this, pair = m_snapshot.pair, files = m_files](const Job& job) {
        job.post([this, index = std::make_shared<const Index>(pair, files)] {
            m_index = index;
            for (const auto& file : index->files) {
                m_file->addItem((file->key().side == Side::Left ? "N′  " : "N″  ") +
                                printable(QFileInfo(fromUtf8(file->key().file)).fileName()));
            }
            showFile(m_file->currentIndex());
            followSelection();
        });
    });
}

void SourcePane::refreshModules() {
    if (m_snapshot && m_modules->isVisible()) {
        m_summarizing.start([this, snapshot = m_snapshot, suspects = m_suspects](const Job& job) {
            job.post([this, snapshot, modules = summarizeModules(*snapshot.pair, *snapshot.result, suspects)] {
                m_modules->setModules(*snapshot.pair, modules);
            });
        });
    }
}

void SourcePane::showFile(int place) {
    if (!m_index || place < 0) {
        return;
    }
    const std::shared_ptr<const SourceLines>& file = m_index->files[place];
    std::map<std::uint32_t, QString> marks;
    for (std::size_t rank = 0; rank < m_suspects.size(); ++rank) {
        const Origin origin = m_index->pair->netlist.origin(m_suspects[rank].gate);
        if (origin.file && file->key() == SourceKey{m_index->pair->side(m_suspects[rank].gate), *origin.file}) {
            marks.emplace(origin.line, QString("#%1").arg(rank + 1));
        }
    }
    m_file->setCurrentIndex(place);
    m_view->setLines(file);
    m_view->setMarks(std::move(marks));
}

// With nothing selected it shows the first suspect.
void SourcePane::followSelection() {
    const SelectionState& state = m_selection.state();
    const SignalId signal = state.signal != 0         ? state.signal
                            : !state.relation.empty() ? state.relation[0]
                            : m_suspects.empty()      ? 0
                                                      : m_suspects[0].gate;
    if (!m_index || m_isPicking || signal == 0 || signal >= m_index->pair->netlist.endId()) {
        return;
    }
    const Origin origin = m_index->pair->netlist.origin(signal);
    const SourceKey key{m_index->pair->side(signal), origin.file ? *origin.file : std::string()};
    if (const auto file = std::ranges::find(m_index->files, key, &SourceLines::key); file != m_index->files.end()) {
        showFile(static_cast<int>(file - m_index->files.begin()));
        m_view->setCurrentLine(origin.line);
    }
}

// A statement may go on over several lines, but a blank line or a comment belongs to none.
void SourcePane::pickLine(std::uint32_t line) {
    constexpr std::size_t mostPicked = 3;
    const SourceKey& key = m_view->lines()->key();
    const QString code = fromUtf8(m_view->lines()->line(line)).trimmed();
    std::vector<SignalId> picked = m_index->map.signalsOn(key, line);
    if (picked.empty() ||
        !(m_index->map.startsStatement(key, line) || code.startsWith(u'.') || code.startsWith(u')'))) {
        return;
    }
    const auto suspect = std::ranges::find_first_of(m_suspects, picked, {}, &Suspect::gate);
    picked.resize(std::min(picked.size(), mostPicked));
    const QScopedValueRollback picking(m_isPicking, true);
    pick(suspect != m_suspects.end() ? std::vector{suspect->gate} : picked, tr("line %1").arg(line));
}

void SourcePane::pick(const std::vector<SignalId>& picked, const QString& what) {
    m_selection.select(signalNear(picked.front(), m_selection.state().cut, *m_snapshot.result->cuts));
    Q_EMIT signalsPicked(picked, what);
}

void SourcePane::showValues(std::uint32_t line, const QString& name, QPoint position) {
    constexpr qsizetype mostLinesOfATip = 12;
    QStringList lines;
    if (!name.isEmpty() && !m_values.empty()) {
        for (const std::string& value :
             m_index->map.valuesOf(m_view->lines()->key(), line, name.toStdString(), m_values)) {
            lines << printable(fromUtf8(value));
        }
    }
    if (lines.size() > mostLinesOfATip) {
        lines = lines.first(mostLinesOfATip) << tr("and %1 more").arg(lines.size() - mostLinesOfATip);
    }
    QToolTip::showText(position, lines.isEmpty() ? QString() : literalTip(lines.join(u'\n')), m_view->viewport());
}

} // namespace cutscope
