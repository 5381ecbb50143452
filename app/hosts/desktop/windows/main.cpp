#include "base/paths.h"
#include "cli/commands.h"
#include "hosts/desktop/windows/console.h"

#ifdef __MINGW32__
extern "C" {
int _dowildcard = -1; // No shell expands "submissions/*" here, so the C library is asked to.
}
#endif

/// Only the wide arguments can hold every name.
int wmain(int argc, wchar_t** argv) {
    const clipspace::BorrowedConsole console;
    std::vector<std::string> arguments;
    for (int i = 1; i < argc; ++i) arguments.push_back(clipspace::textOf(argv[i]));
    return clipspace::runCommandLine(arguments);
}
