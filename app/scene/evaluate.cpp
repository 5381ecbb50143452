// From a Scene to a Pipeline: works out each expression, and checks that each step has an answer.
#include "math/step_kinds.h"
#include "scene/expression.h"
#include "scene/substitute.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

/// Builds a key path. It runs only for a fault, since a large scene has a great many paths.
using PathMaker = std::function<std::string()>;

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
        evaluateViewport();
        evaluateCamera();
        evaluateProjection();
    }

    void addObjects(const std::vector<Object>& objects, int parent, const PathMaker& listPath) {
        for (size_t i = 0; i < objects.size(); ++i) {
            const PathMaker path = [&] { return fmt::format("{}[{}]", listPath(), i); };
            const Repeat& repeat = objects[i].repeat;
            const int copies = repeat.count.x * repeat.count.y * repeat.count.z;
            for (int copy = 0; copy < copies && pipeline_.objects.size() < kMostObjects; ++copy) {
                const size_t index = addObject(objects[i], parent, path);
                if (copy > 0) {
                    const glm::ivec3 cell =
                        glm::ivec3(copy, copy / repeat.count.x, copy / (repeat.count.x * repeat.count.y)) %
                        repeat.count;
                    Chain& steps = pipeline_.objects[index].steps;
                    steps.insert(steps.begin(), {translateStep(Vec3(cell) * repeat.offset)});
                }
                addObjects(objects[i].children, static_cast<int>(index), [&] { return path() + ".children"; });
                pipeline_.objects[index].end = pipeline_.objects.size();
            }
        }
    }

    size_t addObject(const Object& object, int parent, const PathMaker& path) {
        PlacedObject placed;
        placed.id = object.id;
        placed.parent = parent;
        placed.end = pipeline_.objects.size() + 1;
        placed.name = displayName(object);
        if (const auto mesh = meshes_.find(object.mesh); mesh != meshes_.end()) placed.mesh = mesh->second;
        placed.color = object.color;
        placed.opacity = object.opacity;
        placed.visible = !object.hidden && (parent < 0 || pipeline_.objects[static_cast<size_t>(parent)].visible);
        placed.steps = evaluateSteps(
            object.transform, [&] { return path() + ".transform"; }, false);
        for (size_t i = 0; i < object.marks.size(); ++i) {
            placed.marks.push_back(
                evaluateMark(object.marks[i], [&] { return fmt::format("{}.marks[{}]", path(), i); }));
        }
        pipeline_.objects.push_back(std::move(placed));
        return pipeline_.objects.size() - 1;
    }

    Pipeline finish() {
        pipeline_.multiply();
        bool overflowed = dropIfHuge(pipeline_.viewFromWorld, pipeline_.viewSteps, "camera");
        overflowed |= dropIfHuge(pipeline_.glProjection, pipeline_.glProjectionSteps, "projection");
        for (PlacedObject& object : pipeline_.objects) {
            object.worldFromObject =
                (object.parent < 0 ? kIdentity
                                   : pipeline_.objects[static_cast<size_t>(object.parent)].worldFromObject) *
                object.parentFromObject;
            if (!dropIfHuge(object.worldFromObject, object.steps, object.name)) continue;
            object.worldFromObject = kIdentity;
            overflowed = true;
        }
        if (overflowed) pipeline_.multiply();
        if (!scene_.mistakes.empty()) {
            substitute(pipeline_, [&](const Task& task, const Numbers& input) {
                const auto flaws = scene_.mistakes.find(std::string(task.id));
                return flaws == scene_.mistakes.end() ? std::nullopt : task.compute(input, flaws->second);
            });
        }
        return std::move(pipeline_);
    }

