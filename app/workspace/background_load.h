#pragma once

#include "io/document_file.h"

#include <future>

namespace clipspace {

/// Loads on another thread, so that the window never waits. Destroying it cancels the load.
class BackgroundLoad {
public:
    BackgroundLoad(std::string name, std::function<LoadedDocument(Progress&)> load)
        : name_(std::move(name)),
          result_(std::async(std::launch::async, [this, work = std::move(load)] { return work(progress_); })) {}
    ~BackgroundLoad() { progress_.cancel(); }

    const std::string& name() const { return name_; }
    double fraction() const { return progress_.fraction(); }
    void cancel() { progress_.cancel(); }
    bool waitFor(double seconds) const {
        return result_.wait_for(std::chrono::duration<double>(seconds)) == std::future_status::ready;
    }

    /// Throws what the load threw.
    LoadedDocument take() { return result_.get(); }

private:
    std::string name_;
    Progress progress_;
    std::future<LoadedDocument> result_;
};

} // namespace clipspace
