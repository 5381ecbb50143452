#include "workspace/drafts.h"

#include "io/scene_json.h"

#include <nlohmann/json.hpp>

#include <utility>

namespace clipspace {
namespace {

size_t pageCountOf(const LoadedDocument& source) {
    return source.lesson ? source.lesson->pageCount() : 1;
}

/// In what is built in, dragging the numbers is only trying things out. Adding something is work.
bool isWork(const Scene& scene, const LoadedDocument& source, size_t page) {
    const Scene& saved = savedScene(source, page);
    const bool isForTrying = source.kind == LoadedDocument::Kind::Lab || (source.lesson && source.path.empty());
    if (isForTrying) return scene.lastId != saved.lastId || scene.parameters.size() > saved.parameters.size();
    return scene != saved;
}

/// The page of `after` that is the same as this one of `before`, and the nearest of several.
std::optional<size_t> samePageIn(const LoadedDocument& after, const LoadedDocument& before, size_t page) {
    const auto titleOf = [](const LoadedDocument& source, size_t number) {
        return source.lesson ? source.lesson->page(number).title : "";
    };
    const Json scene = sceneToJson(savedScene(before, page), {});
    std::optional<size_t> best;
    std::pair<bool, size_t> bestDistance;
    for (size_t other = 0; other < pageCountOf(after); ++other) {
        if ((other == 0) != (page == 0) || sceneToJson(savedScene(after, other), {}) != scene) continue;
        const std::pair distance(titleOf(after, other) != titleOf(before, page),
                                 std::max(other, page) - std::min(other, page));
        if (best && distance >= bestDistance) continue;
        best = other;
        bestDistance = distance;
    }
    return best;
}

} // namespace

const Scene& savedScene(const LoadedDocument& source, size_t page) {
    return source.lesson ? source.lesson->page(page).scene : source.scene;
}

const ViewState& savedView(const LoadedDocument& source, size_t page) {
    return source.lesson ? source.lesson->page(page).view : source.view;
}

Drafts::Page& Drafts::of(size_t page, const LoadedDocument& source) {
    if (!pages_.contains(page)) pages_.emplace(page, Page{History(savedScene(source, page)), savedView(source, page)});
    return pages_.at(page);
}

std::vector<Drafts::Unsaved> Drafts::unsaved(const LoadedDocument& source, size_t openPage, const Scene& live) const {
    std::vector<Unsaved> found;
    for (const auto& [number, page] : pages_) {
        const Scene& scene = number == openPage ? live : page.history.current();
        const Scene* aside = page.history.putAside();
        if (isWork(scene, source, number)) {
            found.push_back({number, &scene, false});
        } else if (aside && isWork(*aside, source, number)) {
            found.push_back({number, aside, true});
        }
    }
    return found;
}

bool Drafts::followReload(const std::vector<Unsaved>& kept, const LoadedDocument& before, const LoadedDocument& after) {
    std::map<size_t, Page> moved;
    for (const Unsaved& work : kept) {
        const std::optional<size_t> home = samePageIn(after, before, work.page);
        if (!home || moved.contains(*home)) return false;
        moved.emplace(*home, pages_.at(work.page));
    }
    followSave(after);
    moved.merge(pages_);
    pages_ = std::move(moved);
    return true;
}

void Drafts::followSave(const LoadedDocument& after) {
    std::erase_if(pages_, [&](const auto& entry) { return entry.first >= pageCountOf(after); });
    for (auto& [number, page] : pages_) {
        page.history.commit(savedScene(after, number));
        page.history.forgetPutAside();
    }
}

} // namespace clipspace
