// From a Scene to a Pipeline: works out each expression, and checks that each step has an answer.

#include "math/step_kinds.h"
#include "scene/expression.h"
#include "scene/pipeline.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {
namespace {

/// Builds a key path. It runs only for a fault, since a large scene has a great many paths.
using PathMaker = std::function<std::string()>;

PathMaker fixedPath(std::string path) {
    return [text = std::move(path)] { return text; };
}

/// A camera's placement is undone to give the view matrix.
enum class Direction { AsWritten, Undone };

/// Where on its lattice a repeated object's copy stands.
Vec3 offsetOfCopy(const Repeat& repeat, int copy) {
    const glm::ivec3 count = repeat.count;
    const glm::ivec3 cell(copy % count.x, copy / count.x % count.y, copy / (count.x * count.y));
    return Vec3(cell) * repeat.offset;
}

class SceneEvaluator {
public:
    SceneEvaluator(const Scene& scene, const MeshLibrary& meshes, double time)
        : scene_(scene), meshes_(meshes), evaluator_(variablesOf(scene, time)) {
        pipeline_.variables = variablesOf(scene, time);
        pipeline_.window = scene.window;
        pipeline_.convention = scene.convention;
        pipeline_.render = scene.render;
        pipeline_.stereo = scene.stereo;
        pipeline_.symbols = scene.symbols;
        evaluateViewport(); // First, since an "auto" aspect needs it.
        evaluateCamera();
        evaluateProjection();
    }

    void addObjects(const std::vector<Object>& objects, int parent, const PathMaker& listPath) {
        for (size_t i = 0; i < objects.size(); ++i) {
            addCopies(objects[i], parent, [&] { return fmt::format("{}[{}]", listPath(), i); });
        }
    }

    /// Without its children. Returns its index.
    int addObject(const Object& object, int parent, const PathMaker& path) {
        const PathMaker stepsPath = [&] { return path() + ".transform"; };
        PlacedObject placed;
        placed.id = object.id;
        placed.parent = parent;
        placed.end = pipeline_.objects.size() + 1;
        placed.name = displayName(object);
        if (const auto mesh = meshes_.find(object.mesh); mesh != meshes_.end()) placed.mesh = mesh->second;
        placed.color = object.color;
        placed.opacity = object.opacity;
        placed.visible = !object.hidden && (parent < 0 || pipeline_.objects[parent].visible);
        placed.steps = evaluateSteps(object.transform, stepsPath, Direction::AsWritten);
        for (size_t i = 0; i < object.marks.size(); ++i) {
            const PathMaker markPath = [&] { return fmt::format("{}.marks[{}]", path(), i); };
            placed.marks.push_back(evaluateMark(object.marks[i], markPath));
        }
        pipeline_.objects.push_back(std::move(placed));
        return static_cast<int>(pipeline_.objects.size()) - 1;
    }

    Pipeline finish() {
        pipeline_.multiply();
        if (dropHugeChains()) pipeline_.multiply();
        return std::move(pipeline_);
    }

private:
    void addCopies(const Object& object, int parent, const PathMaker& path) {
        const glm::ivec3 count = object.repeat.count;
        for (int copy = 0; copy < count.x * count.y * count.z && pipeline_.objects.size() < kMostObjects; ++copy) {
            const int index = addObject(object, parent, path);
            if (copy > 0) {
                Chain& steps = pipeline_.objects[index].steps;
                steps.insert(steps.begin(), {translateStep(offsetOfCopy(object.repeat, copy))});
            }
            addObjects(object.children, index, [&] { return path() + ".children"; });
            pipeline_.objects[index].end = pipeline_.objects.size();
        }
    }

    /// Steps that are each harmless may multiply to more than a float holds. Returns whether any did.
    bool dropHugeChains() {
        const size_t faultsBefore = pipeline_.faults.size();
        if (isHuge(pipeline_.viewFromWorld)) drop(pipeline_.viewSteps, "camera");
        if (isHuge(pipeline_.glProjection)) drop(pipeline_.glProjectionSteps, "projection");
        for (PlacedObject& object : pipeline_.objects) {
            // Its parent may just have been dropped, and then it is not at fault itself.
            object.worldFromObject =
                pipeline_.matrixOf(Arrow::Model, pipeline_.parentOf(object)) * object.parentFromObject;
            if (!isHuge(object.worldFromObject)) continue;
            drop(object.steps, object.name);
            object.worldFromObject = kIdentity;
        }
        return pipeline_.faults.size() > faultsBefore;
    }

    static bool isHuge(const Mat4& product) { return largestMagnitude(product) > kLargestNumber; }

    void drop(Chain& chain, const std::string& path) {
        pipeline_.faults.push_back(
            {.step = chain.empty() ? 0 : chain.back().source,
             .fields = {0, 16},
             .path = path,
             .message =
                 "Its matrix has a cell larger than 1e30, which is too large to draw. Use less extreme numbers."});
        chain.clear();
    }

    Evaluation valueOf(const Number& number) {
        if (number.isLiteral()) return {number.literal};
        if (!pipeline_.usesTime) pipeline_.usesTime = usesName(number.expression, "time");
        return evaluator_.evaluate(number.expression);
    }

    Evaluation valueOf(const Number& number, const Field& field) {
        if (field.canBeAuto && number.isAuto()) return {pipeline_.viewport.width / pipeline_.viewport.height};
        Evaluation result = valueOf(number);
        if (field.unit == Unit::Pixels) result.value = std::round(result.value);
        return result;
    }

