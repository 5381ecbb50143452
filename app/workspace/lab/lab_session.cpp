#include "workspace/lab/lab_session.h"

#include "base/embedded.h"

namespace clipspace {

LabSession::LabSession(Document& document, const System& system, const Path& folder)
    : document_(document), system_(system), lab_(readLab(system.files, folder)) {
    selected = lab_.tasks.front().task->id;
    restart();
}

std::vector<FileStatus> LabSession::statusOfFiles() const {
    std::vector<FileStatus> statuses{system_.files.statusOf(lab_.pathOf(kLabFile))};
    for (const std::string& file : lab_.files) statuses.push_back(system_.files.statusOf(lab_.pathOf(file)));
    return statuses;
}

void LabSession::restart() {
    builtFrom_ = statusOfFiles();
    isRebuilding_ = true;
    worker_.emplace(system_, lab_.folder);
    askedPipeline_.reset();
}

void LabSession::follow() {
    if (askedPipeline_ == document_.ownPipeline() && askedPick_ == document_.view.pick) return;
    askedPipeline_ = document_.ownPipeline();
    askedPick_ = document_.view.pick;
    worker_->request(askedPipeline_, askedPick_);
}

bool LabSession::poll(double now) {
    if (filePulse_.isDue(now) && statusOfFiles() != builtFrom_) {
        restart();
        follow();
        return true;
    }

    LabNews news = worker_->poll();
    const bool hasNews = news.frame || news.report || news.error;
    if (news.lab) lab_ = std::move(*news.lab);
    // The student's last frame stands in until the next arrives, so a drag never flickers to the right picture.
    if (news.frame || news.error) {
        frame_ = std::move(news.frame);
        document_.setStandIn(frame_ ? frame_->pipeline : nullptr);
    }
    if (news.report || news.error) {
        report_ = std::move(news.report);
        error_ = news.error.value_or("");
        isRebuilding_ = false;
        selectTaskThatNeedsWork();
    }
    return hasNews;
}

void LabSession::selectTaskThatNeedsWork() {
    const auto needsWork = [&](const std::string& task) {
        const TaskResult* result = resultOf(task);
        return result && result->status != Status::Pass && result->status != Status::Todo;
    };
    for (const Lab::Entry& entry : lab_.tasks) {
        if (!lab_.hasTask(selected) || (!needsWork(selected) && needsWork(entry.task->id))) selected = entry.task->id;
    }
}

const TaskResult* LabSession::resultOf(std::string_view task) const {
    if (!report_) return nullptr;
    for (const TaskResult& result : report_->tasks) {
        if (result.task().id == task) return &result;
    }
    return nullptr;
}

LoadedDocument labDocument(const Path& folder, const Loading& loading) {
    const Path ownScene = folder / "scene.json";
    const Convention convention = readLab(loading.files, folder).rules.convention;
    if (loading.files.isFile(ownScene)) {
        LoadedDocument own = loadDocument(textOf(ownScene), Leniency::MissingModels, loading);
        if (own.scene.convention == Convention::OpenGL) own.scene.convention = convention;
        return own;
    }
    LoadedDocument document = builtInDocument(embeddedAsset("assets/lab/scene.json"), "lab");
    document.kind = LoadedDocument::Kind::Lab;
    document.scene.convention = convention;
    return document;
}

} // namespace clipspace
