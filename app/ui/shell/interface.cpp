#include "ui/shell/interface.h"

#include "ui/dialogs/file_browser.h"
#include "ui/dialogs/keys_dialog.h"
#include "ui/dialogs/lesson_gallery.h"
#include "ui/dialogs/link_dialog.h"
#include "ui/dialogs/manual_dialog.h"
#include "ui/dialogs/parameter_dialog.h"
#include "ui/dialogs/paste_dialog.h"
#include "ui/dialogs/symbols_dialog.h"
#include "ui/dialogs/unsaved_work.h"
#include "ui/dialogs/wording_dialog.h"
#include "ui/shell/layout.h"
#include "ui/shell/presentation.h"
#include "workspace/pasting.h"

namespace clipspace {
namespace {

constexpr float kSmallestScale = 0.4F;

/// Scales come in steps, so that a resize does not build new fonts at every pixel.
float stepAtLeast(float scale, float stepsInOne) {
    return std::ceil(stepsInOne * scale) / stepsInOne;
}

float stepAtMost(float scale, float stepsInOne) {
    return std::floor(stepsInOne * scale) / stepsInOne;
}

/// The body text must be a thirtieth of the screen's height, to be read from the back row.
float scaleForProjector(const Point& size, double zoom) {
    constexpr float kUnitsInEm = 14;
    const float height = std::min(size.y, 0.75F * size.x);
    const float legible = stepAtLeast(height / (30 * kUnitsInEm), 40);
    return std::max(legible * static_cast<float>(zoom), kSmallestScale);
}

/// A large screen that reports no scale still gets readable text, and a small window still holds the whole layout.
float scaleForWindow(const Surface& surface, double zoom) {
    const auto timesItFits = [&](const Point& layout) {
        return std::min(surface.size.x / layout.x, surface.size.y / layout.y);
    };
    const Point roomyLayout(1800, 1000);
    const Point tightestLayout(940, 600);
    const float natural = std::max(surface.contentScale, stepAtMost(timesItFits(roomyLayout), 4));
    const float largest = stepAtMost(timesItFits(tightestLayout), 20);
    return std::max(std::min(natural * static_cast<float>(zoom), largest), kSmallestScale);
}

/// Too small for the whole layout, which would shrink until it could not be read.
bool isPhoneSized(const Surface& surface) {
    const Point size = Point(surface.size) / surface.contentScale;
    return surface.mayBeHandheld && (size.x < 640 || size.y < 440);
}

bool isClickersKey(const KeyPress& press) {
    return press == KeyPress{Key::PageDown} || press == KeyPress{Key::PageUp};
}

bool isOfNoUseToText(const KeyPress& press) {
    const bool editsText = contains(std::array{Key::A, Key::C, Key::V, Key::X, Key::Y, Key::Z}, press.key);
    return press.key >= Key::F1 || (press.held.control && !editsText);
}

void highlightPointer(const Gui& gui) {
    if (!gui.screen.contains(gui.pointer())) return;
    const Canvas above = gui.foreground();
    above.disc(gui.pointer(), 18, {1, 0.8, 0, 0.3});
    above.circle(gui.pointer(), 18, gui.palette.error, 2.5F);
}

} // namespace

Interface::Interface(Workspace& workspace, const Quality& quality)
    : workspace_(workspace), easel_(workspace.host.system), panels_(renderer_, quality) {
    clipboard_.read = [this] {
        clipboardText_ = workspace_.host.clipboardText();
        return clipboardText_.c_str();
    };
    clipboard_.write = [this](const char* text) { workspace_.host.setClipboardText(text); };
    compat::useClipboard(clipboard_);
    gui_.shortcutKey = workspace.host.shortcutKeyName();
}

bool Interface::isButtonHeld() const {
    return ImGui::IsAnyMouseDown();
}

bool Interface::waitsForKeyboard() const {
    return gui_.typing.waitsForFocus() || (dialog_ && !dialog_->isReady());
}

bool Interface::acceptsShortcut(const KeyPress& press) const {
    if (isClickersKey(press)) return !dialog_ || gui_.isPresenting;
    if (dialog_ || isButtonHeld()) return false;
    // No field has room for a matrix.
    if (press == KeyPress{Key::V, kControl}) return !gui_.typing.isActive() || clipboardHoldsMatrix(workspace_.host);
    const bool isMenuOpen = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId | ImGuiPopupFlags_AnyPopupLevel);
    return !(gui_.typing.isActive() || isMenuOpen) || isOfNoUseToText(press);
}

/// What is being typed is taken, as if by Enter.
void Interface::putDownEverything() {
    gui_.typing.finish();
    dialog_.reset();
    compat::closeEveryPopup();
}

void Interface::takeShortcuts(const Actions& actions) {
    for (const KeyPress& press : std::vector(gui_.keys)) {
        const Action* action = acceptsShortcut(press) ? actions.actionFor(press) : nullptr;
        if (!action) continue;
        putDownEverything();
        if (isClickersKey(press)) gui_.focus.hide();
        actions.request(action->id);
        std::erase(gui_.keys, press);
    }
}

