// A lab in a temporary folder, where a student's program can run without changing anybody's files.
#pragma once

#include "base/files.h"
#include "lab/checking/lab_folder.h"

#include <map>

namespace clipspace {

/// Files' bytes, by their paths in a lab's folder.
using LabTexts = std::map<std::string, std::string>;

/// Hidden files, and what Python and macOS leave behind.
bool isClutter(const std::string& name);

/// Shallowest first. Links are left out: one could lead to the instructor's solution.
std::vector<Path> filesUnder(const Files& files, const Path& top, const std::vector<Path>& skipped = {});

/// The instructor's files, by their paths in the lab's folder: all but those that students hand in, answers, those in
/// `leftOut`, and hidden ones. Throws InputError if they are too large to copy for each submission.
std::vector<Path> instructorFiles(const Lab& lab, const Files& files, const std::vector<Path>& leftOut);

/// What a build of the instructor's solution may have left in their folder, on one system or another.
std::vector<Path> builtFiles(const Lab& lab);

class LabCopy {
public:
    /// `handedIn` stands for the student's files. Throws InputError.
    LabCopy(const Lab& original, Files& files, const std::vector<Path>& copied, const LabTexts& handedIn);

    const Lab& lab() const { return lab_; }

private:
    TemporaryFolder folder_;
    Lab lab_;
};

/// Null where the folder can be run as it is. Otherwise a copy, with its files as grading would have them.
std::unique_ptr<LabCopy> copyIfNeeded(const Lab& lab, Files& files);

} // namespace clipspace
