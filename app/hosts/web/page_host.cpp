#include "hosts/web/page_host.h"

#include "hosts/web/page_export.h"
#include "workspace/file_commands.h"

namespace clipspace {

bool PageHost::chooseFile(const FilePrompt& prompt) {
    if (prompt.purpose == FilePrompt::Purpose::Open) {
        asked_ = prompt;
        browser_.call("pickFiles");
        return true;
    }
    // The browser decides where a download goes, and keeps it from replacing anything.
    const Path folder = textOf(prompt.folder).starts_with(textOf(places.home)) ? prompt.folder : places.home;
    answer_ = [then = prompt.then, path = folder / pathFromText(prompt.name)](Workspace& workspace) {
        then(workspace, path);
    };
    return true;
}

Deed PageHost::answerWith(const std::vector<Path>& picked) const {
    // A scene may be picked with its models, and a model with its materials and textures.
    return [then = asked_.value().then, path = likeliestOf(picked, asked_->extensions)](Workspace& workspace) {
        then(workspace, path);
    };
}

std::unique_ptr<PictureExport> PageHost::startExport(const PictureOrder& order, const Document& document) {
    return std::make_unique<PageExport>(system, order, document);
}

} // namespace clipspace
