// Each job gets a thread of its own.
#pragma once

#include "base/jobs.h"

namespace clipspace {

class Threads : public Jobs {
public:
    std::unique_ptr<Job> start(std::function<void()> work) override;
    size_t cores() const override;
};

} // namespace clipspace
