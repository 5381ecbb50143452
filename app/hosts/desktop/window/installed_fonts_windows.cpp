#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/window/installed_fonts.h"

namespace clipspace {

std::vector<FontFile> InstalledFonts::fontsFor(char32_t /*character*/) const {
    const Path folder = pathFromText(environmentVariable("WINDIR")) / "Fonts";
    std::vector<FontFile> files;
    for (const char* name : {"segoeui.ttf", "msyh.ttc", "YuGothR.ttc", "malgun.ttf", "msjh.ttc", "Nirmala.ttf",
                             "LeelawUI.ttf", "sylfaen.ttf", "ebrima.ttf", "seguisym.ttf"}) {
        files.push_back({folder / name});
    }
    return files;
}

} // namespace clipspace
