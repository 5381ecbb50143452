#include "workspace/drafts.h"

#include "io/scene_json.h"
#include "slides/slide.h"
#include "workspace/page_matching.h"
#include "workspace/prompts.h"

#include <nlohmann/json.hpp>

#include <utility>

namespace clipspace {
namespace {

/// Else an author who tried their own challenge would save its answer as its start.
bool onlyTriesChallenge(const Scene& scene, const LessonStep& step) {
    if (!slideOf(step).challenge) return false;
    Scene untried = scene;
    for (Parameter& parameter : untried.parameters) {
        if (const Parameter* saved = findParameter(step.scene, parameter.name)) parameter.value = saved->value;
    }
    return untried == step.scene;
}

/// In what is built in, dragging the numbers is only trying things out. Adding something is work.
bool isWork(const Scene& scene, const LoadedDocument& source, size_t page) {
    const Scene& saved = savedScene(source, page);
    const bool isForTrying = source.kind == LoadedDocument::Kind::Lab || (source.lesson && source.path.empty());
    if (isForTrying) return scene.lastId != saved.lastId || scene.parameters.size() > saved.parameters.size();
    return scene != saved && !(source.lesson && onlyTriesChallenge(scene, source.lesson->page(page)));
}

void takeAsSaved(History& history, const Scene& saved) {
    history.commit(saved);
    history.forgetPutAside();
}

/// Ids differ from one reading of a file to the next, and do not count.
bool holdTheSame(const Scene& first, const Scene& second) {
    return sceneToJson(first, {}) == sceneToJson(second, {});
}

} // namespace

const Scene& savedScene(const LoadedDocument& source, size_t page) {
    return source.lesson ? source.lesson->page(page).scene : source.scene;
}

const ViewState& savedView(const LoadedDocument& source, size_t page) {
    return source.lesson ? source.lesson->page(page).view : source.view;
}

History& Drafts::of(size_t page, const LoadedDocument& source) {
    if (!pages_.contains(page)) pages_.emplace(page, History(savedScene(source, page), savedView(source, page)));
    return pages_.at(page);
}

std::vector<Drafts::Unsaved> Drafts::unsaved(const LoadedDocument& source, size_t openPage, const Scene& live) const {
    std::vector<Unsaved> found;
    for (const auto& [number, page] : pages_) {
        const Scene& scene = number == openPage ? live : page.current();
        const Scene* aside = page.putAside();
        if (isWork(scene, source, number)) {
            found.push_back({number, &scene, false});
        } else if (aside && isWork(*aside, source, number)) {
            found.push_back({number, aside, true});
        }
    }
    return found;
}

bool Drafts::followReload(const std::vector<Unsaved>& kept, const LoadedDocument& before, const LoadedDocument& after) {
    const std::map<size_t, size_t> homes = matchPages(before, after);
    std::set<size_t> keptPages;
    for (const Unsaved& work : kept) {
        const auto home = homes.find(work.page);
        if (home == homes.end() || !holdTheSame(savedScene(before, work.page), savedScene(after, home->second))) {
            return false;
        }
        keptPages.insert(work.page);
    }

    std::map<size_t, History> moved;
    for (const auto& [oldPage, newPage] : homes) {
        if (!pages_.contains(oldPage)) continue;
        History page = pages_.at(oldPage);
        if (!keptPages.contains(oldPage)) takeAsSaved(page, savedScene(after, newPage));
        moved.emplace(newPage, std::move(page));
    }
    pages_ = std::move(moved);
    return true;
}

bool Drafts::takeRecovered(const LoadedDocument& recovered, const LoadedDocument& origin) {
    const std::map<size_t, size_t> homes = matchPages(recovered, origin);
    if (homes.size() != (recovered.lesson ? recovered.lesson->pageCount() : 1)) return false;

    pages_.clear();
    for (const auto& [oldPage, newPage] : homes) {
        if (holdTheSame(savedScene(recovered, oldPage), savedScene(origin, newPage))) continue;
        History& page = of(newPage, origin);
        page.commit(savedScene(recovered, oldPage));
        page.noteView(savedView(recovered, oldPage));
    }
    return true;
}

void Drafts::followSave(const LoadedDocument& after) {
    for (auto& [number, page] : pages_) takeAsSaved(page, savedScene(after, number));
}

} // namespace clipspace
