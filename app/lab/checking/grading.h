// Grades a class, on copies, with every core.
#pragma once

#include "lab/checking/check.h"

namespace clipspace {

struct Grade {
    std::string name;
    LabReport report;
};

/// The instructor's files, by their paths in the lab's folder: all but those that students hand in, those in
/// `leftOut`, and hidden ones. Throws InputError if they are too large to copy for each submission.
std::vector<Path> instructorFiles(const Lab& lab, const Files& files, const std::vector<Path>& leftOut);

/// A submission is a folder or a single file. One that cannot be read scores 0, and stops no other.
/// `onGraded` may be called by several jobs at once.
std::vector<Grade> gradeAll(const Lab& lab, const System& system, const std::vector<Path>& submissions,
                            std::uint64_t seed, const std::function<void(const Grade&)>& onGraded);

} // namespace clipspace
