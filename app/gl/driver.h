// What the current context runs on.
#pragma once

namespace clipspace {

bool isWebGl();

bool rendersInSoftware();

/// Mesa's software renderer.
bool isLlvmpipe();

} // namespace clipspace
