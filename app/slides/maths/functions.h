// The functions that a slide's mathematics may call. Angles are in degrees, and the matrices are OpenGL's.
#pragma once

#include "slides/maths/quantity.h"

#include <string>
#include <vector>

namespace clipspace {

bool isFunction(const std::string& name);

/// Throws MathsError.
Quantity callFunction(const std::string& name, const std::vector<Quantity>& arguments);

} // namespace clipspace
