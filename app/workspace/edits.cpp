#include "workspace/edits.h"

#include "workspace/workspace.h"

namespace clipspace {

void Edits::editObject(Id id, std::function<void(Object&)> change) {
    edit([id, apply = std::move(change)](Draft& draft) {
        if (Object* object = findObject(draft.scene, id)) apply(*object);
    });
}

void Edits::editStep(Id id, std::function<void(SceneStep&)> change) {
    edit([id, apply = std::move(change)](Draft& draft) {
        if (SceneStep* step = findStep(draft.scene, id)) apply(*step);
    });
}

void Edits::editParameter(std::string name, std::function<void(Parameter&)> change) {
    edit([wanted = std::move(name), apply = std::move(change)](Draft& draft) {
        if (Parameter* parameter = findParameter(draft.scene, wanted)) apply(*parameter);
    });
}

void Edits::select(Id object) {
    edit([object](Draft& draft) { clipspace::select(draft.view, draft.scene, object); });
}

void Edits::pick(const Pick& picked) {
    select(picked.object);
    set(&ViewState::pick, picked);
}

void Edits::glideTo(double stage) {
    deeds_.emplace_back([stage](Workspace& workspace) { workspace.animator.glideTo(stage); });
}

void Edits::easeObserver() {
    deeds_.emplace_back([](Workspace& workspace) { workspace.observer.ease(); });
}

void Edits::refitObserver(Space space) {
    edit([space](Draft& draft) { draft.view.viewpointAt(space) = {}; });
    easeObserver();
}

void Edits::moveObserver(const ObserverCamera& from, const Orbit& to) {
    edit([from, to](Draft& draft) { clipspace::moveObserver(draft.view, draft.pipeline, from, to); });
    deeds_.emplace_back([](Workspace& workspace) { workspace.observer.stopEasing(); });
}

void Edits::resizeObserver(const Vec2& size) {
    deeds_.emplace_back([size](Workspace& workspace) { workspace.observer.resize(size); });
}

void Edits::resizeTree(int rows) {
    deeds_.emplace_back([rows](Workspace& workspace) { workspace.settings.treeRows = rows; });
}

void Edits::selectTask(std::string id) {
    deeds_.emplace_back([chosen = std::move(id)](Workspace& workspace) {
        if (workspace.lab) workspace.lab->selected = chosen;
    });
}

void Edits::goToStep(size_t index) {
    deeds_.emplace_back([index](Workspace& workspace) { workspace.player.goTo(index); });
    easeObserver();
}

void Edits::choose(size_t choice) {
    deeds_.emplace_back([choice](Workspace& workspace) { workspace.player.choose(choice); });
    easeObserver();
}

void Edits::askForParameter(const Parameter& suggestion) {
    deeds_.emplace_back([suggestion](Workspace& workspace) { workspace.prompt = NewParameterPrompt{suggestion}; });
}

void Edits::showError(std::string text) {
    edit([error = std::move(text)](Draft& draft) { draft.notices.error(error); });
}

void Edits::copy(std::string text, const std::string& what) {
    deeds_.emplace_back([copied = std::move(text), what](Workspace& workspace) {
        workspace.host.setClipboardText(copied);
        workspace.notices.news("Copied " + what + ".");
    });
}

void Edits::showMore(bool isShown) {
    deeds_.emplace_back([isShown](Workspace& workspace) { workspace.player.showsMore = isShown; });
}

} // namespace clipspace
