#include "workspace/page_matching.h"

#include "io/scene_json.h"

#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

using Matches = std::map<size_t, size_t>;

/// Pairs steps that are not yet paired and have the same mark, the nearest first.
void matchBy(const std::function<std::string(const LessonStep&)>& markOf, const Lesson& before, const Lesson& after,
             Matches& matches) {
    std::map<size_t, std::string> unmatched;
    for (size_t page = 1; page < after.pageCount(); ++page) unmatched[page] = markOf(after.page(page));
    for (const auto& [oldPage, newPage] : matches) unmatched.erase(newPage);

    for (size_t page = 1; page < before.pageCount(); ++page) {
        if (matches.contains(page)) continue;
        const std::string mark = markOf(before.page(page));
        const auto distanceTo = [page](size_t other) { return std::max(other, page) - std::min(other, page); };
        std::optional<size_t> nearest;
        for (const auto& [other, otherMark] : unmatched) {
            if (otherMark == mark && (!nearest || distanceTo(other) < distanceTo(*nearest))) nearest = other;
        }
        if (!nearest) continue;
        matches[page] = *nearest;
        unmatched.erase(*nearest);
    }
}

} // namespace

std::map<size_t, size_t> matchPages(const LoadedDocument& before, const LoadedDocument& after) {
    Matches matches{{0, 0}};
    if (!before.lesson || !after.lesson) return matches;

    // The surest likeness comes first.
    const auto words = [](const LessonStep& step) { return step.title + "\n" + step.text; };
    const auto scene = [](const LessonStep& step) { return sceneToJson(step.scene, {}).dump(); };
    matchBy([&](const LessonStep& step) { return words(step) + scene(step); }, *before.lesson, *after.lesson, matches);
    matchBy(words, *before.lesson, *after.lesson, matches);
    matchBy(&LessonStep::title, *before.lesson, *after.lesson, matches);
    matchBy(scene, *before.lesson, *after.lesson, matches);
    return matches;
}

} // namespace clipspace
