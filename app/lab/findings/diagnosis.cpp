#include "lab/findings/diagnosis.h"

#include "lab/findings/cell_findings.h"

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
    // From the last, since a random input rules out a wrong guess sooner than an easy one.
    return std::all_of(attempts.rbegin(), attempts.rend(), [&](const Attempt& attempt) {
        const Answer flawed = task.compute(attempt.input, flaws);
        if (!flaws.has(Mistake::DividedBeforeClipping)) return task.rules.accepts(attempt.answer, flawed);
        return task.rules.accepts(withEndsDivided(attempt.answer), withEndsDivided(flawed));
    });
}

/// Whether any cell that the flaw spoils by itself is wrong in the answers. If none is, another flaw has undone it, and
/// to name it would send the student to a cell that is right.
bool stillShows(const Task& task, const Flaw& flaw, std::vector<Attempt> attempts, const std::vector<size_t>& wrong) {
    for (Attempt& attempt : attempts) attempt.answer = task.compute(attempt.input, {{flaw}});
    return anyOf(wrongCellsOf(task, attempts), [&](size_t cell) { return contains(wrong, cell); });
}

Flaws pairBehind(const Task& task, const std::vector<Attempt>& attempts) {
    const std::vector<size_t> wrong = wrongCellsOf(task, attempts);
    if (wrong.size() == 1) return {}; // That is one slip.

    // An uninverted camera changes the whole matrix, so anything paired with it would be a guess.
    std::vector<Flaw> pairable = task.flaws;
    std::erase_if(pairable, [&](const Flaw& flaw) {
        return flaw.mistake == Mistake::CameraNotInverted || !stillShows(task, flaw, attempts, wrong);
    });
    for (size_t i = 0; i < pairable.size(); ++i) {
        for (size_t j = i + 1; j < pairable.size(); ++j) {
            if (pairable[i].mistake == pairable[j].mistake) continue;
            for (const Flaws& pair : {Flaws{{pairable[i], pairable[j]}}, Flaws{{pairable[j], pairable[i]}}}) {
                if (explains(task, pair, attempts)) return pair;
            }
        }
    }
    return {};
}

} // namespace

Flaws diagnose(const Task& task, const std::vector<Attempt>& attempts) {
    if (explains(task, {}, attempts)) return {};
    for (const Flaw& flaw : task.flaws) {
        if (explains(task, {{flaw}}, attempts)) return {{flaw}};
    }
    return pairBehind(task, attempts);
}

} // namespace clipspace
