#include "hosts/web/page_program.h"

#include "hosts/web/dom_names.h"
#include "ui/lessons/spoken_lesson.h"
#include "workspace/file_commands.h"

#include <emscripten/html5.h>

namespace clipspace {
namespace {

using emscripten::val;

void makeContext() {
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    attributes.majorVersion = 2;
    // Each view is drawn into a target of its own, which has the depth and the samples.
    attributes.alpha = EM_FALSE;
    attributes.depth = EM_FALSE;
    attributes.antialias = EM_FALSE;
    const auto context = emscripten_webgl_create_context("#screen", &attributes);
    emscripten_webgl_make_context_current(context);
    // It tells whether the browser draws in software.
    if (context > 0) emscripten_webgl_enable_extension(context, "WEBGL_debug_renderer_info");
}

} // namespace

System PageProgram::systemWith(PageFiles& files, const val& stored, QueuedJobs& jobs, const Browser& browser) {
    for (const val& file : emscripten::vecFromJSArray<val>(stored)) {
        files.restore(pathFromText(file["name"].as<std::string>()), file["bytes"].as<std::string>());
    }
    files.forgetUnneeded();
    return {.files = files, .jobs = jobs, .fonts = &browser};
}

PageProgram::PageProgram(val services, const val& stored, std::string ownParcel, const std::string& fragment)
    : browser_(std::move(services)), host_(systemWith(files_, stored, jobs_, browser_), browser_),
      addressBar_(workspace_, std::move(ownParcel), [this](const Parcel& parcel) {
          for (const ParcelFile& file : parcel) files_.receive(file.name, file.bytes);
          return host_.places.home;
      }) {
    std::erase_if(workspace_.settings.recentFiles,
                  [&](const std::string& file) { return !files_.isFile(pathFromText(file)); });
    addressBar_.go(Address::parse(fragment));
    work();
    workspace_.poll(0, false);
    offerRecovery(workspace_);
}

bool PageProgram::startDrawing() {
    if (!emscripten_webgl_get_current_context()) makeContext();
    if (!emscripten_webgl_get_current_context()) return false;
    screen_.emplace(workspace_);
    return true;
}

double PageProgram::tick(double now, int width, int height, float pixelRatio) {
    if (!screen_ || width < 1 || height < 1) {
        workspace_.poll(now, false);
        return 0.3;
    }
    const Surface surface{.size = {width, height}, .contentScale = pixelRatio, .mayBeHandheld = true};
    const Surface before = std::exchange(screen_->surface, surface);
    if (before.size != surface.size || before.contentScale != pixelRatio) screen_->pacer.noteActivity();
    try {
        if (screen_->pacer.advanceTo(now)) screen_->pacer.drawFrame(surface, now);
    } catch (const std::bad_alloc&) {
        browser_.call("fail", std::string("The browser has no more memory for this page."));
    } catch (const std::exception& error) {
        browser_.call("fail", std::string(error.what()));
    }
    if (Deed answer = host_.takeAnswer()) request(std::move(answer));
    return screen_->shown.hasRequests() ? 0 : screen_->pacer.secondsToSleep(now);
}

void PageProgram::keepEverything(double now) {
    constexpr double kLongerThanAnyPulse = 1;
    workspace_.poll(now + kLongerThanAnyPulse, false);
}

void PageProgram::request(Deed deed) {
    if (screen_) {
        screen_->shown.request(std::move(deed));
    } else {
        workspace_.perform(deed);
    }
}

void PageProgram::movePointer(float x, float y) {
    input().movePointer({x, y});
}

void PageProgram::removePointer() {
    input().removePointer();
}

void PageProgram::setButton(int button, bool isDown, const Modifiers& held) {
    constexpr std::array kInTheDomsOrder{MouseButton::Left, MouseButton::Middle, MouseButton::Right};
    if (button >= 0 && button < std::ssize(kInTheDomsOrder)) input().setButton(kInTheDomsOrder[button], isDown, held);
}

void PageProgram::turnWheel(float x, float y) {
    input().turnWheel({x, y});
}

void PageProgram::setKey(const std::string& name, bool isDown, const Modifiers& held) {
    input().setKey(keyFromDom(name), isDown, held);
}

void PageProgram::repeatKey(const std::string& name, const Modifiers& held) {
    if (screen_) input().repeatKey(keyFromDom(name), held);
}

void PageProgram::typeCharacter(unsigned character) {
    input().typeCharacter(character);
}

bool PageProgram::usesKey(const std::string& name, const Modifiers& held) const {
    const KeyPress press{keyFromDom(name), held};
    if (press.key == Key::None || held.alt) return false;
    if (press == KeyPress{Key::V, kControl}) return false; // The browser must see it, to hand over its clipboard.
    if (!held.control && press.key < Key::F1) return true;
    const bool editsText =
        contains(std::array{Key::A, Key::C, Key::X, Key::Backspace, Key::Left, Key::Right}, press.key);
    const auto hasKey = [&](const Action& action) { return contains(action.keysOn(host_), press); };
    return editsText || anyOf(allActions(), hasKey);
}

void PageProgram::takeFiles(const val& files, bool werePicked) {
    std::vector<Path> paths;
    workspace_.perform([&](Workspace&) {
        for (const val& file : emscripten::vecFromJSArray<val>(files)) {
            paths.push_back(files_.receive(file["name"].as<std::string>(), file["bytes"].as<std::string>()));
        }
    });
    if (paths.empty()) return;
    const bool bringsScene = extensionOf(likeliestOf(paths, {".json"})) == ".json";
    if (workspace_.files.hasGainedFile() && !bringsScene) return;
    if (werePicked) {
        request(host_.answerWith(paths));
    } else {
        request([paths](Workspace& workspace) { openDropped(workspace, paths); });
    }
}

void PageProgram::goToAddress(const std::string& fragment) {
    request([this, fragment](Workspace&) { addressBar_.go(Address::parse(fragment)); });
}

void PageProgram::runAction(const std::string& id) {
    request([&action = findAction(id)](Workspace& workspace) {
        if (action.canRun(workspace)) action.run(workspace);
    });
}

void PageProgram::choose(unsigned choice) {
    request([choice](Workspace& workspace) {
        if (workspace.player.phase() == LessonPlayer::Phase::Question) workspace.player.choose(choice);
    });
}

void PageProgram::showError(const std::string& text) {
    request([text](Workspace& workspace) { workspace.notices.error(text); });
}

val PageProgram::status() const {
    val status = val::object();
    status.set("title", workspace_.windowTitle());
    status.set("fragment", addressBar_.current().text());
    status.set("spoken", workspace_.animator.isMorphing() ? "" : spokenJson(workspace_));
    status.set("isPresenting", workspace_.presentation.isOn);
    status.set("hasUnsavedWork", workspace_.document.hasUnsavedChanges());
    status.set("isOpening", workspace_.files.load() || (screen_ && screen_->shown.hasRequests()));
    status.set("hasInputWaiting", screen_ && !screen_->shown.input.empty());
    status.set("isTyping", screen_ && (screen_->shown.gui().typing.isActive() || ImGui::GetIO().WantTextInput));
    status.set("isOverScrollingArea", screen_ && compat::isPointerOverScrollingArea());
    status.set("cursor", std::string(screen_ ? cursorForDom(ImGui::GetMouseCursor()) : "default"));
    return status;
}

} // namespace clipspace
