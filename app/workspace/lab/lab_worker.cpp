#include "workspace/lab_worker.h"

#include "lab/checking/toolchain.h"
#include "scene/substitute.h"
#include "scene/trace.h"

#include <utility>

namespace clipspace {

LabWorker::LabWorker(Path folder, Command shaderHarness)
    : thread_([this, path = std::move(folder), harness = std::move(shaderHarness)] { work(path, harness); }) {}

LabWorker::~LabWorker() {
    progress_.cancel();
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
    }
    wake_.notify_one();
    thread_.join();
}

void LabWorker::request(Pipeline reference, const Pick& pick) {
    const std::lock_guard lock(mutex_);
    wanted_ = {std::move(reference), pick};
    news_.busy |= !stopping_;
    wake_.notify_one();
}

LabNews LabWorker::take() {
    const std::lock_guard lock(mutex_);
    return std::exchange(news_, {.busy = news_.busy});
}

LabFrame LabWorker::frameOf(const Lab& lab, LabRun& run, Pipeline pipeline, const Pick& pick) {
    LabFrame frame;
    const Solver solve = [&](const Task& task, const Numbers& input) -> Answer {
        if (!lab.hasTask(task.id) ||
            std::any_of(input.begin(), input.end(), [](double n) { return !std::isfinite(n); }))
            return std::nullopt;
        const Reply reply = broken_.contains(&task) ? broken_[&task] : run.ask(task, input);
        if (reply.status == Status::Error || reply.status == Status::Timeout) broken_[&task] = reply;
        const bool wrong = reply.status == Status::Pass && !answerPasses(reply.answer, task.expected(input));
        if (!frame.calls.contains(&task) || (wrong && !frame.calls[&task].wrong))
            frame.calls[&task] = {input, reply, wrong};
        return reply.answer;
    };
    substitute(pipeline, solve);

    // The hardware does these itself, so they are tried on what is picked and leave the picture alone.
    const Focus focus = focusOf(pipeline, pick);
    const Vec4 clip = trace(pipeline, focus.object, focus.point).glClip;
    if (clip.w != 0) solve(*findTask("divide"), numbersOf(clip));
    const Mat4 model = pipeline.matrixOf(Arrow::Model, focus.object);
    if (focus.triangle >= 0) {
        const auto corners =
            focus.object->mesh->triangle(static_cast<size_t>(focus.triangle), pipeline.glClipFromWorld() * model);
        solve(*findTask("clip_segment"), concatenated({numbersOf(corners[0]), numbersOf(corners[1])}));
    }
    const Task& shader = *findTask(kShaderTask);
    solve(shader, concatenated({numbersOf(model), numbersOf(pipeline.viewFromWorld),
                                numbersOf(pipeline.glClipFromView()), numbersOf(asPoint(Vec3(focus.point)))}));
    if (frame.calls.contains(&shader) && frame.calls[&shader].wrong)
        frame.shader = readSource(lab.folder / kShaderFile);

    frame.pipeline = std::move(pipeline);
    if (std::string output = run.takeOutput(); !output.empty()) lastOutput_ = std::move(output);
    frame.output = lastOutput_; // A traceback is printed once, and must outlast the next drag.
    return frame;
}

void LabWorker::serveFrame(const Lab& lab, LabRun& run) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] { return wanted_ || stopping_; });
    progress_.checkCancelled();
    auto wanted = *std::exchange(wanted_, std::nullopt);
    lock.unlock();
    LabFrame frame = frameOf(lab, run, std::move(wanted.first), wanted.second);
    lock.lock();
    news_.frame = std::move(frame);
}

void LabWorker::work(const Path& folder, const Command& shaderHarness) {
    const auto publish = [&](const auto& change) {
        const std::lock_guard lock(mutex_);
        change();
    };
    try {
        Lab lab = readLab(folder);
        lab.shaderHarness = shaderHarness;
        publish([&] { news_.lab = lab; });
        findTools(lab, progress_);
        LabRun run(lab, progress_);
        serveFrame(lab, run); // The picture first, since a check may have to sit through time limits.
        LabReport report = run.check(0);
        publish([&] { news_.report = std::move(report); });
        for (;; serveFrame(lab, run)) publish([&] { news_.busy = wanted_.has_value(); });
    } catch (const std::exception& error) {
        publish([&] {
            news_.error = error.what();
            news_.busy = false;
            stopping_ = true;
        });
    }
}

} // namespace clipspace
