// A corner of a face, as a word: v, v/vt, v//vn or v/vt/vn.
#pragma once

#include "models/obj/number_words.h"
#include "models/obj/outline.h"

namespace clipspace {

/// One that tinyobjloader can be given as it is: each index is above zero, and fits an int.
bool skipPlainCorner(Scanner& scanner);

/// Makes a corner plain, so that it counts from the start of the file. A texture coordinate or a normal that is not
/// there is dropped with a warning, and such a position is refused. `soFar` is what comes before the line.
std::string repairCorner(std::string_view word, const ObjCounts& soFar, size_t line, ObjReport& report);

} // namespace clipspace
