// What a matrix's name says that it is.
#pragma once

#include "explain/text_tokens.h"

namespace clipspace {

enum class NameSays { Nothing, Model, ModelView, View, Projection, Product, Viewport };

NameSays meaningOfName(const std::string& name);

/// Whether the word is part of a notation, as "vec4", "row0" and "M11" are, and so does not part two numbers.
bool isNotationWord(const std::string& word);

/// The name of the matrix whose first number is this token. `earliest` is where the matrix before it ended.
std::string nameBefore(const TextTokens& tokens, size_t first, size_t earliest);

} // namespace clipspace
