// clipspace.com: runs the clipspace.exe beside it with the same arguments, and ends with its exit code.
#include <windows.h>

#include <cstdio>
#include <string>

namespace {

std::wstring realProgram() {
    constexpr DWORD kLongestPath = 32768;
    std::wstring path(kLongestPath, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), kLongestPath));
    return path.substr(0, path.rfind(L'.')) + L".exe";
}

/// So that ending this program ends the real one.
void tieToThisProcess(HANDLE process) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    HANDLE job = CreateJobObjectW(nullptr, nullptr);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, process);
}

} // namespace

int main() {
    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
    startup.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
    startup.hStdError = GetStdHandle(STD_ERROR_HANDLE);

    PROCESS_INFORMATION child{};
    std::wstring commandLine = GetCommandLineW();
    if (!CreateProcessW(realProgram().c_str(), commandLine.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr,
                        &startup, &child)) {
        std::fputs("clipspace.exe could not be started. It must be beside clipspace.com: unpack the whole zip.\n",
                   stderr);
        return 2;
    }
    tieToThisProcess(child.hProcess);

    DWORD code = 2;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &code);
    return static_cast<int>(code);
}
