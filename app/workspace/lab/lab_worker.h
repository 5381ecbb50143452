#pragma once

// Builds, checks and questions a student's program on a thread of its own, so that the window never waits for it.

#include "lab/checking/check.h"
#include "scene/view_state.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace clipspace {

/// What the student's functions make of one frame.
struct LabFrame {
    struct Call {
        Numbers input;
        Reply reply;
        bool wrong = false;
    };
    Pipeline pipeline;
    std::map<const Task*, Call> calls; ///< For each task that the scene uses: its first wrong call, or else its first.
    std::string shader;                ///< Their vertex shader, where it runs and is wrong.
    std::string output;
};

/// What has happened since the last look.
struct LabNews {
    std::optional<Lab> lab;
    std::optional<LabFrame> frame;
    std::optional<LabReport> report;
    std::optional<std::string> error;
    bool busy = true;
};

/// One lasts for one version of the student's files.
class LabWorker {
public:
    LabWorker(Path folder, Command shaderHarness);
    ~LabWorker();

    /// Replaces any frame that has not been started.
    void request(Pipeline reference, const Pick& pick);
    LabNews take();

private:
    void work(const Path& folder, const Command& shaderHarness);
    void serveFrame(const Lab& lab, LabRun& run);
    LabFrame frameOf(const Lab& lab, LabRun& run, Pipeline pipeline, const Pick& pick);

    Progress progress_;
    std::mutex mutex_;
    std::condition_variable wake_;
    std::optional<std::pair<Pipeline, Pick>> wanted_;
    LabNews news_;
    bool stopping_ = false;
    std::map<const Task*, Reply> broken_; ///< A crash or a time-out is not tried again for every frame.
    std::string lastOutput_;
    std::thread thread_;
};

} // namespace clipspace
