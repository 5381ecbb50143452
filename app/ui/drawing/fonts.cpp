#include "ui/drawing/fonts.h"

#include "base/text_decoding.h"
#include "gl/program.h"
#include "ui/drawing/imgui_compat.h"

#include <cmath>

namespace clipspace {
namespace {

struct FaceRecipe {
    std::string_view role; ///< The name that its file is embedded under.
    float size;
    float sizeOnProjector;
};

/// In the order of Font.
constexpr std::array<FaceRecipe, 8> kFaceRecipes{{
    {.role = "TEXT", .size = 17, .sizeOnProjector = 17},
    {.role = "TEXT", .size = 15, .sizeOnProjector = 17},
    {.role = "BOLD", .size = 17, .sizeOnProjector = 17},
    {.role = "TEXT", .size = 25, .sizeOnProjector = 21},
    {.role = "MONO", .size = 17.5F, .sizeOnProjector = 18.5F},
    {.role = "MONO", .size = 14.8F, .sizeOnProjector = 18.5F},
    {.role = "TEXT", .size = 13, .sizeOnProjector = 13},
    {.role = "BOLD", .size = 25, .sizeOnProjector = 21},
}};

constexpr std::pair<char32_t, char32_t> kLatinAndGreek[] = {{0x20, 0x7E}, {0xA0, 0xFF}, {0x391, 0x3A1}, {0x3A3, 0x3C9}};
constexpr char32_t kLastCharacterThatImGuiDraws = 0xFFFD;

/// The font that fills in missing signs has larger letters than the others.
constexpr float kSignsShare = 0.92F;
/// Above this, text is sharp without oversampling, and the atlas stays small.
constexpr float kLargeText = 24;

ImFont* addFont(const FontSource& source, float size, const ImWchar* ranges, bool joinsLastFont) {
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.FontNo = source.face;
    config.MergeMode = joinsLastFont;
    config.OversampleH = size < kLargeText ? 2 : 1;
    config.OversampleV = 1;
    config.PixelSnapH = size >= kLargeText;
    return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(source.bytes.data()),
                                                      static_cast<int>(source.bytes.size()), size, &config, ranges);
}

} // namespace

Fonts::Fonts(const System& system) : systemFonts_(system.fonts), library_(system) {
    for (const auto& [first, last] : kLatinAndGreek) {
        for (char32_t character = first; character <= last; ++character) characters_.insert(character);
    }
    need(kSigns);
}

void Fonts::need(std::string_view text) {
    if (isAscii(text)) return;
    for (const char32_t character : charactersOf(text)) {
        if (character >= ' ' && character <= kLastCharacterThatImGuiDraws) characters_.insert(character);
    }
}

Fonts::Face Fonts::addFace(std::string_view role, float size) {
    // ImGui takes a list of first and last characters, which ends with 0.
    const FontSource& own = library_.builtIn(role);
    std::map<const FontSource*, std::vector<ImWchar>> rangesOf;
    for (const char32_t character : characters_) {

        const FontSource* source = own.has(character) ? &own : library_.fallbackFor(character);
        if (source) rangesOf[source].insert(rangesOf[source].end(), 2, static_cast<ImWchar>(character));
    }
    const auto add = [&](const FontSource& source, float sourceSize) {
        ranges_.push_back(rangesOf[&source]);
        ranges_.back().push_back(0);
        return addFont(source, sourceSize, ranges_.back().data(), &source != &own);
    };

    const Face face{add(own, size), size};
    for (const auto& entry : rangesOf) {
        const FontSource& source = *entry.first;
        const float sameEm = source.lineHeight() / library_.builtIn("TEXT").lineHeight();
        if (&source != &own) {
            add(source, std::round(size * (&source == &library_.builtIn("SIGNS") ? kSignsShare : sameEm)));
        }
    }
    return face;
}

void Fonts::prepare(float scale, bool noSmallPrint) {
    if (scale == builtScale_ && noSmallPrint == builtWithNoSmallPrint_ && !awaitNewCharacters()) return;
    builtScale_ = scale;
    builtWithNoSmallPrint_ = noSmallPrint;
    builtCharacters_ = characters_.size();

    ImGui::GetIO().Fonts->Clear();
    ranges_.clear();
    for (size_t i = 0; i < kFaceRecipes.size(); ++i) {
        const FaceRecipe& recipe = kFaceRecipes[i];
        faces_[i] = addFace(recipe.role, std::round(scale * (noSmallPrint ? recipe.sizeOnProjector : recipe.size)));
    }
    std::vector<compat::PaintedGlyph> painted;
    for (const char32_t character : characters_) {
        if (!systemFonts_ || library_.builtIn("TEXT").has(character) || library_.fallbackFor(character)) continue;
        for (const Face& face : faces_) {
            auto picture = systemFonts_->paint(character, static_cast<int>(face.size));
            if (picture) painted.push_back({face.font, static_cast<ImWchar>(character), std::move(*picture)});
        }
    }
    compat::fontsChanged(glslVersionLine(), painted);
}

} // namespace clipspace
