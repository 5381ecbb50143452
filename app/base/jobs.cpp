#include "base/jobs.h"

#include "base/lists.h"

namespace clipspace {

void Jobs::forEach(size_t count, const std::function<void(size_t)>& work) {
    std::vector<std::exception_ptr> failures(count);
    std::atomic<size_t> next = 0;
    const auto takeTurns = [&] {
        for (size_t i = next++; i < count; i = next++) {
            try {
                work(i);
            } catch (...) {
                failures[i] = std::current_exception();
                next = count; // Every earlier one has been started already.
            }
        }
    };

    std::vector<std::unique_ptr<Job>> others;
    while (others.size() + 1 < std::min(cores(), count)) others.push_back(start(takeTurns));
    takeTurns();
    for (const auto& other : others) other->wait();

    for (const std::exception_ptr& failure : failures) {
        if (failure) std::rethrow_exception(failure);
    }
}

class QueuedJobs::QueuedJob : public Job {
public:
    QueuedJob(std::vector<QueuedJob*>& queue, std::function<void()> work) : queue_(queue), work_(std::move(work)) {
        queue_.push_back(this);
    }
    ~QueuedJob() override { std::erase(queue_, this); }

    bool isDone() const override { return !contains(queue_, this); }

    void wait() override {
        if (isDone()) return;
        std::erase(queue_, this);
        work_();
    }

private:
    std::vector<QueuedJob*>& queue_;
    std::function<void()> work_;
};

std::unique_ptr<Job> QueuedJobs::start(std::function<void()> work) {
    return std::make_unique<QueuedJob>(waiting_, std::move(work));
}

void QueuedJobs::runAll() {
    while (!waiting_.empty()) waiting_.front()->wait();
}

} // namespace clipspace
