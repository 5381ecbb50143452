// What a student's functions make of one frame.
#pragma once

#include "lab/checking/check.h"
#include "scene/view_state.h"

namespace clipspace {

struct LabFrame {
    struct Call {
        Numbers input;
        Reply reply;
        bool isWrong = false;
    };
    std::shared_ptr<const Pipeline> pipeline;
    std::map<std::string, Call, std::less<>>
        calls;          ///< For each task that the scene uses: its first wrong call, or else its first.
    std::string shader; ///< Their vertex shader, where it runs and is wrong.
    std::string output;

    /// Null if the scene does not use the task.
    const Call* callOf(std::string_view task) const {
        const auto call = calls.find(task);
        return call == calls.end() ? nullptr : &call->second;
    }
};

/// Puts a student's answers into pipelines, for as long as one build of their files lasts.
class LabFrameMaker {
public:
    LabFrameMaker(const Lab& lab, LabRun& run, const Files& files) : lab_(lab), run_(run), files_(files) {}
    /// Throws only Cancelled.
    LabFrame frameOf(Pipeline pipeline, const Pick& pick);

private:
    Answer ask(LabFrame& frame, std::string_view id, const Numbers& input);
    void tryHardwareTasks(LabFrame& frame, const Pipeline& pipeline, const Focus& focus);

    const Lab& lab_;
    LabRun& run_;
    const Files& files_;
    std::map<std::string, Reply> broken_; ///< A crash or a time-out is not tried again for every frame.
    std::string lastOutput_;              ///< A traceback is printed once, and must outlast the next drag.
};

} // namespace clipspace
