// Turns JSON as people write it into JSON as the standard has it.
#pragma once

#include <string>
#include <vector>

namespace clipspace {

struct RelaxedJson {
    std::string strictText; ///< Comments and trailing commas have become spaces, so every line keeps its number.
    bool hadComments = false;
    std::vector<std::string> warnings = {};
};

/// It also catches what strict JSON would let through unnoticed: a key given twice, and nesting deep enough to
/// overflow the stack. Throws InputError, starting "FILE:LINE:".
RelaxedJson relaxJson(std::string text, const std::string& fileName);

} // namespace clipspace
