// From what was typed to values. Each throws InputError, naming the flag.
#pragma once

#include "math/matrix.h"

#include <span>
#include <string_view>

namespace clipspace {

double numberArgument(std::string_view flag, const std::string& text);
int integerArgument(std::string_view flag, const std::string& text, int lowest, int highest);
glm::ivec2 sizeArgument(const std::string& text);
Vec4 pointArgument(const std::string& text);

/// The place of the text among the words.
size_t choiceArgument(std::string_view flag, const std::string& text, std::span<const std::string_view> words);

} // namespace clipspace
