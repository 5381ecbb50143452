#include "base/files.h"
#include "cli/arguments.h"
#include "exports/text_exports.h"

namespace clipspace {

int runExport(const ExportArguments& arguments) {
    const auto format = static_cast<TextFormat>(choiceArgument("--format", arguments.format, kTextFormatKeys));
    const LoadedDocument document = openForCommand(arguments);
    const Pipeline pipeline = evaluate(document.scene, document.meshes, document.view.time);
    Focus focus{objectArgument(arguments.object, document, pipeline)};
    const Mesh* mesh = focus.object ? focus.object->mesh.get() : nullptr;
    const bool chosen = arguments.point || arguments.vertex;
    if (document.lesson && !chosen && !arguments.object && pipeline.find(document.view.pick.object))
        focus = focusOf(pipeline, document.view.pick); // So that a handout follows the lecture's vertex.
    else if (chosen || mesh)
        choosePoint(arguments, focus);
    const std::string text = exportText(format, document.title(), pipeline, focus);
    arguments.output.empty() ? printResult(text) : writeFileAtomically(pathFromText(arguments.output), text);
    return kDone;
}

} // namespace clipspace
