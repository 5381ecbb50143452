// clipspace export: one object's pipeline, as a document or as code.
#include "cli/arguments.h"
#include "cli/output.h"
#include "cli/subject.h"
#include "exports/text_exports.h"

namespace clipspace {
namespace {

Focus focusToExport(const ExportArguments& arguments, const LoadedDocument& document, const Pipeline& pipeline) {
    const PlacedObject* object = objectArgument(arguments.object, document, pipeline);
    if (arguments.point || arguments.vertex) return focusArgument(arguments, object);

    const bool followsLecture = document.lesson && !arguments.object && pipeline.find(document.view.pick.object);
    if (followsLecture) return focusOf(pipeline, document.view.pick);
    if (object && object->mesh) return focusArgument(arguments, object);
    return {.object = object};
}

} // namespace

int runExport(const System& system, const ExportArguments& arguments) {
    const auto format = static_cast<TextFormat>(choiceArgument("--format", arguments.format, kTextFormatKeys));
    const LoadedDocument document = openForCommand(system, arguments);
    const Pipeline pipeline = pipelineOf(document);
    const std::string text =
        exportText(format, document.title(), pipeline, focusToExport(arguments, document, pipeline));
    if (arguments.output.empty()) {
        printResult(text);
    } else {
        system.files.write(pathFromText(arguments.output), text);
    }
    return kDone;
}

} // namespace clipspace
