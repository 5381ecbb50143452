#include "workspace/picture_export.h"

#include "base/input_error.h"
#include "base/words.h"
#include "math/number_text.h"
#include "math/step_kinds.h"

namespace clipspace {

namespace {

/// A student's matrices are in no file, so they are written as matrix steps.
Scene withMatricesOf(Scene scene, const Pipeline& pipeline) {
    const auto asSteps = [&](const Mat4& matrix) { return Steps{newStep(scene, matrixStep(matrix))}; };
    const Pipeline& right = *pipeline.reference;
    const auto placement = inverseOf(pipeline.viewFromWorld);
    if (!placement || pipeline.opaqueViewport)
        throw InputError("A wrong viewport, or a view matrix with no inverse, cannot be written into a scene, so this "
                         "picture cannot be exported. Take a screenshot.");
    for (size_t i = 0; i < pipeline.objects.size(); ++i) {
        const PlacedObject& object = pipeline.objects[i];
        if (object.parentFromObject != right.objects[i].parentFromObject && pipeline.find(object.id) == &object)
            findObject(scene, object.id)->transform = asSteps(object.parentFromObject);
    }
    if (pipeline.viewFromWorld != right.viewFromWorld) scene.camera = asSteps(*placement);
    if (pipeline.glProjection != right.glProjection) scene.projection = asSteps(pipeline.glProjection);
    return scene;
}

} // namespace

PictureExport::PictureExport(const Workspace& work, std::optional<size_t> lessonStep, Command flags, Path output)
    : output_(std::move(output)) {
    const LoadedDocument& document = work.document();
    Command command{textOf(executablePath()), "render"};
    if (lessonStep) {
        command.insert(command.end(), {document.path.empty() ? document.name : textOf(document.path), "--step",
                                       std::to_string(*lessonStep + 1)});
    } else {
        if (!work.faults().empty())
            throw InputError("Nothing was exported. First mend " + work.faults()[0].path + ": " +
                             work.faults()[0].message);
        const bool isStudents = work.pipeline().reference && work.scene.mistakes.empty();
        const Path file = folder_.path() / pathFromText(textOf(output_.stem()) + ".json");
        saveScene(file, isStudents ? withMatricesOf(work.scene, work.pipeline()) : work.scene, work.view);
        command.insert(command.end(), {textOf(file), "--time=" + exactText(work.view.time)});
    }
    command.insert(command.end(), flags.begin(), flags.end());
    command.push_back("--output=" + textOf(output_));
    child_.emplace(command, Path());
}

bool PictureExport::poll() {
    child_->wait(0);
    const std::string& said = child_->err;
    if (const size_t word = said.rfind(kProgressWord); word != std::string::npos) {
        const size_t start = word + kProgressWord.size();
        fraction_ = parseNumber(said.substr(start, said.find('%', start) - start)).value_or(100 * fraction_) / 100;
    }
    return child_->end.has_value();
}

std::string PictureExport::failure() const {
    if (child_->end->succeeded) return "";
    const std::string last = split(trimmed(child_->err), '\n').back();
    return last.empty() || last.starts_with(kProgressWord) ? "The export " + child_->end->words + "." : last;
}

} // namespace clipspace
