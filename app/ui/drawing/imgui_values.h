// Our points and colours as Dear ImGui has them, and back.
#pragma once

#include "figure/palette.h"
#include "ui/drawing/rect.h"

#include <imgui.h>

namespace clipspace {

inline ImVec2 toImGui(const Point& point) {
    return {point.x, point.y};
}

inline Point fromImGui(const ImVec2& point) {
    return {point.x, point.y};
}

inline ImU32 packed(const Color& color) {
    return ImGui::ColorConvertFloat4ToU32({color.r, color.g, color.b, color.a});
}

} // namespace clipspace
