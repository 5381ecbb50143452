#include "workspace/document.h"

#include "lab/substitution/substitute.h"
#include "scene/builtin_meshes.h"

namespace clipspace {
namespace {

/// Ids last only as long as a scene is open, so a reloaded scene's object is found by its name.
Id counterpart(const Scene& before, Id id, const Scene& after) {
    const Object* old = findObject(before, id);
    if (!old || old->name.empty()) return id;
    const Object* found = findObjectNamed(after, old->name);
    return found ? found->id : id;
}

bool holdSameObjects(const Pipeline& first, const Pipeline& second) {
    const auto same = [](const PlacedObject& a, const PlacedObject& b) { return a.id == b.id && a.mesh == b.mesh; };
    return std::equal(first.objects.begin(), first.objects.end(), second.objects.begin(), second.objects.end(), same);
}

} // namespace

Document::Document(LoadedDocument source) : history_(source.scene) {
    open(std::move(source));
    evaluate();
}

void Document::evaluate() {
    evaluateScene();
    choosePipeline();
    // While the last good picture is kept, it may hold other objects than the scene does.
    if (faults_.empty() || !hasHadAnswer_) repairSelection(view, scene);
    if (evaluatedPick_ != view.pick) focus_ = focusOf(pipeline(), view.pick);
    evaluatedPick_ = view.pick;
}

void Document::evaluateScene() {
    const bool wasEdited = evaluatedScene_ != scene;
    const bool timeMoved = evaluatedTime_ != view.time;
    if (!wasEdited && !timeMoved) return;
    if (wasEdited) evaluatedScene_ = scene;
    evaluatedTime_ = view.time;
    evaluator_.reset();
    if (!wasEdited && !usesTime_) return;

    Pipeline fresh = pipelineOf(scene, view.time);
    faults_ = fresh.faults;
    usesTime_ = fresh.usesTime;
    if (!faults_.empty() && hasHadAnswer_) return;
    hasHadAnswer_ = faults_.empty();
    own_ = std::make_shared<const Pipeline>(std::move(fresh));
}

void Document::choosePipeline() {
    const auto& chosen = standIn_ && holdSameObjects(*standIn_, *own_) ? standIn_ : own_;
    if (chosen == shown_) return;
    shown_ = chosen;
    ++revision_;
    evaluatedPick_.reset();
    problemsOf_.reset();
}

Pipeline Document::pipelineOf(const Scene& other, double time) {
    forEachObject(other.objects, [&](const Object& object) {
        if (object.mesh.empty() || source_.meshes.contains(object.mesh)) return;
        if (MeshPtr mesh = builtInMesh(object.mesh)) source_.meshes[object.mesh] = std::move(mesh);
    });
    return evaluateWithMistakes(other, source_.meshes, time);
}

const std::vector<Problem>& Document::problems() const {
    if (problemsOf_ == view.selected) return problems_;
    problemsOf_ = view.selected;
    problems_.clear();
    const int copy = view.selected == view.pick.object ? view.pick.copy : 0;
    if (const PlacedObject* object = pipeline().find(view.selected, copy)) problems_ = problemsOf(pipeline(), *object);
    return problems_;
}

Evaluation Document::valueOf(const Number& number) const {
    if (number.isLiteral()) return {number.literal};
    if (number.isAuto()) return {pipeline().viewport.width / pipeline().viewport.height};
    if (!evaluator_) evaluator_ = std::make_unique<Evaluator>(variablesOf(scene, view.time));
    return evaluator_->evaluate(number.expression);
}

void Document::undo() {
    endGesture();
    scene = history_.undo();
}

void Document::redo() {
    endGesture();
    scene = history_.redo();
}

void Document::reset() {
    endGesture();
    scene = source_.scene;
    view = source_.view;
    endGesture();
}

void Document::open(LoadedDocument source) {
    source_ = std::move(source);
    isRecovered_ = false;
    startFrom(source_.scene, source_.view);
}

void Document::startFrom(const Scene& newScene, const ViewState& newView) {
    scene = newScene;
    view = newView;
    history_ = History(scene);
    evaluatedScene_.reset();
    hasHadAnswer_ = false;
}

void Document::reload(LoadedDocument source) {
    view.selected = counterpart(scene, view.selected, source.scene);
    view.pick.object = counterpart(scene, view.pick.object, source.scene);
    source.meshes.merge(source_.meshes); // Undo may bring back an object that needs one.
    source_ = std::move(source);
    scene = source_.scene;
    endGesture();
    evaluatedScene_.reset();
}

void Document::setMesh(const std::string& name, MeshPtr mesh) {
    source_.meshes[name] = std::move(mesh);
    evaluatedScene_.reset();
}

bool Document::hasUnsavedChanges() const {
    const bool isScratch = source_.lesson || source_.kind == LoadedDocument::Kind::Lab;
    return !isScratch && (isRecovered_ || scene != source_.scene);
}

void Document::markSaved(const Path& path) {
    source_.kind = LoadedDocument::Kind::Scene;
    source_.lesson.reset();
    source_.name = textOf(path);
    source_.path = path;
    source_.scene = scene;
    source_.view = view;
    source_.hadComments = false;
    isRecovered_ = false;
}

} // namespace clipspace
