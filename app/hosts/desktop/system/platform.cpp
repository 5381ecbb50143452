#include "hosts/desktop/system/platform.h"

#include "base/paths.h"

#include <uv.h>

#include <array>
#include <cstdio>
#include <string>
#include <string_view>

namespace clipspace {
namespace {

/// Calls one of libuv's functions that fill a buffer with text.
template <typename Fill>
std::string textFrom(Fill fill) {
    std::string text(4096, '\0');
    size_t size = text.size();
    int status = fill(text.data(), &size);
    if (status == UV_ENOBUFS) {
        text.resize(size);
        status = fill(text.data(), &size);
    }
    text.resize(status == 0 ? size : 0);
    return text;
}

} // namespace

std::string environmentVariable(const char* name) {
    return textFrom([&](char* buffer, size_t* size) { return uv_os_getenv(name, buffer, size); });
}

Path homeFolder() {
    return pathFromText(textFrom(uv_os_homedir));
}

Path executablePath() {
    return pathFromText(textFrom(uv_exepath));
}

bool isTerminal(Stream stream) {
    return uv_guess_handle(fileno(std::array{stdin, stdout, stderr}[static_cast<size_t>(stream)])) == UV_TTY;
}

void printError(std::string_view line, char ending) {
    const std::string text = std::string(line) + ending;
    std::fwrite(text.data(), 1, text.size(), stderr);
    std::fflush(stderr);
}

} // namespace clipspace
