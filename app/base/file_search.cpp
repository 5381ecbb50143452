#include "base/file_search.h"

#include "base/words.h"

#include <algorithm>
#include <span>

namespace clipspace {
namespace {

std::vector<std::string> componentsOf(std::string_view written) {
    std::vector<std::string> components = split(replacedAll(std::string(written), "\\", "/"), '/');
    std::erase_if(components, [](const std::string& component) { return component.empty() || component == "."; });
    return components;
}

std::optional<Path> entryInAnyCase(const Files& files, const Path& folder, const std::string& name) {
    const Path exact = folder / pathFromText(name);
    if (files.statusOf(exact).kind != FileStatus::Kind::Missing) return exact;

    for (const Path& entry : files.entriesOf(folder)) {
        if (lowerCase(fileNameOf(entry)) == lowerCase(name)) return entry;
    }
    return std::nullopt;
}

std::optional<Path> followComponents(const Files& files, Path path, std::span<const std::string> components) {
    for (const std::string& component : components) {
        const std::optional<Path> next = entryInAnyCase(files, path, component);
        if (!next) return std::nullopt;
        path = *next;
    }
    if (!files.isFile(path)) return std::nullopt;
    return absolutePath(path);
}

} // namespace

std::optional<Path> findAsWritten(const Files& files, const Path& folder, std::string_view written) {
    const Path exact = folder / pathFromText(written);
    if (files.isFile(exact)) return absolutePath(exact);

    const Path start = written.starts_with('/') ? Path("/") : absolutePath(folder);
    return followComponents(files, start, componentsOf(written));
}

std::optional<Path> findNearby(const Files& files, const Path& folder, std::string_view written) {
    if (auto found = findAsWritten(files, folder, written)) return found;
    const std::vector<std::string> components = componentsOf(written);
    if (components.empty()) return std::nullopt;

    constexpr size_t kLongestEnding = 8;
    for (size_t length = std::min(components.size(), kLongestEnding); length > 0; --length) {
        if (auto found = followComponents(files, absolutePath(folder), std::span(components).last(length))) {
            return found;
        }
    }
    for (const std::string usual : {"textures", "texture", "maps", "images", "tex", "materials", "../textures"}) {
        if (auto found = findAsWritten(files, folder, usual + "/" + components.back())) return found;
    }
    return std::nullopt;
}

} // namespace clipspace
