#include "ui/drawing/fonts.h"

#include "base/embedded.h"
#include "ui/drawing/imgui_compat.h"

#include <cmath>
#include <stdexcept>

namespace clipspace {
namespace {

struct FaceRecipe {
    std::string_view role; ///< The name that its file is embedded under.
    float size;
    float sizeOnProjector;
    bool hasEveryAlphabet; ///< Users' own words are written in it.
};

/// In the order of Font.
constexpr std::array<FaceRecipe, 7> kFaceRecipes{{
    {.role = "TEXT", .size = 17, .sizeOnProjector = 17, .hasEveryAlphabet = true},
    {.role = "TEXT", .size = 15, .sizeOnProjector = 17, .hasEveryAlphabet = true},
    {.role = "BOLD", .size = 17, .sizeOnProjector = 17, .hasEveryAlphabet = true},
    {.role = "TEXT", .size = 25, .sizeOnProjector = 21, .hasEveryAlphabet = false},
    {.role = "MONO", .size = 17.5F, .sizeOnProjector = 18.5F, .hasEveryAlphabet = true},
    {.role = "MONO", .size = 14.8F, .sizeOnProjector = 18.5F, .hasEveryAlphabet = false},
    {.role = "TEXT", .size = 13, .sizeOnProjector = 13, .hasEveryAlphabet = false},
}};

/// The font that fills in missing signs has larger letters than the others.
constexpr float kSignsShare = 0.92F;
/// Above this, text is sharp without oversampling, and the atlas stays small.
constexpr float kLargeText = 24;

std::vector<ImWchar> buildGlyphRanges(bool everyAlphabet) {
    const ImWchar latinAndGreek[] = {0x20, 0x7E, 0xA0, 0xFF, 0x391, 0x3C9, 0};
    const ImWchar accentsAndCyrillic[] = {0x100, 0x17F, 0x400, 0x45F, 0};
    ImFontGlyphRangesBuilder builder;
    builder.AddRanges(latinAndGreek);
    if (everyAlphabet) builder.AddRanges(accentsAndCyrillic);
    builder.AddText(kSigns.data(), kSigns.data() + kSigns.size());
    ImVector<ImWchar> ranges;
    builder.BuildRanges(&ranges);
    return {ranges.begin(), ranges.end()};
}

/// ImGui keeps the pointer for as long as the fonts live.
const ImWchar* glyphRanges(bool everyAlphabet) {
    static const std::vector<ImWchar> kFew = buildGlyphRanges(false);
    static const std::vector<ImWchar> kAll = buildGlyphRanges(true);
    return everyAlphabet ? kAll.data() : kFew.data();
}

std::string_view fontFile(std::string_view role) {
    for (const EmbeddedFile& file : embeddedFonts()) {
        if (file.path == role) return file.bytes;
    }
    throw std::logic_error("No font is embedded as " + std::string(role));
}

ImFont* addFont(std::string_view role, float size, const ImWchar* ranges) {
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.MergeMode = role == "SIGNS";
    config.OversampleH = size < kLargeText ? 2 : 1;
    config.OversampleV = 1;
    config.PixelSnapH = size >= kLargeText;
    const std::string_view file = fontFile(role);
    return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()),
                                                      size, &config, ranges);
}

} // namespace

Fonts buildFonts(float scale, bool noSmallPrint) {
    ImGui::GetIO().Fonts->Clear();
    Fonts fonts;
    for (size_t i = 0; i < kFaceRecipes.size(); ++i) {
        const FaceRecipe& recipe = kFaceRecipes[i];
        const float size = std::round(scale * (noSmallPrint ? recipe.sizeOnProjector : recipe.size));
        const ImWchar* ranges = glyphRanges(recipe.hasEveryAlphabet);
        fonts.faces[i] = {addFont(recipe.role, size, ranges), size};
        addFont("SIGNS", std::round(size * kSignsShare), ranges);
    }
    compat::fontsChanged();
    return fonts;
}

} // namespace clipspace
