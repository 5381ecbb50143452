// Repairs to the whole text of an OBJ or an MTL file. Every line keeps its number.
#pragma once

#include <string>

namespace clipspace {

/// Text pasted from a web page or a slide brings no-break spaces and long minus signs.
void replaceTypographicSigns(std::string& text);

/// A line that ends in a backslash goes on in the next. Blank lines take the places of those that are joined to it.
void joinContinuedLines(std::string& text);

} // namespace clipspace
