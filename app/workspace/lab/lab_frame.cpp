#include "workspace/lab/lab_frame.h"

#include "lab/substitution/substitute.h"
#include "scene/trace.h"

namespace clipspace {

Answer LabFrameMaker::ask(LabFrame& frame, const Task& task, const Numbers& input) {
    if (!lab_.hasTask(task.id) || !allFinite(input)) return std::nullopt;
    const Reply reply = broken_.contains(&task) ? broken_[&task] : run_.ask(task, input);
    if (reply.broke()) broken_[&task] = reply;

    const bool isWrong = reply.status == Status::Pass && !answerPasses(reply.answer, task.expected(input));
    const LabFrame::Call* earlier = frame.callOf(task);
    if (!earlier || (isWrong && !earlier->isWrong)) frame.calls[&task] = {input, reply, isWrong};
    return reply.answer;
}

/// The hardware does these itself, so they are tried on what is picked.
void LabFrameMaker::tryHardwareTasks(LabFrame& frame, const Pipeline& pipeline, const Focus& focus) {
    const Vec4 clip = trace(pipeline, focus.object, focus.point).glClip;
    if (clip.w != 0) ask(frame, *findTask("divide"), numbersOf(clip));

    const Mat4 model = pipeline.matrixOf(Arrow::Model, focus.object);
    if (focus.triangle >= 0) {
        const auto corners =
            focus.object->mesh->triangle(static_cast<size_t>(focus.triangle), pipeline.glClipFromWorld() * model);
        ask(frame, *findTask("clip_segment"), concatenated({numbersOf(corners[0]), numbersOf(corners[1])}));
    }
    ask(frame, *findTask(kShaderTask),
        concatenated({numbersOf(model), numbersOf(pipeline.viewFromWorld), numbersOf(pipeline.glClipFromView()),
                      numbersOf(asPoint(Vec3(focus.point)))}));
}

LabFrame LabFrameMaker::frameOf(Pipeline pipeline, const Pick& pick) {
    LabFrame frame;
    substitute(pipeline, [&](const Task& task, const Numbers& input) { return ask(frame, task, input); });
    tryHardwareTasks(frame, pipeline, focusOf(pipeline, pick));
    frame.pipeline = std::make_shared<const Pipeline>(std::move(pipeline));

    const LabFrame::Call* shader = frame.callOf(*findTask(kShaderTask));
    if (shader && shader->isWrong) frame.shader = readSource(files_, lab_.pathOf(kShaderFile));
    const std::string output = run_.takeOutput();
    if (!output.empty()) lastOutput_ = output;
    frame.output = lastOutput_;
    return frame;
}

} // namespace clipspace
