#pragma once

#include <atomic>

namespace clipspace {

struct Cancelled : std::exception {
    const char* what() const noexcept override { return "Cancelled."; }
};

/// Shared between a long job and the thread that watches it.
class Progress {
public:
    /// Throws Cancelled once `cancel` has been called.
    void report(double fraction) {
        fraction_ = fraction;
        checkCancelled();
    }
    void checkCancelled() const {
        if (cancelled_) throw Cancelled();
    }
    void cancel() { cancelled_ = true; }
    double fraction() const { return fraction_; }

private:
    std::atomic<double> fraction_{0};
    std::atomic<bool> cancelled_{false};
};

} // namespace clipspace
