#include "lab/grader/student_account.h"

#include <fmt/format.h>
#include <grp.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace clipspace {
namespace {

constexpr uid_t kNobody = 65534;

void require(bool succeeded, const std::string& what) {
    if (!succeeded) throw InputError(fmt::format("The grader could not {}: {}.", what, std::strerror(errno)));
}

void cap(int resource, rlim_t most) {
    rlimit limit{};
    getrlimit(resource, &limit);
    limit.rlim_cur = limit.rlim_max = std::min(limit.rlim_max, most);
    require(setrlimit(resource, &limit) == 0, "set a limit");
}

/// Only a fresh copy of the lab is given away: once the student's code has run there, its links could lead anywhere.
void giveAwayIfFresh(const Path& folder) {
    struct stat status {};
    const bool isCopy =
        folder.parent_path() == std::filesystem::temp_directory_path() && fileNameOf(folder).starts_with("clipspace-");
    if (geteuid() != 0 || !isCopy || stat(folder.c_str(), &status) != 0 || status.st_uid != 0) return;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
        require(lchown(entry.path().c_str(), kNobody, kNobody) == 0, "hand over a file");
    }
    require(lchown(folder.c_str(), kNobody, kNobody) == 0, "hand over the folder");
}

} // namespace

std::unique_ptr<Process> StudentProcesses::start(const Command& command, const Path& folder) {
    constexpr int kMebibytesForCompiler = 2048;
    giveAwayIfFresh(folder);
    const int memory = command == lab_.build ? std::max(lab_.memoryLimit, kMebibytesForCompiler) : lab_.memoryLimit;
    Command wrapped{textOf(ownProgram()), std::string(kAsStudentFlag), std::to_string(memory)};
    append(wrapped, command);
    return ChildProcesses::start(wrapped, folder);
}

void becomeStudentsProgram(rlim_t mebibytes, Command command) {
    constexpr rlim_t kAddressesForEachByte = 8; // Libraries and threads reserve far more than they use.
    constexpr rlim_t kMostProcesses = 256;
    cap(RLIMIT_DATA, mebibytes * kMebibyte);
    cap(RLIMIT_AS, kAddressesForEachByte * mebibytes * kMebibyte);
    cap(RLIMIT_FSIZE, mebibytes * kMebibyte);
    cap(RLIMIT_CORE, 0);
    if (geteuid() == 0) {
        cap(RLIMIT_NPROC, kMostProcesses);
        require(setgroups(0, nullptr) == 0 && setgid(kNobody) == 0 && setuid(kNobody) == 0, "give up root");
        prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
        setenv("HOME", "/nonexistent", 1);
    }

    std::vector<char*> arguments;
    for (std::string& argument : command) arguments.push_back(argument.data());
    arguments.push_back(nullptr);
    execvp(arguments[0], arguments.data());
    throw InputError(fmt::format("{} could not be started: {}.", command[0], std::strerror(errno)));
}

} // namespace clipspace
