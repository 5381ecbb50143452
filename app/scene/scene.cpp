#include "scene/scene.h"

#include "base/words.h"
#include "math/step_kinds.h"
#include "scene/expression.h"

#include <cmath>
#include <utility>

namespace clipspace {
namespace {

bool extendPath(const std::vector<Object>& objects, Id id, std::vector<const Object*>& path) {
    for (const Object& object : objects) {
        path.push_back(&object);
        if (object.id == id || extendPath(object.children, id, path)) return true;
        path.pop_back();
    }
    return false;
}

template <typename Visit>
void forEachStep(Scene& scene, Visit visit) {
    forEachObject(scene.objects,
                  [&](Object& object) { std::for_each(object.transform.begin(), object.transform.end(), visit); });
    for (SceneStep& step : scene.camera) visit(step);
    for (SceneStep& step : scene.projection) visit(step);
    visit(scene.viewport);
}

} // namespace

Scene emptyScene() {
    Scene scene;
    scene.camera = {newStep(scene, kinds::lookAt())};
    scene.projection = {newStep(scene, kinds::perspective())};
    scene.viewport = newStep(scene, kinds::viewport());
    return scene;
}

SceneStep newStep(Scene& scene, const StepKind& kind) {
    SceneStep step = newStep(scene, Step{&kind, initialValues(kind)});
    for (size_t i = 0; i < kind.fields.size(); ++i) {
        if (kind.fields[i].canBeAuto) step.values[i] = Number::automatic();
    }
    return step;
}

SceneStep stepWithoutId(const Step& step) {
    SceneStep written{0, step.kind, {}, step.inverse};
    for (const double value : step.values) written.values.push_back({value + 0.0}); // Adding zero turns −0 into 0.
    return written;
}

SceneStep newStep(Scene& scene, const Step& step) {
    SceneStep written = stepWithoutId(step);
    written.id = scene.newId();
    return written;
}

CameraKind cameraKindOf(const Scene& scene) {
    if (scene.camera.size() == 1 && scene.camera[0].kind->role == Role::LookAt) return CameraKind::LookAt;
    return scene.cameraStepsGiveView ? CameraKind::View : CameraKind::Placement;
}

bool usesFreeProjection(const Scene& scene) {
    return scene.projection.size() != 1 || scene.projection[0].kind->role != Role::Projection;
}

std::vector<const Object*> pathTo(const Scene& scene, Id object) {
    std::vector<const Object*> path;
    extendPath(scene.objects, object, path);
    return path;
}

const Object* findObject(const Scene& scene, Id id) {
    const auto path = pathTo(scene, id);
    return path.empty() ? nullptr : path.back();
}

Object* findObject(Scene& scene, Id id) {
    return const_cast<Object*>(findObject(std::as_const(scene), id));
}

const Object* findObjectNamed(const Scene& scene, std::string_view name) {
    const Object* found = nullptr;
    forEachObject(scene.objects, [&](const Object& object) {
        if (!found && object.name == name) found = &object;
    });
    return found;
}

SceneStep* findStep(Scene& scene, Id id) {
    SceneStep* found = nullptr;
    forEachStep(scene, [&](SceneStep& step) {
        if (step.id == id) found = &step;
    });
    return found;
}

const SceneStep* findStep(const Scene& scene, Id id) {
    return findStep(const_cast<Scene&>(scene), id);
}

Number* findNumber(Scene& scene, const FieldRef& field) {
    SceneStep* step = findStep(scene, field.step);
    const auto index = static_cast<size_t>(field.field);
    return step && index < step->values.size() ? &step->values[index] : nullptr;
}

const Parameter* findParameter(const Scene& scene, std::string_view name) {
    for (const Parameter& parameter : scene.parameters) {
        if (parameter.name == name) return &parameter;
    }
    return nullptr;
}

Parameter* findParameter(Scene& scene, std::string_view name) {
    return const_cast<Parameter*>(findParameter(std::as_const(scene), name));
}

void forEachNumber(Scene& scene, const std::function<void(Number&)>& visit) {
    forEachStep(scene, [&](SceneStep& step) {
        for (Number& number : step.values) visit(number);
    });
    forEachObject(scene.objects, [&](Object& object) {
        for (Mark& mark : object.marks) {
            for (auto& point : mark.points) {
                for (Number& number : point) visit(number);
            }
        }
    });
}

std::string displayName(const Object& object) {
    if (!object.name.empty()) return object.name;
    return object.mesh.empty() ? "group" : object.mesh.substr(object.mesh.find_last_of("/\\") + 1);
}

std::map<std::string, double> variablesOf(const Scene& scene, double time) {
    std::map<std::string, double> variables{{"time", time}};
    for (const Parameter& parameter : scene.parameters) variables[parameter.name] = parameter.value;
    return variables;
}

bool canDrag(const Scene& scene, const Number& number) {
    return number.isLiteral() || number.isAuto() || findParameter(scene, trimmed(number.expression));
}

void dragTo(Scene& scene, Number& number, double value) {
    if (std::isnan(value) || std::abs(value) > kLargestNumber) return;
    if (Parameter* parameter = findParameter(scene, trimmed(number.expression))) {
        // A value that was typed outside the slider's range must not jump back into it.
        const double lowest = std::min(parameter->min, parameter->value);
        const double highest = std::max(parameter->max, parameter->value);
        parameter->value = std::clamp(value, lowest, highest);
    } else if (canDrag(scene, number)) {
        number = {value};
    }
}

} // namespace clipspace
