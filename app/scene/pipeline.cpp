#include "scene/pipeline.h"

#include "math/step_kinds.h"

namespace clipspace {

std::vector<Step> stepsOf(const Chain& chain) {
    std::vector<Step> steps;
    for (const Link& link : chain) steps.push_back(link.step);
    return steps;
}

Mat4 productOf(const Chain& chain) {
    Mat4 product = kIdentity;
    for (const Link& link : chain) product *= matrixOf(link.step);
    return product;
}

void Pipeline::multiply() {
    for (PlacedObject& object : objects) { // Parents come before their children.
        object.parentFromObject = productOf(object.steps);
        object.worldFromObject = matrixOf(Arrow::Model, parentOf(object)) * object.parentFromObject;
    }
    viewFromWorld = productOf(viewSteps);
    glProjection = productOf(glProjectionSteps);
    clipFromView = projectionIn(convention, glProjection);
    windowFromNdc = clipspace::matrixOf(viewportStep.step);
}

Mat4 Pipeline::glWindowFromGlNdc() const {
    if (!opaqueViewport) return viewportMatrix(viewportForGl());
    // The textbook leaves its depths running from 1 to −1.
    const Mat4 depth = convention == Convention::Shirley ? translation({0, 0, 0.5}) * scaling({1, 1, -0.5}) : kIdentity;
    return depth * glWindowFromWindow(convention, window.y) * windowFromNdc * clipFromGlClip(convention, kIdentity);
}

const PlacedObject* Pipeline::parentOf(const PlacedObject& object) const {
    return object.parent < 0 ? nullptr : &objects[object.parent];
}

std::vector<const PlacedObject*> Pipeline::ancestryOf(const PlacedObject* object) const {
    std::vector<const PlacedObject*> ancestry;
    for (; object; object = parentOf(*object)) ancestry.insert(ancestry.begin(), object);
    return ancestry;
}

const PlacedObject* Pipeline::find(Id id, int copy) const {
    const PlacedObject* found = nullptr;
    for (const PlacedObject& object : objects) {
        if (object.id != id) continue;
        found = &object;
        if (copy-- == 0) break;
    }
    return found;
}

const PlacedObject* Pipeline::firstWithMesh(size_t from, size_t end) const {
    for (size_t i = from; i < end; ++i) {
        if (objects[i].mesh) return &objects[i];
    }
    return nullptr;
}

const Link* Pipeline::namedProjection() const {
    const bool isOneNamedStep =
        glProjectionSteps.size() == 1 && glProjectionSteps[0].step.kind->role == Role::Projection;
    return isOneNamedStep ? glProjectionSteps.data() : nullptr;
}

Chain Pipeline::spelledOutProjection() const {
    Chain chain = glProjectionSteps;
    if (convention == Convention::OpenGL) return chain;
    const std::vector<Step> factors = factorsIn(convention, stepsOf(chain));
    chain.insert(chain.begin(), {factors.front()});
    const bool hasH = factors.size() > chain.size();
    if (hasH) chain.push_back({factors.back()});
    return chain;
}

Chain Pipeline::chainOf(Arrow arrow, const PlacedObject* object) const {
    Chain chain;
    switch (arrow) {
    case Arrow::Model:
        for (const PlacedObject* level : ancestryOf(object)) {
            chain.insert(chain.end(), level->steps.begin(), level->steps.end());
        }
        break;
    case Arrow::View: chain = viewSteps; break;
    case Arrow::Projection:
        if (!namedProjection()) return spelledOutProjection();
        chain = glProjectionSteps;
        chain[0].step.convention = convention;
        break;
    case Arrow::Divide: break;
    case Arrow::Viewport: chain = {viewportStep}; break;
    }
    return chain;
}

Mat4 Pipeline::matrixOf(Arrow arrow, const PlacedObject* object) const {
    switch (arrow) {
    case Arrow::Model: return object ? object->worldFromObject : kIdentity;
    case Arrow::View: return viewFromWorld;
    case Arrow::Projection: return clipFromView;
    case Arrow::Viewport: return windowFromNdc;
    case Arrow::Divide: break;
    }
    return kIdentity;
}

const std::string& Pipeline::symbolOf(Arrow arrow) const {
    static const std::string kDivide = "÷ w";
    const std::array names{&symbols.model, &symbols.view, &symbols.projection, &kDivide, &symbols.viewport};
    return *names[clipspace::indexOf(arrow)];
}

Bounds Pipeline::worldBounds(size_t from, size_t end) const {
    Bounds bounds;
    for (size_t i = from; i < end; ++i) {
        if (!objects[i].mesh || !objects[i].visible) continue;
        for (const Vec3& corner : objects[i].mesh->bounds.corners()) {
            const Vec3 world = divided(objects[i].worldFromObject * asPoint(corner));
            if (isFinite(world)) bounds.add(world);
        }
    }
    return bounds;
}

} // namespace clipspace
