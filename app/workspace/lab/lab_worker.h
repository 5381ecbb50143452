// Builds, questions and checks a student's program, one job after another, so that the window never waits for it.
#pragma once

#include "workspace/lab/lab_frame.h"

namespace clipspace {

/// What a job has found.
struct LabNews {
    std::optional<Lab> lab;
    std::optional<LabFrame> frame;
    std::optional<LabReport> report;
    std::optional<std::string> error;
};

/// One lasts for one version of the student's files.
class LabWorker {
public:
    LabWorker(const System& system, const Path& folder);
    ~LabWorker() { progress_.cancel(); }

    /// Replaces any frame that has not been started.
    void request(std::shared_ptr<const Pipeline> pipeline, const Pick& pick);
    /// Collects a job that has ended, and starts the next.
    LabNews poll();
    bool isBusy() const { return job_ != nullptr; }

private:
    void build(const Path& folder);
    void startNextJob();
    void start(std::function<void()> work);

    System system_;
    std::shared_ptr<const Pipeline> wantedPipeline_;
    Pick wantedPick_;
    bool hasMadeFrame_ = false;
    bool hasChecked_ = false;
    bool hasFailed_ = false;

    // These belong to the job for as long as there is one.
    Progress progress_;
    Lab lab_;
    std::optional<LabRun> run_;
    std::optional<LabFrameMaker> frames_;
    LabNews news_;
    std::unique_ptr<Job> job_;
};

} // namespace clipspace
