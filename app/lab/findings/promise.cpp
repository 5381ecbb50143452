#include "lab/findings/promise.h"

#include "lab/findings/promise_trial.h"

#include <map>

namespace clipspace {

Promise brokenPromise(const Task& task, const Attempt& attempt) {
    using TryPromises = void (*)(PromiseTrial&);
    static const std::map<std::string_view, TryPromises> kPromisesOfTasks{
        {"translate", tryAffinePromises},  {"scale", tryAffinePromises},       {"model", tryAffinePromises},
        {"rotate_x", tryTurnPromises},     {"rotate_y", tryTurnPromises},      {"rotate_z", tryTurnPromises},
        {"rotate_axis", tryTurnPromises},  {"look_at", tryViewPromises},       {"normal_matrix", tryNormalPromises},
        {"ortho", tryProjectionPromises},  {"frustum", tryProjectionPromises}, {"perspective", tryProjectionPromises},
        {"viewport", tryViewportPromises}, {kClipTask, tryClippingPromises},
    };

    PromiseTrial trial(task, attempt);
    if (const auto promises = kPromisesOfTasks.find(task.id); promises != kPromisesOfTasks.end()) {
        promises->second(trial);
    } else if (task.returnsMatrix()) {
        tryProductPromises(trial);
    } else {
        tryNumberPromises(trial);
    }
    return trial.broken();
}

} // namespace clipspace
