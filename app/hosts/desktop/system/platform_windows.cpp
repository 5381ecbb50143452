#include "base/files.h"
#include "base/words.h"
#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/system/raw_files.h"

#include <fmt/format.h>
#include <io.h>
#include <uv.h>

#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace clipspace {
namespace {

/// Windows ends every process of a job when its last handle closes, which it does itself if this process is killed.
class JobObject : public ProcessFamily {
public:
    explicit JobObject(int leader) : job_(CreateJobObjectW(nullptr, nullptr)) {
        JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
        limits.BasicLimitInformation.LimitFlags =
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        SetInformationJobObject(job_, JobObjectExtendedLimitInformation, &limits, sizeof limits);

        HANDLE process = OpenProcess(PROCESS_SET_QUOTA | PROCESS_TERMINATE, FALSE, static_cast<DWORD>(leader));
        AssignProcessToJobObject(job_, process);
        CloseHandle(process);
    }

    ~JobObject() override {
        TerminateJobObject(job_, 1);
        CloseHandle(job_);
    }

private:
    HANDLE job_;
};

} // namespace

Path settingsFolder() {
    return pathFromText(environmentVariable("APPDATA")) / "clipspace";
}

Path stateFolder() {
    return settingsFolder();
}

bool hasDisplay() {
    return true;
}

void reportFailure(const std::string& message) {
    printError(message);
    const bool hasConsole = GetConsoleOutputCP() != 0;
    const bool isRedirected = GetFileType(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stderr)))) != FILE_TYPE_CHAR;
    if (!hasConsole && !isRedirected) MessageBoxW(nullptr, pathFromText(message).c_str(), L"clipspace", MB_ICONERROR);
}

void failQuietly() {
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX); // Children inherit it.
}

std::unique_ptr<FileLock> lockOnDisk(const Path& path) {
    auto file = std::make_unique<OpenFile>(path, UV_FS_O_RDWR | UV_FS_O_CREAT | UV_FS_O_EXLOCK);
    if (file->descriptor() == UV_EBUSY) return nullptr;
    return file;
}

std::unique_ptr<ProcessFamily> familyOf(int process) {
    return std::make_unique<JobObject>(process);
}

unsigned flagsForChild() {
    return UV_PROCESS_WINDOWS_HIDE_CONSOLE;
}

std::optional<std::string> describeCrash(std::int64_t code, int /*signal*/) {
    constexpr DWORD kAborted = 3;
    constexpr DWORD kFailedFast = 0xC0000409;
    constexpr DWORD kLibraryMissing = 0xC0000135;
    constexpr DWORD kFirstError = 0xC0000000;
    const auto status = static_cast<DWORD>(code);
    switch (status) {
    case EXCEPTION_ACCESS_VIOLATION: return "crashed with an access violation. Look for an index out of range";
    case EXCEPTION_STACK_OVERFLOW: return "crashed with a stack overflow. Look for endless recursion";
    case EXCEPTION_INT_DIVIDE_BY_ZERO: return "crashed on dividing a whole number by zero";
    case kAborted: return "was aborted, perhaps by a failed assertion, or else ended with exit code 3";
    case kFailedFast: return "was aborted, perhaps by a failed assertion";
    case kLibraryMissing: return "could not start, since a DLL is missing. Add the compiler's folder to the PATH";
    default: break;
    }
    if (status < kFirstError) return std::nullopt;
    return fmt::format("crashed with status 0x{:X}", status);
}

std::vector<Path> placesOfProgram(const std::string& name) {
    const Path file = pathFromText(extensionOf(pathFromText(name)) == ".exe" ? name : name + ".exe");
    std::vector<Path> places;
    for (const std::string& folder : split(replacedAll(environmentVariable("PATH"), "\"", ""), ';')) {
        if (!folder.empty()) places.push_back(pathFromText(folder) / file);
    }
    return places;
}

} // namespace clipspace
