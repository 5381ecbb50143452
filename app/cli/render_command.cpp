// clipspace render: a PNG, an SVG or a GIF, with no display.

#include "base/words.h"
#include "cli/arguments.h"
#include "cli/output.h"
#include "cli/subject.h"
#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/window/child_export.h"
#include "hosts/desktop/window/context.h"
#include "scene/camera_edits.h"
#include "scene/model.h"
#include "ui/shell/picture_file.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

double stageArgument(const std::string& text) {
    const std::optional<double> number = parseNumber(text);
    if (!number) return stageOf(kSpaces[choiceArgument("--stage", text, kSpaceKeys)]);
    if (*number < stageOf(Space::Object) || *number > stageOf(Space::Window)) {
        throw InputError("--stage: " + text + " is not from 1 to 6.");
    }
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

/// Without --animate, what the other arguments suggest.
MotionKind motionArgument(const RenderArguments& arguments, const Workspace& workspace, PictureOf view) {
    if (arguments.animate) return static_cast<MotionKind>(choiceArgument("--animate", *arguments.animate, kMotionKeys));
    if (arguments.step) return MotionKind::Step;
    if (view == PictureOf::Slide) return MotionKind::Step;
    if (view == PictureOf::Camera) return workspace.player.hasLesson() ? MotionKind::Step : MotionKind::Clock;
    if (arguments.stage && workspace.document.pipeline().usesTime) return MotionKind::Clock;
    return MotionKind::Sweep;
}

std::optional<double> secondsArgument(const std::optional<std::string>& text) {
    if (!text) return std::nullopt;
    const double seconds = numberArgument("--seconds", *text);
    if (seconds <= 0 || seconds > 600) throw InputError("--seconds: " + *text + " is not above 0 and at most 600.");
    return seconds;
}

/// Prints every fifth per cent. On a terminal, each line replaces the last.
class ProgressLine {
public:
    void operator()(double fraction) {
        const int percent = 5 * static_cast<int>(20 * fraction);
        if (std::exchange(shown_, percent) == percent) return;
        const bool isReplaced = isTerminal(Stream::Errors) && percent < 100;
        printError(fmt::format("{}{}%", kProgressWord, percent), isReplaced ? '\r' : '\n');
    }

private:
    int shown_ = -1;
};

std::string gifAsAsked(Workspace& workspace, const PictureOptions& options, const RenderArguments& arguments) {
    const MotionKind kind = motionArgument(arguments, workspace, options.view);
    if (kind == MotionKind::Sweep && options.view == PictureOf::Camera) {
        throw InputError("--animate: The rail moves only the observer. Add --view observer.");
    }
    Motion motion(workspace, kind, secondsArgument(arguments.seconds));

    return gifOf(workspace, options, motion, ProgressLine());
}

/// The file is read while OpenGL starts. Its errors come first, since they are the user's to mend.
LoadedDocument openWhileStarting(std::optional<HeadlessContext>& context, const System& system,
                                 const FileArguments& arguments) {
    Background<LoadedDocument> loading(system.jobs, [&](Progress&) { return openForCommand(system, arguments); });
    try {
        context.emplace();
    } catch (const NoOpenGl&) {
        loading.take();
        throw;
    }
    return loading.take();
}

} // namespace

int runRender(const System& system, const RenderArguments& arguments) {
    const Path output = pathFromText(arguments.output);
    const bool isSvg = extensionOf(output) == ".svg";
    const bool isGif = extensionOf(output) == ".gif";
    if (!isSvg && !isGif && extensionOf(output) != ".png") {
        throw InputError("-o: " + inQuotes(arguments.output) + " must end in .png, .svg or .gif.");
    }
    if (!isGif && (arguments.animate || arguments.seconds)) throw InputError("--animate and --seconds are for a .gif.");
    const PictureOptions options = pictureArguments(arguments);
    if (isSvg && options.view == PictureOf::App) {
        throw InputError("--view app has no SVG. Write a .png, or choose camera or observer.");
    }
    const auto theme = static_cast<Theme>(choiceArgument("--theme", arguments.theme, kThemeKeys));
    std::optional<double> stage;
    if (arguments.stage) stage = stageArgument(*arguments.stage);
    checkWritable(system.files, arguments.output);

    std::optional<HeadlessContext> context;
    Host host(system);
    Workspace workspace(host,
                        isSvg ? openForCommand(system, arguments) : openWhileStarting(context, system, arguments));
    workspace.settings.theme = theme;
    workspace.presentation.isOn = arguments.present && options.view == PictureOf::App;
    Document& document = workspace.document;
    if (stage) document.view.stage = *stage;
    // A bare model has no window of its own, so it gets one of the picture's shape, and is not stretched.
    const std::optional<Model>& model = document.source().model;
    if (model && options.view == PictureOf::Camera && options.size) {
        if (model->hasCamera && !arguments.up) {
            reshapeWindow(document.scene, *options.size);
        } else {
            resizeWindowRound(document.scene, document.view.selected, document.meshes(), *options.size);
        }
    }
    document.evaluate();

    if (isSvg) {
        system.files.write(output, svgOf(workspace, options));
    } else if (isGif) {
        system.files.write(output, gifAsAsked(workspace, options, arguments));
    } else {
        system.files.write(output, pngOf(workspace, options));
    }
    return kDone;
}

} // namespace clipspace
