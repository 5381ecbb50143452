// Runs a student's code as a user who owns nothing, with a cap on memory. Gradescope starts the grader as root, and
// the seed and the results are in folders that only root can open.
#pragma once

#include "hosts/desktop/system/child_process.h"
#include "lab/checking/lab_folder.h"

#include <sys/resource.h>

namespace clipspace {

/// Starts each program through this one, which gives up its rights first.
class StudentProcesses : public ChildProcesses {
public:
    /// It reads the lab's limit and its build at each start.
    explicit StudentProcesses(const Lab& lab) : lab_(lab) {}

    std::unique_ptr<Process> start(const Command& command, const Path& folder) override;

private:
    const Lab& lab_;
};

/// The first argument of such a start. MiB of memory follow it, and then the command.
inline constexpr std::string_view kAsStudentFlag = "--as-student";

/// Returns only by throwing InputError.
[[noreturn]] void becomeStudentsProgram(rlim_t mebibytes, Command command);

} // namespace clipspace
