// The faces that text is drawn in. They hold Latin, Greek and a few signs, and gain any other character once it is met.
#pragma once

#include "base/lists.h"
#include "ui/drawing/font_library.h"

#include <array>
#include <cstdint>
#include <deque>
#include <set>
#include <string_view>
#include <vector>

struct ImFont;

namespace clipspace {

enum class Font { Body, Small, Bold, Large, Mono, MonoSmall, Script, LargeBold };

class Fonts {
public:
    struct Face {
        ImFont* font = nullptr;
        float size = 0; ///< The height of a line, in pixels.
    };

    explicit Fonts(const System& system);

    /// Replaces ImGui's fonts if it has to, so call it between frames. For a projector, `noSmallPrint` makes the small
    /// ones as large as the body.
    void prepare(float scale, bool noSmallPrint);
    const Face& operator[](Font font) const { return faces_[indexOf(font)]; }

    /// The next frame's fonts will have the text's characters, if the machine does.
    void need(std::string_view text);
    bool awaitNewCharacters() const { return characters_.size() != builtCharacters_; }

private:
    Face addFace(std::string_view role, float size);

    const SystemFonts* systemFonts_;

    FontLibrary library_;
    std::set<char32_t> characters_;
    std::array<Face, 8> faces_;
    std::deque<std::vector<std::uint16_t>> ranges_; ///< ImGui keeps pointers to them.
    float builtScale_ = 0;
    bool builtWithNoSmallPrint_ = false;
    size_t builtCharacters_ = 0;
};

/// The characters beyond Latin and Greek that the program itself shows. Every machine has them, since they are built
/// in.
inline constexpr std::string_view kSigns =
    "–—‘’“”„•…′″‖€←↑→↓↔↕↦⇒⇔−∓∘∙√∞∠∥∧∨∩∪∑∏∂∇∈∉∝∫≈≠≡≤≥⊥⊗⋅⋮⋯■□▲▴▶▸▼▾◀◂●○✓✗⚠‹›⁰⁴⁻⁺ⁿᵀ₀₁₂₃₄⌊⌋⌈⌉⟨⟩ℝℓ⅓⅔½¼ᵀ\uFFFD";

} // namespace clipspace
