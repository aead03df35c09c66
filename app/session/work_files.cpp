#include "app/session/work_files.h"

#include "app/session/library.h"
#include "app/session/paths.h"
#include "app/session/recent_pairs.h"
#include "app/session/samples.h"
#include "engine/formats/read_circuit.h"
#include "views/models/wording.h"

#include <QFileInfo>

namespace cutscope {

namespace {
// Its comments explain the format.
constexpr const char* starterProblem = "c Edit this text, or tick above.\n"
                                       "c take-out 1 0\n"
                                       "c 4 variables and 4 clauses:\n"
                                       "p cnf 4 4\n"
                                       "c The quantified variables:\n"
                                       "e 3 4 0\n"
                                       "c Clauses; -3 is \"not 3\":\n"
                                       "-3 4 0\n"
                                       "1 3 0\n"
                                       "1 -4 0\n"
                                       "2 4 0\n";

bool isSavedWork(const QString& path) {
    return path.endsWith(".cutscope", Qt::CaseInsensitive);
}

bool isBuiltIn(const QString& path) {
    return path.startsWith(":/");
}
} // namespace

// A problem's faults are no reason to refuse it: the playground marks them on their lines.
SavedWork readWork(const QString& path, Budget& budget, WorkSaver::Fingerprint* fingerprint) {
    const std::string source = pathBytes(path);
    const std::string bytes = isBuiltIn(path) ? builtInFile(path) : readFileContent(source, budget);
    if (fingerprint != nullptr) {
        *fingerprint = WorkSaver::fingerprintOf(bytes);
    }
    std::string converted;
    const std::string_view content = withoutByteOrderMark(bytes, converted);
    if (isSavedWork(path)) {
        return parseSavedWork(content, source, budget);
    }
    if (content.find('\0') != std::string_view::npos) {
        throw InputError(source, 0, "this is not a text file; choose a PQE problem in QDIMACS, or a .cutscope file");
    }
    return {{}, ProblemView{QFileInfo(path).fileName(), fromUtf8(content).replace("\r\n", "\n")}, {}};
}

WorkFiles::WorkFiles(DocumentController& documents, ViewHost& host, Bookmarks& bookmarks, Questions& questions)
    : m_documents(documents), m_host(host), m_bookmarks(bookmarks), m_questions(questions),
      m_saver(host, bookmarks, questions) {
    documents.setGate([this](const std::function<void()>& proceed) { beforeAnotherSource(proceed); });
    connect(&documents, &DocumentController::opened, this, [this](bool isReload) {
        if (!isReload && !m_host.isRestoring()) {
            rememberPair(m_documents.document());
            afterAnotherSource();
        }
    });
    connect(&bookmarks, &Bookmarks::changed, this, &WorkFiles::changed);
    connect(&m_saver, &WorkSaver::changed, this, &WorkFiles::changed);
    connect(&m_saver, &WorkSaver::failed, this, &WorkFiles::failed);
}

bool WorkFiles::opensAlone(const QString& path) {
    return isSavedWork(path) || hasEnding(path, {".pqe", ".qdimacs"});
}

void WorkFiles::open(const QString& path) {
    const auto proceed = [this, path = isBuiltIn(path) ? path : pathText(absolutePath(pathBytes(path)))] {
        load({path});
    };
    if (isSavedWork(path)) {
        afterAsking(proceed);
    } else {
        beforeAnotherSource(proceed);
    }
}

void WorkFiles::openRecovered(const QString& path) {
    afterAsking([this, path] { load({.path = path, .isRecovered = true}); });
}

void WorkFiles::openLesson(int place) {
    afterAsking([this, place] { load({builtInLessons().at(place).path, place}); });
}

void WorkFiles::newProblem() {
    beforeAnotherSource([this] {
        const ProblemView view{.name = "untitled.pqe",
                               .text = starterProblem,
                               .runs = {{PqeSolver::Dseq, {}, {}}, {PqeSolver::Start, {}, {}}}};
        show({{}, view, {}}, {});
    });
}

void WorkFiles::newPair() {
    beforeAnotherSource([this] {
        const std::string text = "# Type here, or use the form.\nINPUT(a)\nINPUT(b)\nOUTPUT(z)\nz = AND(a, b)\n";
        Budget budget;
        PairView view;
        view.document = std::get<Document>(loadDocument(
            [&] {
                return Document{CircuitFile::inMemory("new_left.bench", text),
                                CircuitFile::inMemory("new_right.bench", text),
                                {},
                                nullptr};
            },
            budget));
        view.look.showsEditor = true;
        show({{}, view, {}}, {});
    });
}

void WorkFiles::openMethod(const MethodRequest& request) {
    beforeAnotherSource([this, request] { show({{}, MethodView{request}, {}}, {}); });
}

void WorkFiles::openProblem(const QString& name, const std::function<std::string()>& text) {
    beforeAnotherSource([this, name, text] {
        m_isLoading = true;
        m_slot.start([this, name, text, origin = *m_host.view()](const Job& job) {
            job.post([this, origin, view = ProblemView{name, fromUtf8(text())}] {
                show({{}, view, {}}, {});
                Q_EMIT cutOutOf(origin);
            });
        });
    });
}

// While a lesson is being written, its bookmarks stay, so that it can move on to another pair or problem.
void WorkFiles::beforeAnotherSource(const std::function<void()>& proceed) {
    const auto start = [this, proceed] {
        m_slot.abandon();
        m_isLoading = false;
        proceed();
    };
    if (keepsBookmarks() && !m_bookmarks.hasUnkeptWork()) {
        start();
    } else {
        afterAsking(start);
    }
}

void WorkFiles::afterAnotherSource() {
    m_bookmarks.leaveSavedView();
    if (!keepsBookmarks()) {
        m_saver.reset();
        m_bookmarks.reset();
    }
}

void WorkFiles::load(Source source) {
    m_documents.cancel();
    m_isLoading = true;
    m_slot.start([this, source = std::move(source)](const Job& job) mutable {
        const auto fail = [&](const LoadFailure& failure) {
            job.post([this, failure] {
                m_isLoading = false;
                Q_EMIT failed(failure);
            });
        };
        try {
            Budget budget(job.stop);
            const SavedWork work = readWork(source.path, budget, &source.fingerprint);
            job.post([this, work, source] { show(work, source); });
        } catch (const InputError& error) {
            fail(failureOf(error));
        } catch (const std::exception& error) {
            fail({source.path + ": " + fromUtf8(error.what()), {}, {}});
        }
    });
}

void WorkFiles::show(const SavedWork& work, const Source& source) {
    const QString& path = source.path;
    m_isLoading = false;
    if (!path.isEmpty() && !isBuiltIn(path) && !source.isRecovered) {
        rememberFile(path);
    }
    if (isSavedWork(path)) {
        m_saver.reset(source.lesson || source.isRecovered ? QString() : path, source.fingerprint);
        m_bookmarks.reset(work, source.lesson);
    } else {
        afterAnotherSource();
    }
    if (work.view) {
        m_host.restoreView(*work.view);
    } else {
        m_bookmarks.goTo(0);
    }
    if (source.isRecovered) {
        m_saver.markUnwritten();
    }
    m_bookmarks.markWorkKept();
    Q_EMIT opened();
}

bool WorkFiles::isModified() const {
    return m_saver.isUnwritten() || m_bookmarks.isModified() || m_bookmarks.hasNewAnswers() ||
           m_bookmarks.hasUnkeptWork() || (!m_saver.path().isEmpty() && m_host.hasChangedSettings());
}

void WorkFiles::afterAsking(const std::function<void()>& proceed) {
    if (m_saver.isSaving()) {
        m_saver.afterSaving([this, proceed] { afterAsking(proceed); });
        return;
    }
    if (!isModified()) {
        proceed();
        return;
    }
    const QString what = m_bookmarks.isModified()         ? "bookmarks"
                         : m_bookmarks.hasNewAnswers()    ? "answers"
                         : m_host.hasEditedCircuits()     ? "circuits"
                         : m_host.problemText()           ? "problem"
                         : m_host.hasChangedExperiments() ? "experiments"
                         : m_saver.isUnwritten()          ? "work"
                                                          : "settings";
    m_questions.ask(Question::SaveFirst, what, [this, proceed](Answer answer) {
        if (answer == Answer::Keep) {
            m_saver.save([this, proceed] { afterAsking(proceed); });
        } else if (answer == Answer::Discard) {
            proceed();
        }
    });
}

QString WorkFiles::title() const {
    QString title = m_saver.path().isEmpty() ? m_bookmarks.title() : QFileInfo(m_saver.path()).fileName();
    if (title.isEmpty()) {
        title = m_host.title();
    }
    return isModified() ? title + " *" : title;
}

} // namespace cutscope
