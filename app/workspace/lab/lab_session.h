// An open lab: the student's matrices stand in for the scene's, and saving a file starts over.
#pragma once

#include "workspace/document.h"
#include "workspace/files/file_watch.h"
#include "workspace/lab/lab_worker.h"

namespace clipspace {

class LabSession {
public:
    /// Throws InputError if the folder is no lab.
    LabSession(Document& document, const System& system, const Path& folder);
    ~LabSession() { document_.setStandIn(nullptr); }

    /// Call it after the document has been evaluated. It asks the student's program about any change.
    void follow();
    /// Call it often. Returns whether anything on screen has changed.
    bool poll(double now);
    /// Whether news is on its way.
    bool isBusy() const { return worker_->isBusy(); }
    bool isRebuilding() const { return isRebuilding_; }

    const Lab& lab() const { return lab_; }
    // These are of the last version of the files that got so far.
    const std::optional<LabReport>& report() const { return report_; }
    const std::optional<LabFrame>& frame() const { return frame_; }
    const std::string& error() const { return error_; }
    /// Null until it has been checked.
    const TaskResult* resultOf(std::string_view task) const;
    /// The student's vertex shader, where it runs and is wrong.
    std::string wrongShader() const { return frame_ ? frame_->shader : ""; }

    std::string selected; ///< A task's id.

private:
    void restart();
    std::vector<FileStatus> statusOfFiles() const;
    void selectTaskThatNeedsWork();

    Document& document_;
    System system_;
    Lab lab_;
    std::vector<FileStatus> builtFrom_;
    Pulse filePulse_{0.2};

    std::optional<LabWorker> worker_;
    std::shared_ptr<const Pipeline> askedPipeline_;
    Pick askedPick_;

    bool isRebuilding_ = true;
    std::optional<LabReport> report_;
    std::optional<LabFrame> frame_;
    std::string error_;
};

/// The lab's own scene.json, or else the built-in scene that uses every task, in the lab's convention.
LoadedDocument labDocument(const Path& folder, const Loading& loading);

} // namespace clipspace