private:
    bool dropIfHuge(const Mat4& product, Chain& chain, const std::string& path) {
        if (largestMagnitude(product) <= kLargestNumber) return false;
        pipeline_.faults.push_back(
            {chain.empty() ? 0 : chain.back().source, 0, 16, path,
             "Its matrix has a cell larger than 1e30, which is too large to draw. Use less extreme numbers."});
        chain.clear();
        return true;
    }

    Evaluation valueOf(const Number& number) {
        if (number.isLiteral()) return {number.literal};
        if (!pipeline_.usesTime && number.expression.find("time") != std::string::npos) {
            const auto names = namesIn(number.expression);
            pipeline_.usesTime = std::find(names.begin(), names.end(), "time") != names.end();
        }
        return evaluator_.evaluate(number.expression);
    }

    void addFault(const SceneStep& written, const StepFault& fault, const PathMaker& path, bool unreadable) {
        const auto& fields = written.kind->fields;
        const std::string_view key = fields[static_cast<size_t>(fault.firstField)].key;
        const bool oneKey =
            !key.empty() && key == fields[static_cast<size_t>(fault.firstField + fault.fieldCount - 1)].key;
        pipeline_.faults.push_back({written.id, fault.firstField, fault.fieldCount,
                                    path() + (oneKey ? "." + std::string(key) : ""), fault.message, unreadable});
    }

    std::optional<Link> evaluateStep(const SceneStep& written, const PathMaker& path, Convention convention,
                                     bool inverted = false) {
        Step step{written.kind, {}, written.inverse, convention};
        step.values.reserve(written.values.size());
        bool readable = true;
        for (size_t i = 0; i < written.values.size(); ++i) {
            const bool followsViewport =
                written.kind == &kinds::perspective() && i == 1 && written.values[i].expression == kAuto;
            const Evaluation result = followsViewport ? Evaluation{pipeline_.viewport.width / pipeline_.viewport.height}
                                                      : valueOf(written.values[i]);
            if (!result.error.empty() && (written.enabled || result.unreadable)) {
                addFault(written, {static_cast<int>(i), 1, result.error}, path, result.unreadable);
                readable = false;
            }
            step.values.push_back(written.kind->fields[i].unit == Unit::Pixels ? std::round(result.value)
                                                                               : result.value);
        }
        if (!readable || !written.enabled) return std::nullopt;

        auto fault = faultOf(step);
        if (!fault && inverted) {
            step.inverse = !step.inverse;
            fault = faultOf(step);
        }
        if (!fault) return Link{std::move(step), written.id};
        addFault(written, *fault, path, false);
        return std::nullopt;
    }

    Chain evaluateSteps(const Steps& steps, const PathMaker& listPath, bool inverted) {
        Chain chain;
        for (size_t i = 0; i < steps.size(); ++i) {
            const PathMaker path = [&] { return fmt::format("{}[{}].{}", listPath(), i, steps[i].kind->key); };
            if (auto link = evaluateStep(steps[i], path, Convention::OpenGL, inverted))
                chain.push_back(std::move(*link));
        }
        if (inverted) std::reverse(chain.begin(), chain.end());
        return chain;
    }

    /// A step that the pipeline cannot do without.
    Link evaluateOrDefault(const SceneStep& written, const std::string& path, Convention convention) {
        return evaluateStep(
                   written, [&] { return path; }, convention)
            .value_or(Link{{written.kind, initialValues(*written.kind), false, convention}});
    }

    PlacedMark evaluateMark(const Mark& mark, const PathMaker& path) {
        PlacedMark placed{mark, {}};
        for (const auto& point : mark.points) {
            Vec3& position = placed.points.emplace_back(0);
            for (int axis = 0; axis < 3; ++axis) {
                const Evaluation result = valueOf(point[static_cast<size_t>(axis)]);
                if (!result.error.empty())
                    pipeline_.faults.push_back({mark.id, 0, 0, path(), result.error, result.unreadable});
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
        pipeline_.placedCamera = !usesLookAt(scene_);
        pipeline_.viewSteps = pipeline_.placedCamera
                                  ? evaluateSteps(
                                        scene_.camera, [] { return "camera.transform"; }, true)
                                  : Chain{evaluateOrDefault(scene_.camera[0], "camera.look_at", scene_.convention)};
    }

    void evaluateProjection() {
        const Steps& steps = scene_.projection;
        pipeline_.glProjectionSteps =
            usesFreeProjection(scene_)
                ? evaluateSteps(
                      steps, [] { return "projection.transform"; }, false)
                : Chain{
                      evaluateOrDefault(steps[0], "projection." + std::string(steps[0].kind->key), Convention::OpenGL)};
    }

    const Scene& scene_;
    const MeshLibrary& meshes_;
    Evaluator evaluator_;
    Pipeline pipeline_;
};

} // namespace

Pipeline evaluate(const Scene& scene, const MeshLibrary& meshes, double time) {
    SceneEvaluator evaluator(scene, meshes, time);
    evaluator.addObjects(scene.objects, -1, [] { return "objects"; });
    return evaluator.finish();
}

Pipeline evaluateChains(const Scene& scene, Id object, double time) {
    const MeshLibrary noMeshes;
    SceneEvaluator evaluator(scene, noMeshes, time);
    int parent = -1;
    for (const Object* step : pathTo(scene, object))
        parent = static_cast<int>(evaluator.addObject(*step, parent, [] { return ""; }));
    return evaluator.finish();
}

} // namespace clipspace
