#include "workspace/workspace.h"

#include "scene/builtin_meshes.h"

namespace clipspace {
namespace {

/// Ids last only as long as a scene is open, so a reloaded scene's object is found by its name.
Id counterpart(const Scene& before, Id id, const Scene& after) {
    const Object* old = findObject(before, id);
    const Object* found = old && !old->name.empty() ? findObjectNamed(after, old->name) : nullptr;
    return found ? found->id : id;
}

} // namespace

Workspace::Workspace(LoadedDocument document) : history_(document.scene) {
    open(std::move(document));
}

void Workspace::open(LoadedDocument document) {
    document_ = std::move(document);
    recovered_ = false;
    startFrom(document_.scene, document_.view);
}

void Workspace::startFrom(const Scene& newScene, const ViewState& newView) {
    scene = newScene;
    view = newView;
    history_ = History(scene);
    evaluated_.reset();
    hasPipeline_ = false;
    refresh();
}

void Workspace::reload(LoadedDocument document) {
    view.selected = counterpart(scene, view.selected, document.scene);
    view.pick.object = counterpart(scene, view.pick.object, document.scene);
    document.meshes.merge(document_.meshes); // Undo may bring back an object that needs one.
    document_ = std::move(document);
    scene = document_.scene;
    endGesture();
    evaluated_.reset();
    refresh();
}

void Workspace::refresh() {
    const bool timeMoved = evaluatedTime_ != view.time;
    const bool edited = !evaluated_ || *evaluated_ != scene;
    if (edited) {
        evaluated_ = scene;
        forEachObject(scene.objects, [&](const Object& object) {
            if (!object.mesh.empty() && !document_.meshes.contains(object.mesh) && isBuiltInMesh(object.mesh))
                document_.meshes[object.mesh] = builtInMesh(object.mesh);
        });
    }
    if (edited || timeMoved) evaluator_.reset();
    evaluatedTime_ = view.time;
    if (edited || (timeMoved && usesTime_)) {
        Pipeline fresh = evaluate(scene, document_.meshes, view.time);
        faults_ = fresh.faults;
        usesTime_ = fresh.usesTime;
        if (faults_.empty() || !hasPipeline_) {
            hasPipeline_ = faults_.empty();
            if (rewriter_) rewriter_(fresh);
            pipeline_ = std::move(fresh);
            ++revision_;
            focused_.reset();
            problems_.reset();
        }
    }
    if (faults_.empty() || !hasPipeline_) repairSelection(view, pipeline_);
    if (focused_ != view.pick) focus_ = focusOf(pipeline_, view.pick);
    focused_ = view.pick;
}

const std::vector<Problem>& Workspace::problems() {
    if (!problems_ || problems_->first != view.selected) {
        const PlacedObject* object =
            pipeline_.find(view.selected, view.selected == view.pick.object ? view.pick.copy : 0);
        problems_ = {view.selected, object ? problemsOf(pipeline_, *object) : std::vector<Problem>()};
    }
    return problems_->second;
}

Evaluation Workspace::valueOf(const Number& number) {
    if (number.isLiteral()) return {number.literal};
    if (number.expression == kAuto) return {pipeline_.viewport.width / pipeline_.viewport.height};
    if (!evaluator_) evaluator_ = std::make_unique<Evaluator>(variablesOf(scene, view.time));
    return evaluator_->evaluate(number.expression);
}

void Workspace::undo() {
    endGesture();
    scene = history_.undo();
}

void Workspace::redo() {
    endGesture();
    scene = history_.redo();
}

void Workspace::reset() {
    endGesture();
    scene = document_.scene;
    view = document_.view;
    endGesture();
}

void Workspace::setMesh(const std::string& name, MeshPtr mesh) {
    document_.meshes[name] = std::move(mesh);
    evaluated_.reset();
}

void Workspace::markSaved(const Path& path) {
    document_.kind = LoadedDocument::Kind::Scene;
    document_.lesson.reset();
    document_.name = textOf(path);
    document_.path = path;
    document_.scene = scene;
    document_.view = view;
    document_.hadComments = false;
    recovered_ = false;
}

void Workspace::setRewriter(std::function<void(Pipeline&)> rewriter) {
    rewriter_ = std::move(rewriter);
    evaluated_.reset();
}

} // namespace clipspace
