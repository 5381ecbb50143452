// Hebrew and Arabic are stored first letter first, and read from right to left.
#pragma once

#include <string>
#include <string_view>

namespace clipspace {

/// With each run of such letters reversed, ready to be drawn from the left.
std::string inDrawingOrder(std::string_view text);

/// Whether it has any such letter.
bool holdsRightToLeft(std::string_view text);

} // namespace clipspace
