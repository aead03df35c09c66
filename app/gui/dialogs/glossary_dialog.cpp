#include "app/gui/dialogs/glossary_dialog.h"

#include "engine/derivation/text.h"
#include "views/models/wording.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QRegularExpression>
#include <QTextBrowser>

namespace cutscope {

void showGlossary(QWidget& window, const QString& term) {
    delete window.findChild<QDialog*>("glossary", Qt::FindDirectChildrenOnly);
    auto* dialog = new QDialog(&window);
    dialog->setObjectName("glossary");
    dialog->setWindowTitle("Glossary");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QString html;
    for (const GlossaryEntry& entry : glossary()) {
        const QString name = fromUtf8(entry.term);
        html += QString("<p><a name='%1'><b>%2%3</b></a><br>%4</p>")
                    .arg(name, name == term ? "▸ " : "", name, fromUtf8(entry.meaning).toHtmlEscaped());
    }
    auto* text = new QTextBrowser;
    text->setAccessibleName("Terms");
    text->setHtml(html);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(text);
    column->addWidget(buttons);
    dialog->resize(window.fontMetrics().averageCharWidth() * 70, window.fontMetrics().height() * 26);
    dialog->show();
    text->scrollToAnchor(term);
}

QString withGlossaryLinks(const QString& text, const QColor& linkColor, const QString& prefix) {
    static const QRegularExpression anyTerm = [] {
        QStringList terms;
        for (const GlossaryEntry& entry : glossary()) {
            terms << fromUtf8(entry.term);
        }
        // "target level" must come before "target".
        std::ranges::sort(terms, std::greater(), &QString::size);
        return QRegularExpression("(?<![\\w-])(" + terms.join(u'|') + ")(?:s|es|d)?(?![\\w-])",
                                  QRegularExpression::CaseInsensitiveOption);
    }();
    QString html;
    QStringList linked;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : anyTerm.globalMatch(text)) {
        const auto isIt = [&](const GlossaryEntry& entry) {
            return fromUtf8(entry.term).compare(match.captured(1), Qt::CaseInsensitive) == 0;
        };
        const auto entry = std::ranges::find_if(glossary(), isIt);
        if (entry != glossary().end() && !linked.contains(fromUtf8(entry->term))) {
            linked << fromUtf8(entry->term);
            html += text.mid(end, match.capturedStart() - end).toHtmlEscaped() +
                    QString("<a href='%1' style='color:%2'>%3</a>")
                        .arg(prefix + linked.back(), linkColor.name(), match.captured());
            end = match.capturedEnd();
        }
    }
    return "<span style='white-space:pre-wrap'>" + html + text.mid(end).toHtmlEscaped() + "</span>";
}

} // namespace cutscope
