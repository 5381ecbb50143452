#include "hosts/desktop/window/installed_fonts.h"

#include "hosts/desktop/system/platform.h"

#ifdef CLIPSPACE_HAS_FONTCONFIG
#include <fontconfig/fontconfig.h>
#endif

namespace clipspace {

#ifdef CLIPSPACE_HAS_FONTCONFIG

namespace {

bool hasCharacter(FcPattern* font, char32_t character) {
    FcCharSet* characters = nullptr;
    return FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) == FcResultMatch &&
           FcCharSetHasChar(characters, character);
}

FontFile fileOfFont(FcPattern* font) {
    constexpr int kFaceBits = 0xFFFF; // The rest choose among a variable font's weights.
    FcChar8* path = nullptr;
    int index = 0;
    FcPatternGetString(font, FC_FILE, 0, &path);
    FcPatternGetInteger(font, FC_INDEX, 0, &index);
    return {pathFromText(path ? reinterpret_cast<const char*>(path) : ""), index & kFaceBits};
}

} // namespace

std::vector<FontFile> InstalledFonts::fontsFor(char32_t character) const {
    // This sorts them as the user's own settings and language ask.
    const std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)> wish(
        FcNameParse(reinterpret_cast<const FcChar8*>("sans-serif")), FcPatternDestroy);
    FcConfigSubstitute(nullptr, wish.get(), FcMatchPattern);
    FcDefaultSubstitute(wish.get());
    FcResult result = FcResultMatch;
    const std::unique_ptr<FcFontSet, decltype(&FcFontSetDestroy)> fonts(
        FcFontSort(nullptr, wish.get(), FcFalse, nullptr, &result), FcFontSetDestroy);

    std::vector<FontFile> files;
    for (int i = 0; fonts && i < fonts->nfont; ++i) {
        if (hasCharacter(fonts->fonts[i], character)) files.push_back(fileOfFont(fonts->fonts[i]));
    }
    return files;
}

#else

std::vector<FontFile> InstalledFonts::fontsFor(char32_t /*character*/) const {
    const Path windows = pathFromText(environmentVariable("WINDIR")) / "Fonts";
    std::vector<FontFile> files;
    for (const char* name : {"segoeui.ttf", "msyh.ttc", "YuGothR.ttc", "malgun.ttf", "msjh.ttc", "Nirmala.ttf",
                             "LeelawUI.ttf", "sylfaen.ttf", "ebrima.ttf", "seguisym.ttf"}) {
        files.push_back({windows / name});
    }
    for (const char* name : {"Supplemental/Arial Unicode.ttf", "Hiragino Sans GB.ttc", "AppleSDGothicNeo.ttc"}) {
        files.push_back({Path("/System/Library/Fonts") / name});
    }
    return files;
}

#endif

} // namespace clipspace
