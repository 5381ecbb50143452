// The user's preferences. They belong to no scene.
#pragma once

#include "base/platform.h"
#include "figure/palette.h"

namespace clipspace {

struct Settings {
    Theme theme = Theme::Dark;
    double zoom = 1, presentationZoom = 1;
    int decimals = 2;
    double sidebarWidth = 340, bottomHeight = 218, cameraShare = 0.39;
    std::string monitor; ///< For presenting. Empty stands for the one that the window is on.
    std::vector<std::string> recentFiles;

    void noteRecent(const Path& path);
    bool operator==(const Settings&) const = default;
};

/// Never fails: what cannot be read keeps its default, and `warnings` says so.
Settings loadSettings(const Path& path, std::vector<std::string>& warnings);

/// Throws InputError.
void saveSettings(const Path& path, const Settings& settings);

} // namespace clipspace
