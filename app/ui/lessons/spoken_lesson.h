#pragma once

#include "workspace/workspace.h"

namespace clipspace {

/// The lesson's step in plain words, and the notices, as JSON for a host to give to a screen reader.
std::string spokenJson(const Workspace& workspace);

} // namespace clipspace
