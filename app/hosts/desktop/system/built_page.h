// The web page that was built, or installed, with this program.
#pragma once

#include "base/files.h"

namespace clipspace {

/// Throws InputError, saying how to build it.
std::string readBuiltPage(const Files& files);

} // namespace clipspace
