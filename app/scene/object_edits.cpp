#include "scene/object_edits.h"

#include "base/input_error.h"
#include "math/number_text.h"
#include "math/step_kinds.h"

#include <set>

namespace clipspace {
namespace {

std::vector<Object>& childrenOf(Scene& scene, Id parent) {
    Object* object = findObject(scene, parent);
    return object ? object->children : scene.objects;
}

std::vector<Object>& siblingsOf(Scene& scene, Id id) {
    const auto path = pathTo(scene, id);
    return childrenOf(scene, path.size() > 1 ? path[path.size() - 2]->id : 0);
}

auto placeAmong(std::vector<Object>& objects, Id id) {
    return std::find_if(objects.begin(), objects.end(), [&](const Object& object) { return object.id == id; });
}

size_t depthOf(const std::vector<Object>& objects) {
    size_t depth = 0;
    for (const Object& object : objects) depth = std::max(depth, 1 + depthOf(object.children));
    return depth;
}

/// Keeps the edited scene only if it could be saved and opened again.
void keepIfWithinLimits(Scene& scene, Scene edited) {
    if (countObjects(edited.objects) > kMostObjects) throw InputError("A scene holds at most 100,000 objects.");
    if (depthOf(edited.objects) > kDeepestNesting) throw InputError("Objects nest at most 256 deep.");
    scene = std::move(edited);
}

/// "wheel", for "wheel 2".
std::string withoutNumber(const std::string& name) {
    const size_t space = name.find_last_not_of("0123456789");
    const bool endsInNumber = space != std::string::npos && space + 1 < name.size() && name[space] == ' ';
    return endsInNumber ? name.substr(0, space) : name;
}

std::string unusedName(const Scene& scene, const std::string& wanted) {
    std::set<std::string> taken;
    forEachObject(scene.objects, [&](const Object& object) { taken.insert(object.name); });
    std::string name = wanted;
    for (int number = 2; taken.contains(name); ++number) name = withoutNumber(wanted) + " " + std::to_string(number);
    return name;
}

void giveNewIds(Scene& scene, Object& object) {
    object.id = scene.newId();
    for (SceneStep& step : object.transform) step.id = scene.newId();
    for (Mark& mark : object.marks) mark.id = scene.newId();
    for (Object& child : object.children) giveNewIds(scene, child);
}

} // namespace

size_t countObjects(const std::vector<Object>& objects) {
    double count = 0;
    for (const Object& object : objects) {
        const Vec3 copies(object.repeat.count);
        count += copies.x * copies.y * copies.z * static_cast<double>(1 + countObjects(object.children));
    }
    return static_cast<size_t>(std::min(count, kMostObjects + 1.0));
}

Steps usualSteps() {
    const auto initial = [](const StepKind& kind) { return stepWithoutId({&kind, initialValues(kind)}); };
    return {initial(kinds::translate()), initial(kinds::rotateY()), initial(kinds::scale())};
}

Id insertObject(Scene& scene, Id parent, Object object) {
    Scene edited = scene;
    giveNewIds(edited, object);
    const Id id = object.id;
    object.name = unusedName(edited, object.name);
    childrenOf(edited, parent).push_back(std::move(object));
    keepIfWithinLimits(scene, std::move(edited));
    return id;
}

Id addObject(Scene& scene, Id parent, const std::string& mesh) {
    Object object{.mesh = mesh, .transform = usualSteps()};
    object.name = displayName(object);
    return insertObject(scene, parent, std::move(object));
}

Id duplicateObject(Scene& scene, Id id) {
    if (!findObject(scene, id)) return 0;
    Scene edited = scene;
    Object copy = *findObject(edited, id);
    giveNewIds(edited, copy);
    copy.name = unusedName(edited, displayName(copy));
    const Id copyId = copy.id;
    auto& siblings = siblingsOf(edited, id);
    siblings.insert(placeAmong(siblings, id) + 1, std::move(copy));
    keepIfWithinLimits(scene, std::move(edited));
    return copyId;
}

void reparentObject(Scene& scene, Id id, Id parent, Id before) {
    if (!findObject(scene, id) || before == id) return;
    for (const Object* ancestor : pathTo(scene, parent)) {
        if (ancestor->id == id) throw InputError("An object cannot go inside itself or one of its own children.");
    }
    Scene edited = scene;
    Object moved = std::move(*findObject(edited, id));
    deleteObject(edited, id);
    auto& siblings = childrenOf(edited, parent);
    siblings.insert(placeAmong(siblings, before), std::move(moved));
    keepIfWithinLimits(scene, std::move(edited));
}

void deleteObject(Scene& scene, Id id) {
    std::erase_if(siblingsOf(scene, id), [&](const Object& object) { return object.id == id; });
}

void moveStep(Steps& steps, size_t from, size_t to) {
    for (; from < to; ++from) std::swap(steps[from], steps[from + 1]);
    for (; from > to; --from) std::swap(steps[from], steps[from - 1]);
}

} // namespace clipspace
