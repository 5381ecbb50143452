#include "cli/output.h"

#include "hosts/desktop/system/platform.h"

#include <fmt/format.h>

#include <cstdio>

namespace clipspace {

void printResult(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        throw InputError("The result could not be written to standard output. Is the disk full, or the pipe closed?");
    }
}

void printWarning(std::string_view text) {
    printError(fmt::format("warning: {}", text));
}

void checkWritable(const Files& files, const std::string& name) {
    if (name.empty()) return;
    const Path path = pathFromText(name);
    if (files.isFolder(path)) throw notWritten(path, "a folder has that name");
    if (!files.isFolder(folderOf(path))) throw notWritten(path, "its folder does not exist");
}

} // namespace clipspace
