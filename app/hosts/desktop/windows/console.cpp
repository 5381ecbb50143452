#include "hosts/desktop/windows/console.h"

#include <windows.h>

#include <fcntl.h>
#include <io.h>

#include <cstdio>

namespace clipspace {
namespace {

HANDLE handleOf(FILE* stream) {
    return _fileno(stream) < 0 ? INVALID_HANDLE_VALUE : reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
}

bool isRedirected(FILE* stream) {
    const DWORD type = GetFileType(handleOf(stream));
    return type == FILE_TYPE_DISK || type == FILE_TYPE_PIPE;
}

/// Even one that goes nowhere has to be open, or writing to it would be an error.
void connect(FILE* stream, bool hasConsole) {
    if (!isRedirected(stream) && !std::freopen(hasConsole ? "CONOUT$" : "NUL", "w+", stream)) return;
    _setmode(_fileno(stream), _O_BINARY);

    // Colours are escape codes, as elsewhere.
    DWORD mode = 0;
    if (GetConsoleMode(handleOf(stream), &mode)) {
        SetConsoleMode(handleOf(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }

    // With no buffer, the C library would write a byte at a time, and cut a character in two.
    std::setvbuf(stream, nullptr, _IOFBF, BUFSIZ);
}

} // namespace

BorrowedConsole::BorrowedConsole() {
    const bool hasConsole = AttachConsole(ATTACH_PARENT_PROCESS) != 0;
    if (hasConsole) {
        codePageBefore_ = GetConsoleOutputCP();
        SetConsoleOutputCP(CP_UTF8);
    }
    connect(stdout, hasConsole);
    connect(stderr, hasConsole);
    if (isRedirected(stdin)) {
        _setmode(_fileno(stdin), _O_BINARY);
    } else {
        std::freopen(hasConsole ? "CONIN$" : "NUL", "r", stdin);
    }
}

BorrowedConsole::~BorrowedConsole() {
    std::fflush(nullptr);
    if (codePageBefore_ != 0) SetConsoleOutputCP(codePageBefore_);
}

} // namespace clipspace
