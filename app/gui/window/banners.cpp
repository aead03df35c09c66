#include "app/gui/window/banners.h"

#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/dialogs/ports_dialog.h"
#include "app/gui/dialogs/registers_dialog.h"
#include "views/models/wording.h"

#include <QBoxLayout>
#include <QMessageBox>

namespace cutscope {

namespace {
constexpr qsizetype mostNoticesShown = 3;
} // namespace

Banners::Banners(DocumentController& documents, RunController& runs, WorkFiles& files, Stage& stage)
    : m_error(new Banner("Error", &Theme::different, this)), m_notices(new Banner("Notice", &Theme::left, this)),
      m_undecided(new Banner("Undecided", &Theme::sound, this)),
      m_breakpoint(new Banner("Breakpoint", &Theme::relation, this)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    for (Banner* banner : {m_error, m_notices, m_undecided, m_breakpoint}) {
        layout->addWidget(banner);
    }
    const auto showFailure = [this, &documents, &files](const LoadFailure& failure) {
        offerRemedy(failure, documents, files);
    };
    connect(&documents, &DocumentController::failed, this, showFailure);
    connect(&stage.methodPage(), &MethodPage::failed, this, showFailure);
    connect(&stage.methodPage(), &MethodPage::requestChanged, this, [this] { m_error->display({}); });
    connect(&files, &WorkFiles::failed, this, showFailure);
    connect(&files, &WorkFiles::opened, this, [this] { m_error->display({}); });
    connect(&stage, &Stage::switched, this, [this, &stage] {
        if (!stage.showsPair()) {
            m_notices->display({});
            m_undecided->display({});
            m_breakpoint->display({});
        }
    });
    connect(&documents, &DocumentController::opened, this, [this, &documents] {
        m_error->display({});
        showNotices(*documents.document().pair);
    });
    connect(&files, &WorkFiles::cutOutOf, this, [this, &files, &stage](const SavedView& origin) {
        const auto goBack = [&files, &stage, origin] {
            files.afterAsking([&stage, origin] { stage.restoreView(origin); });
        };
        m_notices->display({"This problem is what the cut still lacks.", {}, "Back to the Circuits", goBack});
    });
    connect(&runs, &RunController::failed, this, &Banners::showError);
    followRun(documents, runs, stage);
}

void Banners::offerRemedy(const LoadFailure& failure, DocumentController& documents, WorkFiles& files) {
    BannerMessage message{failure.message, failure.lineText};
    if (failure.remedy == Remedy::PairPorts) {
        message.offer = "&Pair the Ports…";
        message.accept = [this, &documents, failure] {
            (new PortsDialog(documents, failure.document, window()))->open();
        };
    } else if (failure.remedy == Remedy::ChooseTop) {
        message.offer = "Choose the &Top Module…";
        message.accept = [this, &documents, failure] { (new TopModuleDialog(documents, failure, window()))->open(); };
    } else if (failure.remedy == Remedy::AddFiles) {
        message.offer = "&Add Files, Folders or Libraries…";
        message.accept = [this, &documents, &files, failure] {
            (new OpenDialog(documents, files, failure.document, window()))->open();
        };
    } else if (failure.remedy == Remedy::UseYosys) {
        message.text += ". Yosys can read it, if you trust these files.";
        message.offer = "Read with &Yosys";
        message.accept = [&documents, document = failure.document]() mutable {
            document.left.reading.yosys = document.right.reading.yosys = true;
            document.left.forgetContent();
            document.right.forgetContent();
            documents.open(document);
        };
    }
    m_error->display(message);
    // A file that changes on disk interrupts nobody, and no program starts unasked.
    if (!failure.isReload && (failure.remedy == Remedy::PairPorts || failure.remedy == Remedy::ChooseTop)) {
        message.accept();
    }
}

void Banners::followRun(DocumentController& documents, RunController& runs, const Stage& stage) {
    connect(&runs, &RunController::breakpointHit, this, [this, &runs](const Breakpoint& breakpoint, CutIndex cut) {
        const QString which = fromUtf8(describeBreakpoint(*runs.pair(), breakpoint));
        m_breakpoint->display(
            {QString("Paused after cut %1, by the breakpoint “%2”.").arg(cut).arg(which), {}, "Go On", [&runs] {
                 runs.run();
             }});
    });
    connect(&runs, &RunController::stateChanged, this, [this, &documents, &runs, &stage] {
        m_breakpoint->display({});
        if (stage.showsPair() && runs.state() == RunState::Finished &&
            runs.snapshot().result->verdict == Verdict::Undecided) {
            const QString why = capitalized(fromUtf8(explainUndecided(*runs.snapshot().result)));
            const Limit limit = runs.snapshot().result->limitHit;
            // With no limit hit, more of the same would end the same way.
            const char* offer = limit == Limit::None ? "" : limit == Limit::Steps ? "Resume with More Steps" : "Resume";
            BannerMessage message{why, {}, offer, [&runs] { runs.resume(); }};
            if (limit == Limit::None && runs.pair()->overTime) {
                message.offer = "Compare over &Time";
                message.accept = [this, &documents] { compareOverTime(documents, window()); };
            } else if (limit == Limit::None && runs.pair()->latchesNeedPairing) {
                message.offer = "&Pair the Registers…";
                message.accept = [this, &documents] {
                    (new PortsDialog(documents, documents.document(), window()))->open();
                };
            }
            m_undecided->display(message);
        } else {
            m_undecided->display({});
        }
    });
}

void Banners::showNotices(const CircuitPair& pair) {
    QStringList lines;
    for (const std::string& notice : pair.notices) {
        lines << fromUtf8(notice);
    }
    BannerMessage message{lines.mid(0, mostNoticesShown).join('\n')};
    if (lines.size() > mostNoticesShown) {
        message.offer = QString("Show All %1").arg(lines.size());
        message.accept = [this, lines] {
            auto* box = new QMessageBox(QMessageBox::NoIcon, "Notices", lines.join("\n\n"), QMessageBox::Close, this);
            box->setTextFormat(Qt::PlainText);
            box->setAttribute(Qt::WA_DeleteOnClose);
            box->setModal(false);
            box->show();
        };
    }
    m_notices->display(message);
}

} // namespace cutscope