    void addFault(const SceneStep& written, const StepFault& fault, const PathMaker& stepPath, bool unreadable) {
        const std::string_view firstKey = written.kind->fields[fault.fields.first].key;
        const std::string_view lastKey = written.kind->fields[fault.fields.first + fault.fields.count - 1].key;
        std::string path = stepPath();
        if (!firstKey.empty() && firstKey == lastKey) path += "." + std::string(firstKey);
        pipeline_.faults.push_back({written.id, fault.fields, path, fault.message, unreadable});
    }

    /// Empty if any of them has no value.
    std::optional<std::vector<double>> valuesOf(const SceneStep& written, const PathMaker& path) {
        std::vector<double> values;
        values.reserve(written.values.size());
        bool complete = true;
        for (size_t i = 0; i < written.values.size(); ++i) {
            const Evaluation result = valueOf(written.values[i], written.kind->fields[i]);
            // A step that is switched off need have no value, but it must be readable to be saved.
            if (!result.error.empty() && (written.enabled || result.unreadable)) {
                addFault(written, {{static_cast<int>(i), 1}, result.error}, path, result.unreadable);
                complete = false;
            }
            values.push_back(result.value);
        }
        if (!complete) return std::nullopt;
        return values;
    }

    /// Empty for a step that is switched off or has no answer.
    std::optional<Link> evaluateStep(const SceneStep& written, const PathMaker& path, Convention convention,
                                     Direction direction) {
        auto values = valuesOf(written, path);
        if (!values || !written.enabled) return std::nullopt;

        Step step{written.kind, std::move(*values), written.inverse, convention};
        std::optional<StepFault> fault = faultOf(step);
        if (!fault && direction == Direction::Undone) {
            step.inverse = !step.inverse;
            fault = faultOf(step);
        }
        if (fault) {
            addFault(written, *fault, path, false);
            return std::nullopt;
        }
        return Link{std::move(step), written.id};
    }

    Chain evaluateSteps(const Steps& steps, const PathMaker& listPath, Direction direction) {
        Chain chain;
        for (size_t i = 0; i < steps.size(); ++i) {
            const PathMaker path = [&] { return fmt::format("{}[{}].{}", listPath(), i, steps[i].kind->key); };
            if (auto link = evaluateStep(steps[i], path, Convention::OpenGL, direction)) {
                chain.push_back(std::move(*link));
            }
        }
        if (direction == Direction::Undone) std::reverse(chain.begin(), chain.end());
        return chain;
    }

    /// For a step that the pipeline cannot do without.
    Link evaluateOrDefault(const SceneStep& written, const std::string& path, Convention convention) {
        if (auto link = evaluateStep(written, fixedPath(path), convention, Direction::AsWritten)) return *link;
        return {Step{written.kind, initialValues(*written.kind), false, convention}};
    }

    PlacedMark evaluateMark(const Mark& mark, const PathMaker& path) {
        PlacedMark placed{mark, {}};
        for (const auto& point : mark.points) {
            Vec3& position = placed.points.emplace_back(0);
            for (int axis = 0; axis < 3; ++axis) {
                const Evaluation result = valueOf(point[axis]);
                if (!result.error.empty()) {
                    pipeline_.faults.push_back({mark.id, {}, path(), result.error, result.unreadable});
                }
                position[axis] = result.value;
            }
        }
        return placed;
    }

    void evaluateViewport() {
        pipeline_.viewportStep = evaluateOrDefault(scene_.viewport, "viewport", scene_.convention);
        pipeline_.viewport = viewportOf(pipeline_.viewportStep.step);
    }

    void evaluateCamera() {
        pipeline_.cameraKind = cameraKindOf(scene_);
        Chain& chain = pipeline_.viewSteps;
        switch (pipeline_.cameraKind) {
        case CameraKind::LookAt:
            chain = {evaluateOrDefault(scene_.camera[0], "camera.look_at", scene_.convention)};
            break;
        case CameraKind::Placement:
            chain = evaluateSteps(scene_.camera, fixedPath("camera.transform"), Direction::Undone);
            break;
        case CameraKind::View:
            chain = evaluateSteps(scene_.camera, fixedPath("camera.view"), Direction::AsWritten);
            break;
        }
    }

    void evaluateProjection() {
        const Steps& steps = scene_.projection;
        if (usesFreeProjection(scene_)) {
            pipeline_.glProjectionSteps = evaluateSteps(steps, fixedPath("projection.transform"), Direction::AsWritten);
        } else {
            const std::string path = "projection." + std::string(steps[0].kind->key);
            pipeline_.glProjectionSteps = {evaluateOrDefault(steps[0], path, Convention::OpenGL)};
        }
    }

    const Scene& scene_;
    const MeshLibrary& meshes_;
    Evaluator evaluator_;
    Pipeline pipeline_;
};

} // namespace

Pipeline evaluate(const Scene& scene, const MeshLibrary& meshes, double time) {
    SceneEvaluator evaluator(scene, meshes, time);
    evaluator.addObjects(scene.objects, -1, fixedPath("objects"));
    return evaluator.finish();
}

Pipeline evaluateChains(const Scene& scene, Id object, double time) {
    const MeshLibrary noMeshes;
    SceneEvaluator evaluator(scene, noMeshes, time);
    int parent = -1;
    for (const Object* level : pathTo(scene, object)) parent = evaluator.addObject(*level, parent, fixedPath(""));
    return evaluator.finish();
}

} // namespace clipspace
