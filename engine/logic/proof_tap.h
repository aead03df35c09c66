#pragma once

#include "engine/logic/literal.h"

#include <cstdio>
#include <functional>
#include <map>
#include <memory>
#include <span>
#include <string>

namespace cutscope {

enum class ProofStep { Add, Delete };

// Gets each clause that a solver is given or derives, and each that it drops. A derived one follows from the others by
// unit propagation.
using ProofSink = std::function<void(ProofStep, std::span<const Literal>)>;

// Turns the text that CaDiCaL traces to a stream into calls of a sink. It deletes only what it has added, so several
// solvers can write into one proof.
class ProofTap {
public:
    explicit ProofTap(ProofSink sink);
    ProofTap(const ProofTap&) = delete;
    ProofTap& operator=(const ProofTap&) = delete;

    std::FILE* stream() const { return m_stream.get(); }
    // Passes on what was traced so far.
    void drain();
    void pass(ProofStep step, Clause clause);
    void deleteAll();

private:
    ProofSink m_sink;
    std::map<Clause, std::size_t> m_live;
    std::string m_text;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> m_stream;
};

} // namespace cutscope
