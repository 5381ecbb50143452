#pragma once

namespace clipspace {

/// Throws if OpenGL has reported an error since the last call.
void checkGlErrors();

} // namespace clipspace
