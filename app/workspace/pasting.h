// Matrices from the clipboard, or from a dropped text file.
#pragma once

#include "base/files.h"
#include "workspace/host.h"
#include "workspace/workspace.h"

namespace clipspace {

/// Asks for the preview. `source` names the text in errors. Throws InputError if it holds no matrix.
void previewMatrices(Workspace& workspace, std::string bytes, const std::string& source);

bool clipboardHoldsMatrix(Host& host);

/// Whether a file is better read for its matrices than opened as a scene or a model.
bool isTextOfMatrices(const Files& files, const Path& path);

} // namespace clipspace
