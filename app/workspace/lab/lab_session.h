#pragma once

// An open lab: the student's matrices stand in the workspace's pipeline, and saving a file starts over.

#include "base/files.h"
#include "workspace/lab_worker.h"
#include "workspace/workspace.h"

namespace clipspace {

class LabSession {
public:
    /// Throws InputError if the folder is no lab.
    LabSession(Workspace& workspace, const Path& folder);
    ~LabSession();

    /// Call it often. Returns whether anything on screen has changed.
    bool poll(double now);
    /// Whether news is on its way.
    bool busy() const { return busy_; }
    bool rebuilding() const { return rebuilding_; }

    const Lab& lab() const { return lab_; }
    /// These are of the last version of the files that got so far.
    const std::optional<LabReport>& report() const { return report_; }
    const std::optional<LabFrame>& frame() const { return frame_; }
    const std::string& error() const { return error_; }
    const TaskResult* resultOf(const Task& task) const;

    const Task* selected = nullptr;

private:
    void restart();
    void rewrite(Pipeline& pipeline);
    std::vector<FileStamp> stamps() const;

    Workspace& workspace_;
    Lab lab_;
    std::optional<LabWorker> worker_;
    Pipeline reference_;
    Pick requestedPick_;
    bool busy_ = true, rebuilding_ = true, showingNews_ = false;
    std::optional<LabReport> report_;
    std::optional<LabFrame> frame_;
    std::string error_;
    std::vector<FileStamp> stamps_;
    double checkedAt_ = 0;
};

/// The lab's own scene.json, or else the built-in scene that uses every task.
LoadedDocument labDocument(const Path& folder);

/// This program, as the harness of the shader task.
Command shaderHarnessCommand();

} // namespace clipspace
