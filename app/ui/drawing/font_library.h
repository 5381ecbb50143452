// Finds a font file for each character, as text comes to need it: a built-in one if it can, and else the system's.
#pragma once

#include "base/system.h"

#include <map>

struct stbtt_fontinfo;

namespace clipspace {

class FontSource {
public:
    /// Null if it is not a font that can be drawn. `bytes` must outlive it.
    static std::unique_ptr<FontSource> open(std::string_view bytes, int face);
    ~FontSource();

    bool has(char32_t character) const;
    /// From its ascender to its descender, in ems.
    float lineHeight() const;

    std::string_view bytes;
    int face = 0;

private:
    std::unique_ptr<stbtt_fontinfo> info_;
};

class FontLibrary {
public:
    explicit FontLibrary(const System& system) : system_(system) {}

    /// By the name that its file is embedded under: TEXT, BOLD, MONO or SIGNS.
    const FontSource& builtIn(std::string_view role);
    /// For a character that a face's own font lacks. Null if no font has it.
    const FontSource* fallbackFor(char32_t character);

private:
    struct Installed {
        std::string bytes;
        std::unique_ptr<FontSource> source;
    };

    const FontSource* open(const FontFile& file);

    System system_;
    std::map<std::string_view, std::unique_ptr<FontSource>> builtIn_;
    std::map<FontFile, Installed> installed_;
    std::map<char32_t, const FontSource*> fallbacks_;
    std::vector<const FontSource*> inUse_;
};

} // namespace clipspace
