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
    for (PlacedObject& object : objects) {
        object.parentFromObject = productOf(object.steps);
        const Mat4& worldFromParent =
            object.parent < 0 ? kIdentity : objects[static_cast<size_t>(object.parent)].worldFromObject;
        object.worldFromObject = worldFromParent * object.parentFromObject;
    }
    viewFromWorld = productOf(viewSteps);
    glProjection = productOf(glProjectionSteps);
    clipFromView = projectionIn(convention, glProjection);
    windowFromNdc = clipspace::matrixOf(viewportStep.step);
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

Chain Pipeline::chainOf(Arrow arrow, const PlacedObject* object) const {
    Chain chain;
    if (arrow == Arrow::View) chain = viewSteps;
    if (arrow == Arrow::Viewport) chain = {viewportStep};
    if (arrow == Arrow::Model) {
        for (; object; object = object->parent < 0 ? nullptr : &objects[static_cast<size_t>(object->parent)]) {
            chain.insert(chain.begin(), object->steps.begin(), object->steps.end());
        }
    }
    if (arrow == Arrow::Projection) {
        chain = glProjectionSteps;
        const bool knowsConventions = chain.size() == 1 && chain[0].step.kind->factors == kinds::frustum().factors;
        if (knowsConventions) {
            chain[0].step.convention = convention;
        } else if (convention != Convention::OpenGL) {
            const std::vector<Step> factors = factorsIn(convention, stepsOf(chain));
            chain.insert(chain.begin(), {factors.front()});
            if (factors.size() > chain.size()) chain.push_back({factors.back()});
        }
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

std::vector<Vec3> Pipeline::worldCorners(size_t from, size_t end) const {
    std::vector<Vec3> corners;
    for (size_t i = from; i < end; ++i) {
        if (!objects[i].mesh || !objects[i].visible) continue;
        for (const Vec3& corner : objects[i].mesh->bounds.corners()) {
            const Vec3 world = divided(objects[i].worldFromObject * asPoint(corner));
            if (isFinite(world)) corners.push_back(world);
        }
    }
    return corners;
}

} // namespace clipspace
