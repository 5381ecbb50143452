#include "cli/window_command.h"

#include "cli/arguments.h"
#include "cli/output.h"
#include "cli/subject.h"
#include "hosts/desktop/window/window.h"
#include "hosts/desktop/window/window_host.h"
#include "workspace/file_commands.h"

namespace clipspace {

void runWindowOn(const System& system, LoadedDocument document, const WindowArguments& arguments, const Deed& prepare) {
    WindowOptions options{.reportFile = pathFromText(arguments.report)};
    if (arguments.size) options.size = sizeArgument(*arguments.size);

    WindowHost host(system);
    Workspace workspace(host, std::move(document));
    workspace.presentation.isOn = arguments.present;
    prepare(workspace);
    for (const Notices::Notice& notice : workspace.notices.list()) printWarning(notice.text);
    offerRecovery(workspace);

    runWindow(host, workspace, options);
    try {
        workspace.close();
    } catch (const InputError& error) {
        printWarning(error.what());
    }
}

int runWindowCommand(const System& system, const WindowArguments& arguments) {
    auto load =
        std::make_unique<Load>(Load::Purpose::Open, arguments.file, system, [arguments](const Loading& loading) {
            LoadedDocument document = loadWithArguments(arguments, Leniency::MissingModels, loading);
            if (arguments.play) document.view.playing = true;
            return document;
        });
    // A bad file is refused here, on the terminal. A large one goes on loading behind a progress bar.
    if (endsBeforeWindowIsDue(*load)) {
        runWindowOn(system, load->job.take(), arguments, [](Workspace&) {});
    } else {
        runWindowOn(system, startingDocument(), arguments,
                    [&](Workspace& workspace) { workspace.files.adopt(std::move(load)); });
    }
    return kDone;
}

} // namespace clipspace
