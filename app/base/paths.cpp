#include "base/paths.h"

#include "base/words.h"

namespace clipspace {

Path pathFromText(std::string_view utf8) {
    return std::u8string(utf8.begin(), utf8.end());
}

std::string textOf(const Path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

std::string portableTextOf(const Path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

std::string fileNameOf(const Path& path) {
    return textOf(path.filename());
}

std::string extensionOf(const Path& path) {
    return lowerCase(textOf(path.extension()));
}

Path absolutePath(const Path& path) {
    std::error_code ignored;
    return std::filesystem::absolute(path.empty() ? "." : path, ignored).lexically_normal();
}

Path folderOf(const Path& file) {
    return absolutePath(file).parent_path();
}

} // namespace clipspace
