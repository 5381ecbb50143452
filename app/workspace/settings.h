// The user's preferences. They belong to no scene.
#pragma once

#include "base/files.h"
#include "figure/palette.h"

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace clipspace {

inline constexpr int kFewestDecimals = 2;
inline constexpr int kMostDecimals = 6;

/// In the system's screen coordinates.
struct WindowPlace {
    glm::ivec2 corner{0};
    glm::ivec2 size{0}; ///< When it is not maximised.
    bool isMaximized = false;

    bool operator==(const WindowPlace&) const = default;
};

struct Settings {
    Theme theme = Theme::Dark;
    double zoom = 1;
    double presentationZoom = 1;
    int decimals = 2;
    double sidebarWidth = 320;
    double bottomHeight = 218;
    double cameraShare = 0.39; ///< Of the width that the two views have.
    std::string monitor;       ///< For presenting. Empty stands for the one that the window is on.
    std::vector<std::string> recentFiles;
    int treeRows = 0; ///< With 0, the tree has the room that the rest of the sidebar leaves.
    std::optional<WindowPlace> window;
    std::string pageAddress; ///< Of the web page that the desktop's links lead to.

    std::set<std::string> solved; ///< Challenges, each as its lesson's title, a slash and its own title.

    void noteRecent(const Path& path);
    bool operator==(const Settings&) const = default;
};

/// Never fails: what cannot be read keeps its default, and `warnings` says so.
Settings loadSettings(const Files& files, const Path& path, std::vector<std::string>& warnings);
/// Throws InputError.
void saveSettings(Files& files, const Path& path, const Settings& settings);

} // namespace clipspace
