#include "workspace/settings.h"

#include "base/json_node.h"
#include "base/text_file.h"

#include <nlohmann/json.hpp>

namespace clipspace {

namespace {

WindowPlace readWindowPlace(JsonNode node) {
    constexpr int kFarthest = 100'000;
    WindowPlace place{
        .corner = {node.require("x").integer(-kFarthest, kFarthest), node.require("y").integer(-kFarthest, kFarthest)},
        .size = {node.require("width").integer(1, kFarthest), node.require("height").integer(1, kFarthest)}};
    node.read("maximized", place.isMaximized);
    return place;
}

Json windowPlaceJson(const std::optional<WindowPlace>& place) {
    if (!place) return nullptr;
    return {{"x", place->corner.x},
            {"y", place->corner.y},
            {"width", place->size.x},
            {"height", place->size.y},
            {"maximized", place->isMaximized}};
}

} // namespace

void Settings::noteRecent(const Path& path) {
    constexpr size_t kMostRecent = 10;
    std::erase(recentFiles, textOf(path));
    recentFiles.insert(recentFiles.begin(), textOf(path));
    if (recentFiles.size() > kMostRecent) recentFiles.resize(kMostRecent);
}

Settings loadSettings(const Files& files, const Path& path, std::vector<std::string>& warnings) {
    Settings settings;
    if (!files.isFile(path)) return settings;

    // Each setting is tried alone, so that one bad value costs no other.
    const auto attempt = [&](const auto& read) {
        try {
            read();
        } catch (const InputError& error) {
            if (warnings.empty()) {
                warnings.push_back(std::string(error.what()) + " The usual settings are used in its place.");
            }
        }
    };
    attempt([&] {
        JsonReport report{textOf(path)};
        const std::string bytes = files.read(path, {kMebibyte, "settings is 1 MiB"});
        const ParsedJson parsed = parseJson(decodeTextFile(bytes, report.fileName, "settings").text, report.fileName);
        JsonNode root(*parsed.root, report);
        attempt([&] { root.readChoice("theme", settings.theme, kThemeKeys); });
        attempt([&] { root.read("zoom", settings.zoom, 0.5, 3); });
        attempt([&] { root.read("presentation_zoom", settings.presentationZoom, 0.5, 3); });
        attempt([&] { root.read("decimals", settings.decimals, kFewestDecimals, kMostDecimals); });
        attempt([&] { root.read("sidebar_width", settings.sidebarWidth, 0, 1e5); });
        attempt([&] { root.read("bottom_height", settings.bottomHeight, 0, 1e5); });
        attempt([&] { root.read("camera_share", settings.cameraShare, 0, 1); });
        attempt([&] { root.read("monitor", settings.monitor); });
        attempt([&] { root.read("page_address", settings.pageAddress); });
        attempt([&] { root.read("tree_rows", settings.treeRows, 0, 1000); });
        attempt([&] {
            if (const auto window = root.find("window")) settings.window = readWindowPlace(*window);
        });
        attempt([&] {
            if (const auto solved = root.find("solved")) {
                for (const JsonNode& key : solved->items()) settings.solved.insert(key.text());
            }
        });
        if (const auto recent = root.find("recent_files")) {
            for (const JsonNode& file : recent->items()) settings.recentFiles.push_back(file.text());
        }
    });
    return settings;
}

void saveSettings(Files& files, const Path& path, const Settings& settings) {
    files.makeFolder(path.parent_path());
    files.write(path, formatJson({{"version", 1},
                                  {"theme", kThemeKeys[indexOf(settings.theme)]},
                                  {"zoom", settings.zoom},
                                  {"presentation_zoom", settings.presentationZoom},
                                  {"decimals", settings.decimals},
                                  {"sidebar_width", settings.sidebarWidth},
                                  {"bottom_height", settings.bottomHeight},
                                  {"camera_share", settings.cameraShare},
                                  {"page_address", settings.pageAddress},
                                  {"tree_rows", settings.treeRows},
                                  {"window", windowPlaceJson(settings.window)},
                                  {"monitor", settings.monitor},
                                  {"solved", settings.solved},
                                  {"recent_files", settings.recentFiles}}));
}

} // namespace clipspace
