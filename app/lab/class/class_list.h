// From the arguments of `lab grade` to one submission for each student.
#pragma once

#include "base/files.h"
#include "lab/checking/lab_folder.h"
#include "lab/checking/submission.h"

namespace clipspace {

struct ClassList {
    std::vector<Submission> submissions;
    std::vector<std::string> warnings;
};

/// Each argument is a course site's download, a part of one, or else one submission. Throws InputError for an archive
/// that cannot be read, if it is the only argument.
ClassList readClass(const Lab& lab, const Files& files, const std::vector<Path>& arguments);

} // namespace clipspace
