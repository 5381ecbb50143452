#include "base/input_error.h"
#include "cli/arguments.h"
#include "cli/open_window.h"

#include <fmt/core.h>

namespace clipspace {

void runWithSettings(LoadedDocument document, const WindowArguments& arguments,
                     const std::function<void(AppState&)>& prepare) {
    const WindowOptions options{arguments.size ? std::optional(sizeArgument(*arguments.size)) : std::nullopt, true,
                                pathFromText(arguments.report)};
    const Path settingsFile = settingsFolder() / "settings.json";
    std::vector<std::string> warnings;
    const Settings loaded = loadSettings(settingsFile, warnings);
    AppState app(std::move(document), loaded, stateFolder() / "recovery");
    for (const std::string& warning : warnings) app.notices.add(Notices::Level::Warning, warning);
    app.presentation.on = arguments.present;
    prepare(app);
    for (const auto& notice : app.notices.list()) fmt::print(stderr, "warning: {}\n", notice.text);
    runWindow(app, options);
    try {
        if (app.settings != loaded || !warnings.empty()) saveSettings(settingsFile, app.settings);
    } catch (const InputError& error) {
        fmt::print(stderr, "warning: {}\n", error.what());
    }
}

int runWindowCommand(const WindowArguments& arguments) {
    auto load = std::make_unique<BackgroundLoad>(arguments.file, [arguments](Progress& progress) {
        LoadedDocument document = arguments.file.empty()
                                      ? startingDocument()
                                      : loadDocument(arguments.file, MissingModels::UsePlaceholders, progress);
        applyFileArguments(document, arguments);
        document.view.playing |= arguments.play;
        return document;
    });
    // A bad file is refused here, on the terminal. A large one goes on loading behind a progress bar.
    const bool ready = load->waitFor(0.7);
    runWithSettings(ready ? load->take() : startingDocument(), arguments, [&](AppState& app) {
        if (!ready) app.files.adopt(std::move(load));
    });
    return kDone;
}

} // namespace clipspace
