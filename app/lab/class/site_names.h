// How course sites name a student's files in a download.
#pragma once

#include "lab/checking/submission.h"

#include <optional>

namespace clipspace {

/// A path in a download, taken apart.
struct SitePath {
    Student student;
    /// What the student called it. Empty for what the site has added: a receipt, or text typed into its form.
    std::string ownPath;
    double upload = 0;
    std::string attempt = {}; ///< Later ones sort later. Only the last counts.
};

/// For each path, with "/" between its folders, whose it is. They are read together, since one download is of one site
/// and one assignment.
std::vector<std::optional<SitePath>> readSitePaths(const HandedInFiles& files);

} // namespace clipspace