std::unique_ptr<Dialog> Interface::dialogFor(Page page) {
    switch (page) {
    case Page::Keys: return std::make_unique<KeysDialog>(workspace_.host);
    case Page::LinkAddress: return std::make_unique<LinkDialog>(workspace_.settings.pageAddress);
    case Page::Manual: return std::make_unique<ManualDialog>();
    case Page::Symbols: return std::make_unique<SymbolsDialog>(workspace_.document.scene.symbols);
    case Page::Lessons: return std::make_unique<LessonGallery>(renderer_, workspace_.settings.solved);
    case Page::Wording: return std::make_unique<WordingDialog>(workspace_.player.step());
    case Page::Export: break;
    }
    return std::make_unique<ExportDialog>(exportChoices_, workspace_.document, workspace_.settings.theme);
}

void Interface::takePrompt() {
    if (dialog_ && dialog_->isClosed()) dialog_.reset(); // Not sooner: the last frame was drawn with its textures.
    if (!workspace_.prompt) return;
    const Prompt prompt = *std::exchange(workspace_.prompt, std::nullopt);

    if (const auto* unsaved = std::get_if<SaveChangesPrompt>(&prompt)) {
        dialog_ = std::make_unique<SaveChangesDialog>(*unsaved);
    } else if (const auto* restore = std::get_if<RestorePrompt>(&prompt)) {
        dialog_ = std::make_unique<RestoreDialog>(*restore);
    } else if (const auto* file = std::get_if<FilePrompt>(&prompt)) {
        if (workspace_.host.chooseFile(*file)) return;
        dialog_ = std::make_unique<FileBrowser>(*file, workspace_.host.system.files, workspace_.host.places.home);
    } else if (const auto* parameter = std::get_if<NewParameterPrompt>(&prompt)) {
        dialog_ = std::make_unique<ParameterDialog>(parameter->suggestion, workspace_.document);
    } else if (const auto* pasted = std::get_if<PastePrompt>(&prompt)) {
        dialog_ = std::make_unique<PasteDialog>(pasted->matrices, workspace_.document);
    } else if (const auto* page = std::get_if<Page>(&prompt)) {
        dialog_ = dialogFor(*page);
    } else if (const Object* object = findObject(workspace_.document.scene, std::get<RenamePrompt>(prompt).object)) {
        panels_.sidebar.tree.startRenaming(gui_.typing, *object);
    }
}

void Interface::drawPanels(const Frame& frame) {
    takeShortcuts(frame.actions);
    if (hasRequests()) putDownEverything();
    for (const Deed& deed : std::exchange(hostsDeeds_, {})) frame.requests.perform(deed);
    if (gui_.isPresenting) {
        drawPresentation(frame, panels_);
    } else {
        drawLayout(frame, panels_);
    }
    if (workspace_.presentation.highlightsPointer) highlightPointer(gui_);
    if (dialog_) dialog_->show(gui_, frame.requests);
}

void Interface::frame(const Surface& surface, double now) {
    workspace_.evaluate();
    takePrompt();

    const Settings& settings = workspace_.settings;
    gui_.now = now;
    gui_.decimals = settings.decimals;
    gui_.isOnPhone = isPhoneSized(surface);
    const bool isPresenting = workspace_.presentation.isOn || gui_.isOnPhone;
    if (gui_.isPresenting != isPresenting) gui_.focus.hide();
    gui_.isPresenting = isPresenting;
    gui_.keys = waitsForKeyboard() ? std::vector<KeyPress>() : input.feedFrame();
    float scale = gui_.isPresenting ? scaleForProjector(surface.size, settings.presentationZoom)
                                    : scaleForWindow(surface, settings.zoom);
    if (gui_.isOnPhone) scale = std::max(scale, surface.contentScale);
    gui_.beginFrame(easel_.begin(surface, {workspace_.palette(), scale, gui_.isPresenting}, now));

    Requests requests;
    drawPanels({gui_, workspace_, requests});

    const bool isMidGesture = isButtonHeld() || gui_.typing.isActive();
    panels_.views.draw(workspace_.document, now, isMidGesture || workspace_.animator.isMorphing());
    compositor_.compose(gui_.backdrops.take(), easel_.finish(), surface);

    // A drag brings its own frames, as the pointer moves.
    if ((!requests.empty() && !isButtonHeld()) || hasRequests()) gui_.wakeIn(0);
    workspace_.apply(requests, !isMidGesture || gui_.typing.hasJustStarted());
    if (waitsForKeyboard() || workspace_.isMoving() || awaitsNewCharacters()) gui_.wakeIn(0);
    if (panels_.views.areRough()) gui_.wakeIn(Views::kSecondsUntilStill + 0.01);
}

} // namespace clipspace
