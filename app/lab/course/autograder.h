// A lab as a Gradescope autograder.
#pragma once

#include "base/system.h"
#include "lab/checking/lab_folder.h"

namespace clipspace {

/// Writes the zip: setup.sh, run_autograder, the static grader, and the lab without the students' files.
/// Its own tasks must have their answers, for this seed. Throws InputError.
void packAutograder(const Lab& lab, const System& system, const Path& output, std::uint64_t seed);

} // namespace clipspace
