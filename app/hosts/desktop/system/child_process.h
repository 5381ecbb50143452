// Other programs, run through libuv.
#pragma once

#include "base/processes.h"

namespace clipspace {

class ChildProcesses : public Processes {
public:
    std::unique_ptr<Process> start(const Command& command, const Path& folder) override;
    std::vector<Path> programsNamed(const std::string& name) const override;
    Path ownProgram() const override;
};

} // namespace clipspace
