// Every colour on screen. Each matrix has one, used wherever it appears.
#pragma once

#include "figure/ink.h"
#include "scene/pipeline.h"

#include <array>
#include <string_view>

namespace clipspace {

using Color = glm::vec4;

inline Color faded(Color color, double opacity) {
    color.a *= static_cast<float>(opacity);
    return color;
}

enum class Theme { Dark, Light, Projector };
inline constexpr std::array<std::string_view, 3> kThemeKeys{"dark", "light", "projector"};

struct Palette {
    Color panel, observer, cameraPanel, rail, picture; // Backgrounds.
    Color field, fieldHovered, popup, border;
    Color text, dim, faint;
    Color accent, onAccent, good, warning, error;
    Color vertex, grid;
    std::array<Color, 3> axes;
    std::array<Color, 5> arrows;
    std::array<Color, 7> inks;
    float lineWeight = 1;

    const Color& of(Arrow arrow) const { return arrows[indexOf(arrow)]; }
    const Color& of(Ink ink) const { return inks[indexOf(ink)]; }
};

const Palette& paletteOf(Theme theme);

} // namespace clipspace
