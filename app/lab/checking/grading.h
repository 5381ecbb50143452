// Grades a class, on copies, with every core.
#pragma once

#include "lab/checking/check.h"
#include "lab/checking/lab_folder.h"
#include "lab/checking/submission.h"

namespace clipspace {

struct Grade {
    Student student;
    LabReport report;
    std::vector<std::string> remarks = {}; ///< For the instructor: which file was taken, or that none was.
};

/// A submission that cannot be read scores 0, and stops no other. `leftOut` are the paths that the submissions came
/// from, which may lie inside the lab's folder. `onGraded` may be called by several jobs at once.
std::vector<Grade> gradeAll(const Lab& lab, const System& system, const std::vector<Submission>& submissions,
                            const std::vector<Path>& leftOut, std::uint64_t seed,
                            const std::function<void(const Grade&)>& onGraded);

} // namespace clipspace
