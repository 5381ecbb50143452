// A program with a window has no console of its own, but may use that of the terminal which started it.
#pragma once

namespace clipspace {

/// While it lives, the standard streams carry UTF-8, byte for byte. The console is then put back as it was.
class BorrowedConsole {
public:
    BorrowedConsole();
    ~BorrowedConsole();
    BorrowedConsole(const BorrowedConsole&) = delete;
    BorrowedConsole& operator=(const BorrowedConsole&) = delete;

private:
    unsigned codePageBefore_ = 0; ///< 0 if there is no console.
};

} // namespace clipspace
