#pragma once

// Another program, with pipes to it. Whatever it starts ends with it, even if clipspace itself is killed.

#include "base/platform.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace clipspace {

using Command = std::vector<std::string>;

class ChildProcess {
public:
    /// Runs it without a shell. If it cannot be started, it has ended at once.
    ChildProcess(const Command& command, const Path& folder);
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    void send(std::string text);
    /// Waits for output or for the end, and for no longer than this.
    void wait(double seconds);

    struct End {
        bool succeeded = false;
        std::string words; ///< Completes "The program …".
    };
    std::optional<End> end;
    std::string out, err; ///< What has arrived. The caller takes from these.

private:
    struct Handles;
    std::unique_ptr<Handles> handles_;
};

/// A steady clock.
double secondsNow();

} // namespace clipspace
