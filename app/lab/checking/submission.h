// What one student has handed in, wherever it lies: on the disk, or inside an archive.
#pragma once

#include "base/files.h"

#include <functional>
#include <set>

namespace clipspace {

struct HandedInFile {
    std::string path;                                  ///< As the student named it, with "/" between its folders.
    std::function<std::string(const SizeLimit&)> read; ///< Throws InputError.
    double upload = 0;                                 ///< Larger for a later one, where a site keeps several.
};

using HandedInFiles = std::vector<HandedInFile>;

struct Student {
    enum class Site { None, Canvas, Blackboard, Moodle };

    std::string name;
    std::string id = {}; ///< The site's.
    Site site = Site::None;
    bool isLate = false;
};

struct Submission {
    Student student;
    /// Called only when it is graded, so that an archive which cannot be read costs nobody else. Throws InputError.
    std::function<HandedInFiles()> files;
};

/// A file, or those of a folder. Throws InputError if it is neither.
HandedInFiles filesHandedInAt(const Files& files, const Path& path);

/// The one that stands for the lab's file `wanted`, or null. Upload forms, browsers and editors all rename files.
/// `labsOwn` are the names of the lab's other files. Throws InputError if there are two to choose from.
const HandedInFile* handedInAs(const std::string& wanted, const HandedInFiles& handedIn,
                               const std::set<std::string>& labsOwn);

} // namespace clipspace
