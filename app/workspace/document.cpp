#include "workspace/document.h"

#include "lab/substitution/substitute.h"
#include "scene/builtin_meshes.h"
#include "workspace/page_matching.h"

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

Document::Document(LoadedDocument source) {
    open(std::move(source));
    evaluate();
}

void Document::evaluate() {
    evaluateScene();
    choosePipeline();
    const bool keepsLastPicture = !faults_.empty() && hasHadAnswer_;
    if (!keepsLastPicture) repairSelection(view, scene);
    // That picture may hold other objects than the scene does, and the pick stays with the picture.
    if (keepsLastPicture && evaluatedPick_ && !pipeline().find(view.pick.object)) view.pick = *evaluatedPick_;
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
    const int copy = view.selected == view.pick.object ? view.pick.copy : 0;
    const PlacedObject* object = pipeline().find(view.selected, copy);
    problems_ = object ? problemsOf(pipeline(), *object) : std::vector<Problem>();
    remedies_ = problems_.empty() ? std::vector<Remedy>() : remediesFor(scene, pipeline(), *object);
    return problems_;
}

const std::vector<Remedy>& Document::remedies() const {
    problems();
    return remedies_;
}

Evaluation Document::valueOf(const Number& number) const {
    if (number.isLiteral()) return {number.literal};
    if (number.isAuto()) return {pipeline().viewport.width / pipeline().viewport.height};
    if (!evaluator_) evaluator_ = std::make_unique<Evaluator>(variablesOf(scene, view.time));
    return evaluator_->evaluate(number.expression);
}

bool Document::endGesture() {
    if (isInTransit) return false;
    const bool hasChanged = history().commit(scene);
    history().noteView(view);
    return hasChanged;
}

void Document::undo() {
    endGesture();
    returnTo(history().undo());
}

void Document::redo() {
    endGesture();
    returnTo(history().redo());
}

/// An object that comes back is picked again if it was, and if it takes the place of the picked one, seen as it was.
void Document::returnTo(const Scene& other) {
    const ViewState& itsView = history().view();
    if (findObject(other, itsView.pick.object) && !findObject(scene, itsView.pick.object)) {
        if (!findObject(other, view.pick.object)) view.viewpoints = itsView.viewpoints;
        view.pick = itsView.pick;
        view.selected = itsView.selected;
    }
    scene = other;
}

void Document::reset() {
    resetTo(savedScene(source_, page_));
    view = savedView(source_, page_);
}

void Document::resetTo(const Scene& earlier) {
    endGesture();
    isInTransit = false;
    scene = earlier;
    history().commitReset(scene);
}

void Document::turnTo(size_t page) {
    endGesture();
    isInTransit = false;

    page_ = page;
    scene = history().current();
    view = scene == savedScene(source_, page) ? savedView(source_, page) : history().view();
    evaluatedScene_.reset();
    hasHadAnswer_ = false;
}

void Document::open(LoadedDocument source) {
    source_ = std::move(source);
    drafts_.clear();
    page_ = source_.lesson ? source_.step.value_or(0) + 1 : 0;
    drafts_.of(page_, source_);
    scene = source_.scene;
    view = source_.view;
    isInTransit = false;
    isRecovered_ = false;
    evaluatedScene_.reset();
    hasHadAnswer_ = false;
}

/// The drafts have followed it already.
void Document::takeSource(LoadedDocument source) {
    source.meshes.merge(source_.meshes); // Undo may bring back an object that needs one.
    source_ = std::move(source);
    page_ = source_.lesson ? std::min(page_, source_.lesson->steps.size()) : 0;

    const Scene& newScene = history().current();
    view.selected = counterpart(scene, view.selected, newScene);
    view.pick.object = counterpart(scene, view.pick.object, newScene);
    scene = newScene;
    isInTransit = false;
    evaluatedScene_.reset();
}

bool Document::reload(const LoadedDocument& source) {
    endGesture();
    if (isRecovered_) return false;
    const std::map<size_t, size_t> homes = matchPages(source_, source);
    if (!drafts_.followReload(unsavedWork(), source_, source)) return false;
    if (homes.contains(page_)) page_ = homes.at(page_);
    takeSource(source);
    return true;
}

void Document::rejoinOrigin(LoadedDocument origin) {
    if (!unsavedWork().empty() || !drafts_.takeRecovered(source_, origin)) return;
    origin.hadComments = true; // The file may have changed since the crash, so saving keeps a copy.
    takeSource(std::move(origin));
    isRecovered_ = false;
    if (const std::vector<Drafts::Unsaved> work = unsavedWork(); !work.empty()) turnTo(work.back().page);
}

void Document::setMesh(const std::string& name, MeshPtr mesh) {
    source_.meshes[name] = std::move(mesh);
    source_.model.reset(); // It would keep the old mesh in memory.
    evaluatedScene_.reset();
}

std::vector<Drafts::Unsaved> Document::unsavedWork() const {
    return drafts_.unsaved(source_, page_, isInTransit ? drafts_.at(page_).current() : scene);
}

SceneAndView Document::withItsView(const Drafts::Unsaved& work) const {
    return {*work.scene, work.page == page_ && !isInTransit ? view : drafts_.at(work.page).view()};
}

LessonChanges Document::lessonChanges() const {
    LessonChanges changes;
    for (const Drafts::Unsaved& work : unsavedWork()) {
        if (!work.isPutAside) changes.pages[work.page] = withItsView(work);
    }
    return changes;
}

void Document::markSaved(LoadedDocument lesson) {
    endGesture();
    drafts_.followSave(lesson);
    takeSource(std::move(lesson));
    isRecovered_ = false;
}

void Document::markSaved(const Path& path) {
    endGesture();
    const History kept = history();
    drafts_.clear();
    page_ = 0;
    source_.kind = LoadedDocument::Kind::Scene;
    source_.lesson.reset();
    source_.name = textOf(path);
    source_.path = path;
    source_.scene = scene;
    source_.view = view;
    source_.hadComments = false;
    history() = kept;
    history().forgetPutAside();
    isRecovered_ = false;
}

} // namespace clipspace
