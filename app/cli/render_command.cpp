#include "base/input_error.h"
#include "base/words.h"
#include "cli/arguments.h"
#include "exports/gif_file.h"
#include "exports/svg_picture.h"
#include "gl/context.h"
#include "models/image_file.h"
#include "scene/camera_edits.h"
#include "ui/shell/studio.h"
#include "workspace/motion.h"

#include <fmt/core.h>

#include <future>

namespace clipspace {

namespace {

double stageArgument(const std::string& text) {
    const auto number = parseNumber(text);
    if (!number) return static_cast<double>(choiceArgument("--stage", text, kSpaceKeys) + 1);
    if (*number < 1 || *number > 6) throw InputError("--stage: " + text + " is not from 1 to 6.");
    return *number;
}

PictureOptions pictureArguments(const RenderArguments& arguments) {
    PictureOptions options;
    options.view = static_cast<PictureOf>(choiceArgument("--view", arguments.view, kPictureOfKeys));
    if (arguments.size) options.size = sizeArgument(*arguments.size);
    if (arguments.samples) options.samples = integerArgument("--samples", *arguments.samples, 1, 64);
    options.transparent = arguments.transparent;
    return options;
}

std::string svgOf(const AppState& app, const PictureOptions& options) {
    const Pipeline& pipeline = app.work.pipeline();
    const glm::ivec2 size = sizeOf(options, pipeline);
    const SvgOptions svg{
        size, app.palette(), options.transparent, scaleOf(options, pipeline), true, app.work.document().title()};
    return (options.view == PictureOf::Camera ? cameraSvg : observerSvg)(pipeline, app.work.view, svg);
}

std::string gifOf(AppState& app, PictureOptions options, const RenderArguments& arguments) {
    const bool isCamera = options.view == PictureOf::Camera;
    const MotionKind kind = arguments.animate
                                ? static_cast<MotionKind>(choiceArgument("--animate", *arguments.animate, kMotionKeys))
                            : arguments.step || (isCamera && app.player.lesson())           ? MotionKind::Step
                            : isCamera || (arguments.stage && app.work.pipeline().usesTime) ? MotionKind::Clock
                                                                                            : MotionKind::Sweep;
    if (kind == MotionKind::Sweep && isCamera)
        throw InputError("--animate: The rail moves only the observer. Add --view observer.");
    const auto seconds =
        arguments.seconds ? std::optional(numberArgument("--seconds", *arguments.seconds)) : std::nullopt;
    if (seconds && (*seconds <= 0 || *seconds > 600))
        throw InputError("--seconds: " + *arguments.seconds + " is not above 0 and at most 600.");
    if (options.view == PictureOf::Observer && !options.size) options.size = {800, 450};
    options.size = sizeOf(options, app.work.pipeline()); // A lesson's step may change the window.

    Motion motion(app, kind, seconds);
    Studio studio(app, options);
    int shown = -1;
    const auto showProgress = [&](double fraction) {
        const int percent = static_cast<int>(20 * fraction) * 5;
        if (std::exchange(shown, percent) != percent)
            fmt::print(stderr, "{}{}%{}", kProgressWord, percent, isTerminal(2) && percent < 100 ? "\r" : "\n");
    };
    return encodeGif({motion.centiseconds(), [&](size_t frame) { return motion.pose(frame), studio.take(); },
                      showProgress, options.transparent});
}

} // namespace

int runRender(const RenderArguments& arguments) {
    const Path output = pathFromText(arguments.output);
    const std::string extension = extensionOf(output);
    if (extension != ".png" && extension != ".svg" && extension != ".gif")
        throw InputError("-o: " + inQuotes(arguments.output) + " must end in .png, .svg or .gif.");
    if (extension != ".gif" && (arguments.animate || arguments.seconds))
        throw InputError("--animate and --seconds are for a .gif.");
    const PictureOptions options = pictureArguments(arguments);
    if (extension == ".svg" && options.view == PictureOf::App)
        throw InputError("--view app has no SVG. Write a .png, or choose camera or observer.");
    Settings settings;
    settings.theme = static_cast<Theme>(choiceArgument("--theme", arguments.theme, kThemeKeys));
    const double stage = arguments.stage ? stageArgument(*arguments.stage) : 0;
    checkWritable(arguments.output);

    // The file is read while OpenGL starts. Its errors come first, since they are the user's to mend.
    auto loading = std::async(std::launch::async, [&] { return openForCommand(arguments); });
    std::optional<HeadlessContext> context;
    try {
        if (extension != ".svg") context.emplace();
    } catch (const NoOpenGl&) {
        loading.get();
        throw;
    }
    AppState app(loading.get(), settings, std::nullopt);
    if (arguments.stage) app.work.view.stage = stage;
    // A bare model has no window of its own, so it gets one of the picture's shape, and is not stretched.
    const bool fitsWindow =
        options.view == PictureOf::Camera && app.work.document().kind == LoadedDocument::Kind::Model;
    if (fitsWindow && options.size) setWindowSize(app.work.scene, *options.size);
    app.work.refresh();
    app.presentation.on = arguments.present && options.view == PictureOf::App;
    writeFileAtomically(output, extension == ".svg"   ? svgOf(app, options)
                                : extension == ".gif" ? gifOf(app, options, arguments)
                                                      : encodePng(Studio(app, options).take()));
    return kDone;
}

} // namespace clipspace
