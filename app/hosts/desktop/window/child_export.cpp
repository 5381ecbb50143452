#include "hosts/desktop/window/child_export.h"

#include "base/words.h"
#include "math/number_text.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

Command flagsFor(const PictureOrder& order) {
    Command flags{
        fmt::format("--view={}", kPictureOfKeys[indexOf(order.view)]),
        fmt::format("--theme={}", kThemeKeys[indexOf(order.theme)]),
        fmt::format("--size={}x{}", order.size.x, order.size.y),
        "--output=" + textOf(order.output),
    };
    if (order.transparent) flags.emplace_back("--transparent");
    if (order.motion) flags.push_back(fmt::format("--animate={}", kMotionKeys[indexOf(*order.motion)]));
    return flags;
}

} // namespace

ChildExport::ChildExport(const System& system, const PictureOrder& order, const Document& document)
    : output_(order.output), folder_(system.files) {
    Command command{textOf(system.processes->ownProgram()), "render"};
    if (order.lessonStep) {
        const LoadedDocument& lesson = document.source();
        command.push_back(lesson.path.empty() ? lesson.name : textOf(lesson.path));
        command.push_back(fmt::format("--step={}", *order.lessonStep + 1));
    } else {
        // Its name is the picture's title, where the scene has none.
        const Path file = folder_.path() / output_.filename().replace_extension(".json");
        saveScene(system.files, file, sceneAsShown(document), document.view);
        command.push_back(textOf(file));
        command.push_back("--time=" + exactText(document.view.time));
    }
    append(command, flagsFor(order));
    child_ = system.processes->start(command, {});
}

bool ChildExport::poll() {
    child_->wait(0);
    const std::string& said = child_->err;
    if (const size_t word = said.rfind(kProgressWord); word != std::string::npos) {
        const std::string rest = said.substr(word + kProgressWord.size());
        if (const auto percent = parseNumber(rest.substr(0, rest.find('%')))) fraction_ = *percent / 100;
    }
    return child_->end.has_value();
}

std::string ChildExport::failure() const {
    if (child_->end->succeeded) return "";
    const std::string lastLine = split(trimmed(child_->err), '\n').back();
    const bool saysWhy = !lastLine.empty() && !lastLine.starts_with(kProgressWord);
    return saysWhy ? lastLine : "The export " + child_->end->words + ".";
}

} // namespace clipspace
