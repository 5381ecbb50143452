#include "lab/tasks/diagnosis.h"

namespace clipspace {

namespace {

/// Code that has divided may return its points with any w.
Answer withEndsDivided(Answer segment) {
    if (!segment || segment->size() != 8) return segment;
    const Vec4 a = vec4At(*segment, 0);
    const Vec4 b = vec4At(*segment, 4);
    return concatenated({numbersOf(a / a.w), numbersOf(b / b.w)});
}

bool explains(const Task& task, const Flaws& flaws, const std::vector<Attempt>& attempts) {
    const bool divides = flaws.has(Mistake::DividedBeforeClipping);
    return std::all_of(attempts.begin(), attempts.end(), [&](const Attempt& attempt) {
        return answerPasses(divides ? withEndsDivided(attempt.answer) : attempt.answer,
                            task.compute(attempt.input, flaws));
    });
}

} // namespace

std::vector<Mistake> diagnose(const Task& task, const std::vector<Attempt>& attempts) {
    if (explains(task, {}, attempts)) return {};
    for (const Flaw& flaw : task.flaws) {
        if (explains(task, {{flaw}}, attempts)) return {flaw.mistake};
    }

    // It changes the whole matrix, so anything paired with it would be a guess.
    std::vector<Flaw> pairable = task.flaws;
    std::erase_if(pairable, [](const Flaw& flaw) { return flaw.mistake == Mistake::CameraNotInverted; });
    for (size_t i = 0; i < pairable.size(); ++i) {
        for (size_t j = i + 1; j < pairable.size(); ++j) {
            const Flaw& first = pairable[i];
            const Flaw& second = pairable[j];
            if (first.mistake == second.mistake) continue;
            if (explains(task, {{first, second}}, attempts) || explains(task, {{second, first}}, attempts)) {
                return {first.mistake, second.mistake};
            }
        }
    }
    return {};
}

} // namespace clipspace
