#include "workspace/lab_session.h"

#include "base/embedded.h"

#include <algorithm>

namespace clipspace {

LabSession::LabSession(Workspace& workspace, const Path& folder)
    : workspace_(workspace), lab_(readLab(folder)), reference_(workspace.pipeline()) {
    selected = lab_.tasks.front().task;
    restart();
    workspace_.setRewriter([this](Pipeline& pipeline) { rewrite(pipeline); });
}

LabSession::~LabSession() {
    workspace_.setRewriter(nullptr);
}

std::vector<FileStamp> LabSession::stamps() const {
    std::vector<FileStamp> all{stampOf(lab_.folder / kLabFile)};
    for (const std::string& file : lab_.files) all.push_back(stampOf(lab_.folder / pathFromText(file)));
    return all;
}

void LabSession::restart() {
    stamps_ = stamps();
    busy_ = rebuilding_ = true;
    worker_.emplace(lab_.folder, shaderHarnessCommand());
    worker_->request(reference_, requestedPick_ = workspace_.view.pick);
}

/// The student's last frame stands in until the next arrives, so a drag never flickers to the right picture.
void LabSession::rewrite(Pipeline& pipeline) {
    if (!showingNews_) {
        worker_->request(reference_ = pipeline, requestedPick_ = workspace_.view.pick);
        busy_ = true;
    }
    const auto same = [](const PlacedObject& a, const PlacedObject& b) { return a.id == b.id && a.mesh == b.mesh; };
    if (frame_ && std::equal(pipeline.objects.begin(), pipeline.objects.end(), frame_->pipeline.objects.begin(),
                             frame_->pipeline.objects.end(), same))
        pipeline = frame_->pipeline;
}

const TaskResult* LabSession::resultOf(const Task& task) const {
    for (size_t i = 0; report_ && i < report_->tasks.size(); ++i) {
        if (report_->tasks[i].entry.task == &task) return &report_->tasks[i];
    }
    return nullptr;
}

bool LabSession::poll(double now) {
    const bool due = now - checkedAt_ > 0.2, saved = due && stamps() != stamps_;
    if (due) checkedAt_ = now;
    if (saved) restart();
    workspace_.refresh();
    if (requestedPick_ != workspace_.view.pick) worker_->request(reference_, requestedPick_ = workspace_.view.pick);

    LabNews news = worker_->take();
    const bool changed = saved || news.frame || news.report || news.error || busy_ != news.busy;
    busy_ = news.busy;
    if (news.lab) lab_ = std::move(*news.lab);
    if (news.report || news.error) {
        report_ = std::move(news.report);
        error_ = news.error.value_or("");
        rebuilding_ = false;
        const auto needsWork = [&](const Task* task) {
            return resultOf(*task) && resultOf(*task)->status != Status::Pass &&
                   resultOf(*task)->status != Status::Todo;
        };
        const auto first = std::find_if(lab_.tasks.begin(), lab_.tasks.end(),
                                        [&](const Lab::Entry& entry) { return needsWork(entry.task); });
        if (!needsWork(selected) && first != lab_.tasks.end()) selected = first->task;
    }
    if (news.frame || news.error) {
        frame_ = news.error ? std::nullopt : std::move(news.frame);
        showingNews_ = true;
        workspace_.invalidate();
        workspace_.refresh();
        showingNews_ = false;
    }
    return changed;
}

LoadedDocument labDocument(const Path& folder) {
    Progress progress;
    if (isFile(folder / "scene.json"))
        return loadDocument(textOf(folder / "scene.json"), MissingModels::UsePlaceholders, progress);
    LoadedDocument document =
        parseDocument(std::string(embeddedAsset("assets/lab/scene.json")), "lab", {}, MissingModels::Refuse, progress);
    document.kind = LoadedDocument::Kind::Lab;
    return document;
}

Command shaderHarnessCommand() {
    return {textOf(executablePath()), "lab", "shader-harness", std::string(kShaderFile)};
}

} // namespace clipspace
