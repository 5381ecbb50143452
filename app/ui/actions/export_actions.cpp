// Links, web pages, pictures, LaTeX and code.
#include "exports/lesson_notes.h"
#include "exports/text_exports.h"
#include "ui/actions/action.h"
#include "workspace/file_commands.h"
#include "workspace/sharing.h"

namespace clipspace {
namespace {

void writeExport(Workspace& workspace, TextFormat format, const Path& path) {
    const Document& document = workspace.document;
    const std::string text = exportText(format, document.source().title(), document.pipeline(), document.focus());
    workspace.host.system.files.write(path, text);
    workspace.notices.news("Exported " + fileNameOf(path) + ".");
}

Deed exporting(TextFormat format, std::string_view extension) {
    return [=](Workspace& workspace) {
        chooseFileToSave(workspace, "Export the picked object's pipeline", suggestedName(workspace.document, extension),
                         [format](Workspace& later, const Path& path) { writeExport(later, format, path); });
    };
}

void exportNotes(Workspace& workspace) {
    chooseFileToSave(workspace, "Export the lesson's notes", suggestedName(workspace.document, ".tex"),
                     [](Workspace& later, const Path& path) {
                         const LoadedDocument& source = later.document.source();
                         if (!source.lesson) return;
                         later.host.system.files.write(path,
                                                       lessonNotes(source.title(), *source.lesson, source.meshes));
                         later.notices.news("Exported " + fileNameOf(path) + ". Print it with pdflatex.");
                     });
}

void copyLink(Workspace& workspace) {
    const std::string page = workspace.host.isPage() ? workspace.host.ownAddress() : workspace.settings.pageAddress;
    if (page.empty()) {
        workspace.prompt = Page::LinkAddress;
        return;
    }
    workspace.host.setClipboardText(linkTo(workspace, page));
    workspace.notices.news("Copied a link to what is on screen.");
}

void exportPage(Workspace& workspace) {
    const std::string page = pageHolding(workspace.document, workspace.host.system.files, workspace.host.emptyPage());
    chooseFileToSave(workspace, "Export a web page", suggestedName(workspace.document, ".html"),
                     [page](Workspace& later, const Path& path) {
                         later.host.system.files.write(path, page);
                         later.notices.news("Exported " + fileNameOf(path) + ".");
                     });
}

} // namespace

std::vector<Action> exportActions() {
    return {
        {.id = "link",
         .group = Group::Share,
         .label = "Copy link",
         .tip = "An address that opens this scene and view in the web page",
         .run = copyLink},
        {.id = "link-address",
         .group = Group::Share,
         .label = "Where links lead…",
         .tip = "The address of your copy of the web page",
         .run = showing(Page::LinkAddress),
         .isOffered = isOnDesktop},
        {.id = "export-page",
         .group = Group::Share,
         .label = "Export a web page…",
         .tip = "One HTML file with this scene or lesson, and its models, inside",
         .run = exportPage},
        {.id = "export",
         .group = Group::Export,
         .label = "Export a picture…",
         .tip = "PNG, SVG or a looping GIF",
         .keys = {{Key::E, kControl}},
         .run = showing(Page::Export),
         .isEnabled = [](const Workspace& workspace) { return !workspace.pictureExport; }},
        {.id = "export-latex",
         .group = Group::Export,
         .label = "Export LaTeX…",
         .tip = "Every matrix in symbols and numbers, and the picked vertex",
         .run = exporting(TextFormat::Latex, ".tex")},
        {.id = "export-notes",
         .group = Group::Export,
         .label = "Export the lesson's notes…",
         .tip = "LaTeX to print, a page for each step",
         .run = exportNotes,
         .isEnabled = [](const Workspace& workspace) { return workspace.player.hasLesson(); }},
        {.id = "export-glm",
         .group = Group::Export,
         .label = "Export GLM code…",
         .tip = "A C++ program that builds the same matrices",
         .run = exporting(TextFormat::Glm, ".cpp")},
        {.id = "export-gl",
         .group = Group::Export,
         .label = "Export classic OpenGL code…",
         .tip = "A C++ program that uses the matrix stack",
         .run = exporting(TextFormat::Gl, ".cpp")},
        {.id = "export-numpy",
         .group = Group::Export,
         .label = "Export NumPy code…",
         .tip = "A Python program that builds the same matrices",
         .run = exporting(TextFormat::Numpy, ".py")},
    };
}

} // namespace clipspace
