// Where a command's results and warnings go.
#pragma once

#include "base/files.h"

namespace clipspace {

/// Writes to standard output. Throws InputError if it cannot.
void printResult(std::string_view text);
void printWarning(std::string_view text);

/// Refuses an output that plainly cannot be written before the long work, not after it. An empty name passes.
void checkWritable(const Files& files, const std::string& name);

} // namespace clipspace
