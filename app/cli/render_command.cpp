#include "base/input_error.h"
#include "base/words.h"
#include "cli/arguments.h"
#include "gl/context.h"
#include "io/image_file.h"
#include "ui/studio.h"

namespace clipspace {
namespace {

double stageArgument(const std::string& text) {
    const auto number = parseNumber(text);
    if (!number) return static_cast<double>(choiceArgument("--stage", text, kSpaceKeys) + 1);
    if (*number < 1 || *number > 6) throw InputError("--stage: " + text + " is not from 1 to 6.");
    return *number;
}

} // namespace

int runRender(const RenderArguments& arguments) {
    const Path output = pathFromText(arguments.output);
    if (extensionOf(output) != ".png") throw InputError("-o: " + inQuotes(arguments.output) + " must end in .png.");
    PictureOptions options;
    options.view = static_cast<PictureOf>(
        choiceArgument("--view", arguments.view, std::array<std::string_view, 3>{"camera", "observer", "app"}));
    if (arguments.size) options.size = sizeArgument(*arguments.size);
    if (arguments.samples) options.samples = integerArgument("--samples", *arguments.samples, 1, 64);
    options.transparent = arguments.transparent;
    Settings settings;
    settings.theme = static_cast<Theme>(choiceArgument("--theme", arguments.theme, kThemeKeys));
    const double stage = arguments.stage ? stageArgument(*arguments.stage) : 0;

    // The file is read while OpenGL starts. Its errors come first, since they are the user's to mend.
    auto loading = std::async(std::launch::async, [&] { return openForCommand(arguments); });
    std::optional<HeadlessContext> context;
    try {
        context.emplace();
    } catch (const NoOpenGl&) {
        loading.get();
        throw;
    }
    AppState app(loading.get(), settings, std::nullopt);
    if (arguments.stage) app.work.view.stage = stage;
    app.presentation.on = arguments.present && options.view == PictureOf::App;
    writeFileAtomically(output, encodePng(Studio(app, options).take()));
    return kDone;
}

} // namespace clipspace
