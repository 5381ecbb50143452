// Other programs, with pipes to them.
#pragma once

#include "base/paths.h"

#include <memory>
#include <optional>
#include <vector>

namespace clipspace {

/// A program and its arguments. No shell reads it.
using Command = std::vector<std::string>;

/// Destroying it ends the program and whatever that has started. So does the end of clipspace, even by a kill.
class Process {
public:
    struct End {
        bool succeeded = false;
        std::string words; ///< Completes "The program …".
    };

    virtual ~Process() = default;

    virtual void send(std::string text) = 0;
    /// Waits for output or for the end, and for no longer than this.
    virtual void wait(double seconds) = 0;
    virtual double secondsSinceStart() const = 0;

    std::optional<End> end;
    // What has arrived. The caller takes from these.
    std::string out;
    std::string err;
};

class Processes {
public:
    virtual ~Processes() = default;

    /// One that cannot be started has ended at once.
    virtual std::unique_ptr<Process> start(const Command& command, const Path& folder) = 0;
    /// Every program of that name on the PATH, in order.
    virtual std::vector<Path> programsNamed(const std::string& name) const = 0;
    virtual Path ownProgram() const = 0;
};

} // namespace clipspace
