#include "hosts/desktop/system/built_page.h"

#include "hosts/desktop/system/platform.h"

namespace clipspace {

std::string readBuiltPage(const Files& files) {
    const Path folder = executablePath().parent_path();
    for (const char* place : {"clipspace.html", "web/clipspace.html", "../share/clipspace/clipspace.html"}) {
        if (files.isFile(folder / place)) return files.read(folder / place, {64 * kMebibyte, "the web page is 64 MiB"});
    }
    throw InputError("The web page has not been built. Run ./run web in clipspace's source folder, or put "
                     "clipspace.html beside the program.");
}

} // namespace clipspace
