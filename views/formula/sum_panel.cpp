#include "views/formula/sum_panel.h"

#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QRegularExpression>
#include <QVBoxLayout>
#include <utility>

namespace cutscope {

SumPanel::SumPanel(Selection& selection)
    : m_title(plainLabel()), m_dots(new DotView(selection)), m_line(new SignalLines(selection, "sum_line")),
      m_sentence(plainLabel({}, QPalette::PlaceholderText)) {
    m_sentence->setObjectName("sum_sentence");
    auto* fold = new SnugButton("sum_fold", "As Text", "Fold the diagram to its equation");
    fold->setCheckable(true);
    auto* copy = new SnugButton("sum_copy", "Copy Sum", "Copy the whole equation, which an experiment accepts");
    QHBoxLayout* row = rowOf({m_title, fold, copy});
    row->setStretch(0, 1);
    row->setContentsMargins(14, 0, 12, 0);
    auto* folded = new QWidget;
    (new QVBoxLayout(folded))->addWidget(m_line);
    folded->layout()->setContentsMargins(14, 0, 12, 0);
    m_sentence->setContentsMargins(14, 0, 12, 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 6);
    layout->setSpacing(2);
    layout->addLayout(row);
    for (QWidget* part : std::array<QWidget*, 3>{m_dots, folded, m_sentence}) {
        layout->addWidget(part);
    }
    folded->hide();
    hide();
    connect(fold, &QPushButton::toggled, m_dots, &QWidget::setHidden);
    connect(fold, &QPushButton::toggled, m_sentence, &QWidget::setHidden);
    connect(fold, &QPushButton::toggled, folded, &QWidget::setVisible);
    connect(copy, &QPushButton::clicked, this, [this] {
        QGuiApplication::clipboard()->setText(fromUtf8(joined(m_equation)));
        Q_EMIT notice("Copied the sum");
    });
}

void SumPanel::display(const Snapshot& snapshot, CutIndex cut) {
    m_dots->update();
    if (std::exchange(m_shown, {snapshot.result, cut}) == std::pair(snapshot.result, cut)) {
        return;
    }
    std::optional<DotDiagram> diagram = snapshot ? dotDiagramOf(*snapshot.pair, *snapshot.result, cut) : std::nullopt;
    setVisible(diagram.has_value());
    if (!diagram) {
        return;
    }
    m_equation = diagram->line;
    m_title->setTextFormat(Qt::RichText);
    m_title->setText("Equal sums" +
                     fromUtf8(m_equation.back().text).replace(QRegularExpression(R"(\^(\d+))"), R"(<sup>\1</sup>)") +
                     (diagram->constant != "0" ? ", with a constant" : ""));
    m_line->setLines(snapshot.pair, {briefSumText(m_equation)});
    m_sentence->setText(fromUtf8(diagram->sentence));
    m_dots->setDiagram(snapshot.pair, std::move(*diagram));
}

} // namespace cutscope
