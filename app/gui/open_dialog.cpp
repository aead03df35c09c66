#include "app/gui/open_dialog.h"

#include "app/gui/choice_box.h"
#include "app/gui/recent_pairs.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace cutscope {

OpenDialog::OpenDialog(DocumentController& documents, WorkFiles& files, QWidget* parent)
    : FormDialog("Open",
                 "Name two circuits, each AIGER, BLIF, BENCH or Verilog; Browse can pick both at once. "
                 "Or name one .pqe or .cutscope file in the first field.",
                 "Open", parent),
      m_left(new QLineEdit(documents.document().left.path)), m_right(new QLineEdit(documents.document().right.path)) {
    m_left->setObjectName("left");
    m_right->setObjectName("right");
    addFileRow("&Left, N′", m_left);
    addFileRow("&Right, N″", m_right);
    auto* match = new ChoiceBox<PortMatch>(matchChoices, "Pairing");
    match->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    form()->addRow("&Pair ports by", match);
    auto* top = new QLineEdit;
    top->setObjectName("top");
    top->setPlaceholderText("the one that no other module uses");
    form()->addRow("&Top module", top);
    auto* yosys = new QCheckBox("Have &Yosys read Verilog that is not structural");
    yosys->setChecked(documents.document().left.reading.yosys);
    form()->addRow(QString(), yosys);

    const auto enableOpen = [this] {
        const bool isAlone = WorkFiles::opensAlone(m_left->text());
        m_right->setDisabled(isAlone);
        acceptButton()->setEnabled(isAlone || (!m_left->text().isEmpty() && !m_right->text().isEmpty()));
    };
    connect(m_left, &QLineEdit::textChanged, this, enableOpen);
    connect(m_right, &QLineEdit::textChanged, this, enableOpen);
    enableOpen();
    connect(this, &QDialog::accepted, this, [this, match, top, yosys, &documents, &files] {
        const auto pathIn = [](const QLineEdit* edit) {
            return edit->text().startsWith("~/") ? QDir::homePath() + edit->text().mid(1) : edit->text();
        };
        if (WorkFiles::opensAlone(m_left->text())) {
            files.open(pathIn(m_left));
        } else {
            Document document = Document::onDisk(pathIn(m_left), pathIn(m_right), match->value());
            document.left.reading = document.right.reading = {top->text().trimmed().toStdString(), yosys->isChecked()};
            documents.open(document);
        }
    });
    m_left->setFocus();
    m_left->selectAll();
}

void OpenDialog::addFileRow(const QString& label, QLineEdit* edit) {
    auto* button = new QPushButton("Browse…");
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, edit] { browse(edit); });
    auto* row = new QHBoxLayout;
    row->addWidget(edit);
    row->addWidget(button);
    auto* caption = new QLabel(label);
    caption->setBuddy(edit);
    form()->addRow(caption, row);
}

void OpenDialog::browse(QLineEdit* edit) {
    QStringList nearby{edit->text(), m_left->text(), m_right->text()};
    for (const Document& recent : recentPairs()) {
        nearby << recent.left.path;
    }
    nearby.removeAll(QString());
    auto* dialog =
        new QFileDialog(this, "Choose One Circuit, or Both", QFileInfo(nearby.value(0, ".")).path(),
                        "Circuits, problems and saved work (*.aag *.aig *.blif *.bench *.v *.sv *.gz *.pqe *.qdimacs "
                        "*.cutscope);;All files (*)");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, [this, edit](const QStringList& paths) {
        if (paths.size() == 1) {
            (WorkFiles::opensAlone(paths[0]) ? m_left : edit)->setText(paths[0]);
        } else if (paths.size() > 1) {
            m_left->setText(paths[0]);
            m_right->setText(paths[1]);
        }
    });
    dialog->open();
}

} // namespace cutscope
