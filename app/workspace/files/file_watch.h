// Notices when files are changed by other programs.
#pragma once

#include "base/files.h"

#include <map>
#include <optional>
#include <set>

namespace clipspace {

class FileWatch {
public:
    explicit FileWatch(const Files& files) : files_(files) {}

    /// From how it is now. A file that is watched already is left as it was last seen.
    void watch(const Path& file) { seen_.try_emplace(file, files_.statusOf(file)); }
    void clear() { seen_.clear(); }

    /// Whether it has changed, and takeChanged has not said so yet.
    bool hasChanged(const Path& file) const { return seen_.contains(file) && seen_.at(file) != files_.statusOf(file); }
    /// Whether one that was missing is there now, and takeChanged has not said so yet.
    bool hasAnyAppeared() const;
    /// The files that have changed. One that is missing, or is still being written, is left for a later call.
    std::set<Path> takeChanged();

private:
    const Files& files_;
    std::map<Path, FileStatus> seen_;
    std::map<Path, FileStatus> settling_;
};

/// Says when it is time to do something again.
class Pulse {
public:
    explicit Pulse(double seconds) : seconds_(seconds) {}

    bool isDue(double now) {
        if (last_ && now - *last_ < seconds_) return false;
        last_ = now;
        return true;
    }

private:
    double seconds_;
    std::optional<double> last_;
};

} // namespace clipspace
