#include "workspace/settings.h"

#include "base/files.h"
#include "base/input_error.h"
#include "base/json_node.h"
#include "base/text_file.h"

#include <nlohmann/json.hpp>

namespace clipspace {

void Settings::noteRecent(const Path& path) {
    std::erase(recentFiles, textOf(path));
    recentFiles.insert(recentFiles.begin(), textOf(path));
    recentFiles.resize(std::min<size_t>(recentFiles.size(), 10));
}

Settings loadSettings(const Path& path, std::vector<std::string>& warnings) {
    Settings settings;
    if (!isFile(path)) return settings;
    const auto attempt = [&](const auto& read) {
        try {
            read();
        } catch (const InputError& error) {
            if (warnings.empty())
                warnings.push_back(std::string(error.what()) + " The usual settings are used in its place.");
        }
    };
    attempt([&] {
        JsonReport report{textOf(path)};
        const ParsedJson parsed = parseJson(
            decodeTextFile(readFile(path, {1U << 20U, "settings is 1 MiB"}), report.fileName, "settings").text,
            report.fileName);
        JsonNode root(*parsed.root, report);
        attempt([&] { root.readChoice("theme", settings.theme, kThemeKeys); });
        attempt([&] { root.read("zoom", settings.zoom, 0.5, 3); });
        attempt([&] { root.read("presentation_zoom", settings.presentationZoom, 0.5, 3); });
        attempt([&] { root.read("decimals", settings.decimals, 2, 6); });
        attempt([&] { root.read("sidebar_width", settings.sidebarWidth, 0, 1e5); });
        attempt([&] { root.read("bottom_height", settings.bottomHeight, 0, 1e5); });
        attempt([&] { root.read("camera_share", settings.cameraShare, 0, 1); });
        attempt([&] { root.read("monitor", settings.monitor); });
        if (const auto recent = root.find("recent_files")) {
            for (const JsonNode& file : recent->items()) settings.recentFiles.push_back(file.text());
        }
    });
    return settings;
}

void saveSettings(const Path& path, const Settings& settings) {
    std::error_code ignored; // Writing reports it.
    std::filesystem::create_directories(path.parent_path(), ignored);
    writeFileAtomically(path, formatJson({{"version", 1},
                                          {"theme", kThemeKeys[static_cast<size_t>(settings.theme)]},
                                          {"zoom", settings.zoom},
                                          {"presentation_zoom", settings.presentationZoom},
                                          {"decimals", settings.decimals},
                                          {"sidebar_width", settings.sidebarWidth},
                                          {"bottom_height", settings.bottomHeight},
                                          {"camera_share", settings.cameraShare},
                                          {"monitor", settings.monitor},
                                          {"recent_files", settings.recentFiles}}));
}

} // namespace clipspace
