#include "hosts/desktop/window/installed_fonts.h"

namespace clipspace {

std::vector<FontFile> InstalledFonts::fontsFor(char32_t /*character*/) const {
    std::vector<FontFile> files;
    for (const char* name : {"Supplemental/Arial Unicode.ttf", "Hiragino Sans GB.ttc", "AppleSDGothicNeo.ttc"}) {
        files.push_back({Path("/System/Library/Fonts") / name});
    }
    return files;
}

} // namespace clipspace
