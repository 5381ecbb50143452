// A student's vertex shader, as text.
#pragma once

#include <string>

namespace clipspace {

/// Whether it still sets gl_Position as the stub does, and in no other way.
bool isShaderStub(const std::string& source);

/// For one vertex, all loops together. A shader of three products needs none.
inline constexpr int kMostShaderTurns = 10'000;
/// What every coordinate of gl_Position is set to when they are used up. A float holds it exactly.
inline constexpr double kOutOfTurns = -16'777'215;

/// The same shader, with every loop made to end. A real GPU would hang on an endless one, and a software one drops it
/// and says nothing.
std::string withLoopsGuarded(const std::string& source);

} // namespace clipspace
