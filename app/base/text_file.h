#pragma once

#include "base/text_decoding.h"

namespace clipspace {

/// Decodes a file that should be `expected`, as in "an OBJ model". Throws InputError if it is empty or something else.
DecodedText decodeTextFile(std::string bytes, const std::string& fileName, std::string_view expected);

} // namespace clipspace
