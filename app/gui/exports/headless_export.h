#pragma once

#include "app/session/document.h"

namespace cutscope {

// Checks the pair to the end and writes its drawing, on a middle cut unless one is given. Notices go to standard error.
// Returns what went wrong, if anything did.
std::optional<QString> exportWithoutWindow(const Document& files, const CheckOptions& options,
                                           std::optional<CutIndex> cut, const QString& path);

// Writes a PDF or a web page, with a page for each bookmark of saved work, or else for its view. It is an error if any
// of the views is not found as it was saved; the file is written all the same.
std::optional<QString> exportSavedWork(const QString& file, const QString& path);

// The same with a page for each step of a problem's derivation.
std::optional<QString> exportProblem(const QString& file, PqeSolver solver, const QString& path);

} // namespace cutscope
