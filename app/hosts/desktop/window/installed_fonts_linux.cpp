#include "hosts/desktop/window/installed_fonts.h"

#include <dlfcn.h>
#include <fontconfig/fontconfig.h>

#include <memory>

namespace clipspace {
namespace {

/// It is loaded when it is first needed, so the program starts sooner, and starts where there is none.
struct Fontconfig {
    void* library = dlopen("libfontconfig.so.1", RTLD_NOW);

    template <typename Function>
    Function* find(const char* name) const {
        return library ? reinterpret_cast<Function*>(dlsym(library, name)) : nullptr;
    }

    decltype(FcNameParse)* parseName = find<decltype(FcNameParse)>("FcNameParse");
    decltype(FcConfigSubstitute)* applySettings = find<decltype(FcConfigSubstitute)>("FcConfigSubstitute");
    decltype(FcDefaultSubstitute)* applyDefaults = find<decltype(FcDefaultSubstitute)>("FcDefaultSubstitute");
    decltype(FcFontSort)* sortFonts = find<decltype(FcFontSort)>("FcFontSort");
    decltype(FcPatternGet)* get = find<decltype(FcPatternGet)>("FcPatternGet");
    decltype(FcCharSetHasChar)* hasCharacter = find<decltype(FcCharSetHasChar)>("FcCharSetHasChar");
    decltype(FcPatternDestroy)* destroyPattern = find<decltype(FcPatternDestroy)>("FcPatternDestroy");
    decltype(FcFontSetDestroy)* destroyFonts = find<decltype(FcFontSetDestroy)>("FcFontSetDestroy");

    FcValue valueOf(const FcPattern* font, const char* property) const {
        FcValue value{};
        get(font, property, 0, &value);
        return value;
    }
};

} // namespace

std::vector<FontFile> InstalledFonts::fontsFor(char32_t character) const {
    constexpr int kFaceBits = 0xFFFF; // The rest of an index chooses among a variable font's weights.
    const Fontconfig fontconfig;
    if (!fontconfig.library) return {};

    // This sorts them as the user's own settings and language ask.
    const std::unique_ptr<FcPattern, decltype(FcPatternDestroy)*> wish(
        fontconfig.parseName(reinterpret_cast<const FcChar8*>("sans-serif")), fontconfig.destroyPattern);
    fontconfig.applySettings(nullptr, wish.get(), FcMatchPattern);
    fontconfig.applyDefaults(wish.get());
    FcResult result = FcResultMatch;
    const std::unique_ptr<FcFontSet, decltype(FcFontSetDestroy)*> fonts(
        fontconfig.sortFonts(nullptr, wish.get(), FcFalse, nullptr, &result), fontconfig.destroyFonts);

    std::vector<FontFile> files;
    for (int i = 0; fonts && i < fonts->nfont; ++i) {
        const FcPattern* font = fonts->fonts[i];
        const FcCharSet* characters = fontconfig.valueOf(font, FC_CHARSET).u.c;
        const auto* path = reinterpret_cast<const char*>(fontconfig.valueOf(font, FC_FILE).u.s);
        if (!characters || !path || !fontconfig.hasCharacter(characters, character)) continue;
        files.push_back({pathFromText(path), fontconfig.valueOf(font, FC_INDEX).u.i & kFaceBits});
    }
    return files;
}

} // namespace clipspace
