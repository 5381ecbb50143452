#include "workspace/lab/lab_worker.h"

#include "lab/checking/toolchain.h"

namespace clipspace {

LabWorker::LabWorker(const System& system, const Path& folder) : system_(system) {
    start([this, folder] { build(folder); });
}

void LabWorker::build(const Path& folder) {
    lab_ = readLab(system_.files, folder);
    news_.lab = lab_;
    findTools(lab_, system_, progress_);
    workOutAnswers(lab_, system_, 0, progress_);
    run_.emplace(lab_, system_, progress_, strayFiles(lab_, system_.files));
    frames_.emplace(lab_, *run_, system_.files);
}

void LabWorker::request(std::shared_ptr<const Pipeline> pipeline, const Pick& pick) {
    wantedPipeline_ = std::move(pipeline);
    wantedPick_ = pick;
    if (!job_) startNextJob();
}

LabNews LabWorker::poll() {
    if (!job_ || !job_->isDone()) return {};
    job_.reset();
    LabNews news = std::exchange(news_, {});
    if (news.error) hasFailed_ = true;
    startNextJob();
    return news;
}

/// One picture comes before the check, which may have to sit through time limits.
void LabWorker::startNextJob() {
    if (hasFailed_) return;
    if (hasMadeFrame_ && !hasChecked_) {
        hasChecked_ = true;
        start([this] { news_.report = run_->check(0); });
    } else if (wantedPipeline_) {
        hasMadeFrame_ = true;
        start([this, pipeline = wantedPipeline_, pick = wantedPick_] {
            news_.frame = frames_->frameOf(*pipeline, pick);
        });
        wantedPipeline_.reset();
    }
}

void LabWorker::start(std::function<void()> work) {
    job_ = system_.jobs.start([this, run = std::move(work)] {
        try {
            run();
        } catch (const std::exception& error) {
            news_.error = error.what();
        }
    });
}

} // namespace clipspace
