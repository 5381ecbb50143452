// Finds each page of a lesson again in a new version of its file, where steps may have been added, moved or reworded.
#pragma once

#include "io/document_file.h"

namespace clipspace {

/// For each page of `before` that is still there, its number in `after`.
std::map<size_t, size_t> matchPages(const LoadedDocument& before, const LoadedDocument& after);

} // namespace clipspace
