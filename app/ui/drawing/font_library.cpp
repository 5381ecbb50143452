#include "ui/drawing/font_library.h"

#include "base/embedded.h"

#include <stb_truetype.h>

namespace clipspace {

std::unique_ptr<FontSource> FontSource::open(std::string_view bytes, int face) {
    constexpr size_t kShortestFont = 256;
    if (bytes.size() < kShortestFont) return nullptr;
    auto source = std::make_unique<FontSource>();
    source->bytes = bytes;
    source->face = face;
    source->info_ = std::make_unique<stbtt_fontinfo>();
    const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
    const int offset = stbtt_GetFontOffsetForIndex(data, face);
    if (offset < 0 || !stbtt_InitFont(source->info_.get(), data, offset)) return nullptr;
    return source;
}

FontSource::~FontSource() = default;

bool FontSource::has(char32_t character) const {
    return stbtt_FindGlyphIndex(info_.get(), static_cast<int>(character)) != 0;
}

float FontSource::lineHeight() const {
    return stbtt_ScaleForMappingEmToPixels(info_.get(), 1) / stbtt_ScaleForPixelHeight(info_.get(), 1);
}

const FontSource& FontLibrary::builtIn(std::string_view role) {
    for (const EmbeddedFile& file : embeddedFonts()) {
        if (file.path != role) continue;
        if (!builtIn_.contains(file.path)) builtIn_[file.path] = FontSource::open(file.bytes, 0);
        return *builtIn_[file.path];
    }
    throw std::logic_error("No font is embedded as " + std::string(role));
}

const FontSource* FontLibrary::open(const FontFile& file) {
    if (installed_.contains(file)) return installed_[file].source.get();
    Installed& font = installed_[file];
    try {
        font.bytes = system_.files.read(file.path, {128 * kMebibyte, "a font is 128 MiB"});
        font.source = FontSource::open(font.bytes, file.face);
    } catch (const InputError&) { // Another font may do.
    }
    return font.source.get();
}

const FontSource* FontLibrary::fallbackFor(char32_t character) {
    if (fallbacks_.contains(character)) return fallbacks_[character];
    // One that is in use already comes first, so that the letters of a word match.
    if (inUse_.empty()) inUse_ = {&builtIn("SIGNS")};
    for (const FontSource* source : inUse_) {
        if (source->has(character)) return fallbacks_[character] = source;
    }
    for (const FontFile& file : system_.fonts ? system_.fonts->fontsFor(character) : std::vector<FontFile>()) {
        const FontSource* source = open(file);
        if (!source || !source->has(character)) continue;
        inUse_.push_back(source);
        return fallbacks_[character] = source;
    }
    return fallbacks_[character] = nullptr;
}

} // namespace clipspace
