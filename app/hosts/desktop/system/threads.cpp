#include "hosts/desktop/system/threads.h"

#include <algorithm>
#include <chrono>
#include <future>
#include <thread>

namespace clipspace {
namespace {

class ThreadJob : public Job {
public:
    explicit ThreadJob(std::function<void()> work) : end_(std::async(std::launch::async, std::move(work))) {}

    bool isDone() const override { return end_.wait_for(std::chrono::seconds(0)) == std::future_status::ready; }
    void wait() override { end_.wait(); }

private:
    std::future<void> end_; // Its destructor waits.
};

} // namespace

std::unique_ptr<Job> Threads::start(std::function<void()> work) {
    return std::make_unique<ThreadJob>(std::move(work));
}

size_t Threads::cores() const {
    return std::max(std::thread::hardware_concurrency(), 1U);
}

} // namespace clipspace
