// A reading, in sentences.
#pragma once

#include "explain/reading.h"
#include "math/convention.h"

namespace clipspace {

/// As the call that would make it: "perspective(45°, 1.5, 0.1, 100)". Empty if there is none.
std::string callOf(const Reading& reading);

/// What it is, in one sentence.
std::string sentenceOf(const Reading& reading);

/// What is wrong, and what usually causes that.
std::string faultWords(const Reading& reading, MatrixFault fault);

/// How else it can be read: in the other conventions, or as another kind.
std::vector<std::string> otherReadingsOf(const Reading& reading, Convention convention);

} // namespace clipspace
