// clipspace export: one object's pipeline, as a document or as code.
#include "cli/arguments.h"
#include "cli/output.h"
#include "cli/subject.h"
#include "exports/lesson_notes.h"
#include "exports/text_exports.h"
#include "hosts/desktop/system/built_page.h"
#include "workspace/sharing.h"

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

std::string exportedText(const System& system, const ExportArguments& arguments) {
    std::vector<std::string_view> formats(kTextFormatKeys.begin(), kTextFormatKeys.end());
    formats.emplace_back("html");
    formats.emplace_back("notes");
    const size_t format = choiceArgument("--format", arguments.format, formats);
    const LoadedDocument document = openForCommand(system, arguments);
    if (formats[format] == "html") return pageHolding(Document(document), system.files, readBuiltPage(system.files));

    if (formats[format] == "notes") {
        if (!document.lesson) {
            throw InputError(document.name + ": It is not a lesson, so it has no notes. Try --format latex.");
        }
        return lessonNotes(document.title(), *document.lesson, document.meshes);
    }

    const Pipeline pipeline = pipelineOf(document);
    return exportText(static_cast<TextFormat>(format), document.title(), pipeline,
                      focusToExport(arguments, document, pipeline));
}

} // namespace

int runExport(const System& system, const ExportArguments& arguments) {
    const std::string text = exportedText(system, arguments);
    if (arguments.output.empty()) {
        printResult(text);
    } else {
        system.files.write(pathFromText(arguments.output), text);
    }
    return kDone;
}

} // namespace clipspace
