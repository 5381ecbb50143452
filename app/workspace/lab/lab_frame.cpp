#include "workspace/lab/lab_frame.h"

#include "lab/checking/shader_source.h"
#include "lab/substitution/substitute.h"
#include "scene/trace.h"

namespace clipspace {

Answer LabFrameMaker::ask(LabFrame& frame, std::string_view id, const Numbers& input) {
    const Task* task = lab_.taskNamed(id);
    if (!task || !allFinite(input)) return std::nullopt;
    const Reply reply = broken_.contains(task->id) ? broken_[task->id] : run_.ask(*task, input);
    if (reply.broke()) broken_[task->id] = reply;

    const bool isWrong = reply.status == Status::Pass && !task->passes({input, reply.answer});
    const LabFrame::Call* earlier = frame.callOf(id);
    if (!earlier || (isWrong && !earlier->isWrong)) frame.calls[task->id] = {input, reply, isWrong};
    return reply.answer;
}

/// The hardware does these itself, so they are tried on what is picked.
void LabFrameMaker::tryHardwareTasks(LabFrame& frame, const Pipeline& pipeline, const Focus& focus) {
    const Mat4 clipFromGl = perspectiveClipFromGlClip(lab_.rules.convention);
    const Vec4 clip = clipFromGl * trace(pipeline, focus.object, focus.point).glClip;
    if (clip.w != 0) ask(frame, "divide", numbersOf(clip));

    const Mat4 model = pipeline.matrixOf(Arrow::Model, focus.object);
    if (focus.triangle >= 0) {
        const auto corners = focus.object->mesh->triangle(static_cast<size_t>(focus.triangle),
                                                          clipFromGl * pipeline.glClipFromWorld() * model);
        ask(frame, kClipTask, concatenated({numbersOf(corners[0]), numbersOf(corners[1])}));
    }
    ask(frame, kShaderTask,
        concatenated({numbersOf(model), numbersOf(pipeline.viewFromWorld), numbersOf(pipeline.glClipFromView()),
                      numbersOf(asPoint(Vec3(focus.point)))}));
}

LabFrame LabFrameMaker::frameOf(Pipeline pipeline, const Pick& pick) {
    LabFrame frame;
    substitute(pipeline,
               {.taskNamed = [&](std::string_view id) { return lab_.taskNamed(id); },
                .answer = [&](const Task& task, const Numbers& input) { return ask(frame, task.id, input); }});
    tryHardwareTasks(frame, pipeline, focusOf(pipeline, pick));
    frame.pipeline = std::make_shared<const Pipeline>(std::move(pipeline));

    const LabFrame::Call* shader = frame.callOf(kShaderTask);
    if (shader && shader->isWrong) frame.shader = withLoopsGuarded(readSource(files_, lab_.pathOf(kShaderFile)));
    const std::string output = run_.takeOutput();
    if (!output.empty()) lastOutput_ = output;
    frame.output = lastOutput_;
    return frame;
}

} // namespace clipspace
