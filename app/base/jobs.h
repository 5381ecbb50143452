// Work that the window must not wait for. The host decides where and when it runs.
#pragma once

#include "base/progress.h"

#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace clipspace {

/// Once it is destroyed, its work has ended or will never start.
class Job {
public:
    virtual ~Job() = default;

    virtual bool isDone() const = 0;
    virtual void wait() = 0;
};

class Jobs {
public:
    virtual ~Jobs() = default;

    /// The work must not throw.
    virtual std::unique_ptr<Job> start(std::function<void()> work) = 0;
    /// How many can run at once.
    virtual size_t cores() const = 0;

    /// Calls `work` for 0 to count − 1, on every core, and waits. If any throws, this throws what the earliest threw.
    void forEach(size_t count, const std::function<void(size_t)>& work);
};

/// For a host with no threads: a job runs when it is waited for, or when the host has time.
class QueuedJobs : public Jobs {
public:
    std::unique_ptr<Job> start(std::function<void()> work) override;
    size_t cores() const override { return 1; }

    void runAll();

private:
    class QueuedJob;
    std::vector<QueuedJob*> waiting_;
};

/// A job that has a result. Destroying it cancels it.
template <typename Result>
class Background {
public:
    Background(Jobs& jobs, std::function<Result(Progress&)> work)
        : work_(std::move(work)), job_(jobs.start([this] { run(); })) {}
    ~Background() { cancel(); }

    bool isDone() const { return job_->isDone(); }
    double fraction() const { return progress_.fraction(); }
    void cancel() { progress_.cancel(); }

    /// Waits, if it has to. Throws what the work threw.
    Result take() {
        job_->wait();
        if (failure_) std::rethrow_exception(failure_);
        return std::move(*result_);
    }

private:
    void run() {
        try {
            result_ = work_(progress_);
        } catch (...) {
            failure_ = std::current_exception();
        }
    }

    std::function<Result(Progress&)> work_;
    Progress progress_;
    std::optional<Result> result_;
    std::exception_ptr failure_;
    std::unique_ptr<Job> job_; // Last, since it uses the others for as long as it lives.
};

} // namespace clipspace
