#include "ui/widgets/fonts.h"

#include "base/embedded.h"
#include "ui/widgets/imgui_compat.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace clipspace {
namespace {

/// ImGui keeps the pointer for as long as the fonts live.
const ImWchar* glyphRanges(bool everyAlphabet) {
    const auto build = [](bool wide) {
        const ImWchar common[] = {0x20, 0x7E, 0xA0, 0xFF, 0x391, 0x3C9, 0}, more[] = {0x100, 0x17F, 0x400, 0x45F, 0};
        ImFontGlyphRangesBuilder builder;
        builder.AddRanges(common);
        if (wide) builder.AddRanges(more);
        builder.AddText(kSigns.data(), kSigns.data() + kSigns.size());
        ImVector<ImWchar> ranges;
        builder.BuildRanges(&ranges);
        return std::vector<ImWchar>(ranges.begin(), ranges.end());
    };
    static const std::array<std::vector<ImWchar>, 2> kRanges{build(false), build(true)};
    return kRanges[everyAlphabet].data();
}

ImFont* addFont(std::string_view role, float size, bool everyAlphabet, bool merge) {
    const auto files = embeddedFonts();
    const std::string_view bytes =
        std::find_if(files.begin(), files.end(), [&](const EmbeddedFile& file) { return file.path == role; })->bytes;
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.MergeMode = merge;
    config.OversampleH = size < 24 ? 2 : 1;
    config.OversampleV = 1;
    config.PixelSnapH = size >= 24;
    return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()),
                                                      size, &config, glyphRanges(everyAlphabet));
}

} // namespace

Fonts buildFonts(float scale, bool noSmallPrint) {
    struct Recipe {
        std::string_view role;
        float size;
        bool everyAlphabet;
    };
    const std::array<Recipe, 7> recipes{{{"TEXT", 17, true},
                                         {"TEXT", noSmallPrint ? 17.0F : 15.0F, true},
                                         {"BOLD", 17, true},
                                         {"TEXT", noSmallPrint ? 21.0F : 25.0F, false},
                                         {"MONO", noSmallPrint ? 18.5F : 17.5F, true},
                                         {"MONO", noSmallPrint ? 18.5F : 14.8F, false},
                                         {"TEXT", 13, false}}};
    ImGui::GetIO().Fonts->Clear();
    Fonts fonts;
    for (size_t i = 0; i < recipes.size(); ++i) {
        const float size = std::round(recipes[i].size * scale);
        fonts.faces[i] = {addFont(recipes[i].role, size, recipes[i].everyAlphabet, false), size};
        addFont("SIGNS", std::round(size * 0.92F), recipes[i].everyAlphabet, true);
    }
    compat::fontsChanged();
    return fonts;
}

} // namespace clipspace
