#include "engine/logic/proof_tap.h"

#include "engine/logic/clause.h"

#include <charconv>

namespace cutscope {

namespace {
// No exception may pass through the C library.
ssize_t appendTraced(void* text, const char* bytes, std::size_t count) {
    try {
        static_cast<std::string*>(text)->append(bytes, count);
        return static_cast<ssize_t>(count);
    } catch (const std::bad_alloc&) {
        return 0;
    }
}
} // namespace

ProofTap::ProofTap(ProofSink sink)
    : m_sink(std::move(sink)),
      m_stream(fopencookie(&m_text, "w", {nullptr, appendTraced, nullptr, nullptr}), std::fclose) {
    if (!m_stream) {
        throw std::bad_alloc();
    }
}

void ProofTap::drain() {
    if (std::fflush(stream()) != 0 || std::ferror(stream()) != 0) {
        throw std::bad_alloc();
    }
    std::size_t begin = 0;
    for (std::size_t end = m_text.find('\n'); end != std::string::npos; end = m_text.find('\n', begin)) {
        const bool deletes = m_text[begin] == 'd';
        Clause clause;
        for (const char* at = &m_text[begin + (deletes ? 2 : 0)]; at < &m_text[end]; ++at) {
            int number = 0;
            at = std::from_chars(at, &m_text[end], number).ptr;
            clause.push_back(Literal::fromDimacs(number));
        }
        pass(deletes ? ProofStep::Delete : ProofStep::Add, std::move(clause));
        begin = end + 1;
    }
    m_text.erase(0, begin);
}

void ProofTap::pass(ProofStep step, Clause clause) {
    if (!normalize(clause)) {
        return;
    }
    if (step == ProofStep::Add) {
        m_sink(step, clause);
        ++m_live[std::move(clause)];
    } else if (const auto live = m_live.find(clause); live != m_live.end()) {
        m_sink(step, clause);
        if (--live->second == 0) {
            m_live.erase(live);
        }
    }
}

void ProofTap::deleteAll() {
    drain();
    while (!m_live.empty()) {
        pass(ProofStep::Delete, m_live.begin()->first);
    }
}

} // namespace cutscope
