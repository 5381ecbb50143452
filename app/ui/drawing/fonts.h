#pragma once

#include <array>
#include <string_view>

struct ImFont;

namespace clipspace {

enum class Font { Body, Small, Bold, Large, Mono, MonoSmall, Script };

struct Fonts {
    struct Face {
        ImFont* font = nullptr;
        float size = 0; ///< The height of a line, in pixels.
    };
    std::array<Face, 7> faces;
    const Face& operator[](Font font) const { return faces[static_cast<size_t>(font)]; }
};

/// Replaces ImGui's fonts. For a projector, `noSmallPrint` makes the small ones as large as the body.
Fonts buildFonts(float scale, bool noSmallPrint);

/// The characters beyond the Latin, Greek and Cyrillic alphabets that the fonts hold.
inline constexpr std::string_view kSigns =
    "–—‘’“”„•…′″‖€←↑→↓↔↕↦⇒⇔−∓∘∙√∞∠∥∧∨∩∪∑∏∂∇∈∉∝∫≈≠≡≤≥⊥⊗⋅⋮⋯■□▲▴▶▸▼▾◀◂●○✓✗⚠‹›⁰⁴⁻⁺ⁿᵀ₀₁₂₃₄⌊⌋⌈⌉⟨⟩ℝ⅓⅔\uFFFD";

} // namespace clipspace
