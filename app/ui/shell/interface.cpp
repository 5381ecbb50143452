#include "ui/shell/interface.h"

#include "ui/actions/actions.h"
#include "ui/lessons/lesson_parts.h"
#include "ui/shell/layout.h"
#include "ui/widgets/style.h"

#include <limits>

namespace clipspace {

namespace {

void highlightPointer(const Ui& ui) {
    Canvas above = ui;
    above.moveToForeground();
    above.disc(mousePosition(), 18, {1, 0.8, 0, 0.3});
    above.circle(mousePosition(), 18, ui.palette.error, 2.5F);
}

} // namespace

Interface::Interface(AppState& app, bool interactive, int samples)
    : app_(app), context_(ImGui::CreateContext()), views_(interactive, samples) {
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    io.ConfigInputTextCursorBlink = false; // Blinking would need frames while idle.
    io.KeyRepeatDelay = 1e9F;              // Held keys arrive as events, at the system's own rate.
    compat::setUpInput(io);
    if (interactive) compat::useGlfwClipboard();
    ImGui_ImplOpenGL3_Init(compat::kGlslVersion);
}

Interface::~Interface() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext(context_);
}

float Interface::scaleFor(const Surface& surface) const {
    const Point size(surface.size);
    if (app_.presentation.on) { // The body text is 14 units to the em, and must be a thirtieth of the height.
        const float legible = std::ceil(40 * std::min(size.y, 0.75F * size.x) / (30 * 14)) / 40;
        return std::max(legible * static_cast<float>(app_.settings.presentationZoom), 0.4F);
    }
    // A large screen that reports no scale still gets readable text, and a small window still holds the whole layout.
    const float natural = std::max(surface.contentScale, std::floor(4 * std::min(size.x / 1800, size.y / 1000)) / 4);
    const float largest = std::floor(20 * std::min(size.x / 940, size.y / 600)) / 20;
    return std::max(std::min(natural * static_cast<float>(app_.settings.zoom), largest), 0.4F);
}

bool Interface::waitsForKeyboardFocus() const {
    const bool browsing = memory.dialog.kind == Dialog::Kind::OpenFile || memory.dialog.kind == Dialog::Kind::SaveFile;
    return (!memory.typing.id.empty() && memory.typing.age <= Memory::kFramesToFocus) ||
           (browsing && memory.dialog.age <= Memory::kFramesToFocus + 1);
}

void Interface::frame(const Surface& surface, double now) {
    frame(surface, now, scaleFor(surface), [](Ui& ui, const Rect& screen) {
        const bool hadDialog = ui.memory.dialog.kind != Dialog::Kind::None;
        runShortcuts(ui);
        ui.work.refresh();
        ui.presenting() ? drawPresentation(ui, screen) : drawLayout(ui, screen);
        if (ui.app.presentation.pointer && screen.contains(mousePosition())) highlightPointer(ui);
        if (hadDialog || ui.keys.empty()) drawDialog(ui); // The key that opens a dialog must not answer it too.
    });
}

void Interface::frame(const Surface& surface, double now, float scale,
                      const std::function<void(Ui&, const Rect&)>& content) {
    const Palette& palette = app_.palette();
    if (fontsFor_ != std::pair(scale, app_.presentation.on)) fonts_ = buildFonts(scale, app_.presentation.on);
    fontsFor_ = {scale, app_.presentation.on};
    applyStyle(palette, scale);

    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {static_cast<float>(surface.size.x), static_cast<float>(surface.size.y)};
    io.DeltaTime = static_cast<float>(std::max(now - std::exchange(lastFrame_, now), 1e-4));
    const bool waiting = waitsForKeyboardFocus();
    Ui ui({fonts_, palette, scale}, app_, memory, views_, now, waiting ? std::vector<KeyPress>() : input.feedFrame());
    memory.wakeAt = std::numeric_limits<double>::infinity();
    memory.widgets.clear();
    memory.highlight = std::exchange(memory.nextHighlight, {});
    memory.pointerTaken = false;
    memory.tabbedFrom.clear();
    if (!std::exchange(memory.hover.seen, false)) memory.hover = {};
    if (!std::exchange(memory.typing.seen, false)) memory.typing = {};

    ImGui_ImplOpenGL3_NewFrame();
    ImGui::NewFrame();
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(io.DisplaySize);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::Begin("clipspace", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar(2);
    for (const auto& task : std::exchange(tasks_, {})) task(ui);
    content(ui, {{0, 0}, surface.size});
    ImGui::End();
    ImGui::Render();

    const bool gestureGoesOn = ImGui::IsAnyMouseDown() || io.WantTextInput || app_.animator.isMorphing();
    if (!gestureGoesOn || memory.typing.age == 1) app_.work.endGesture();
    if (views_.compose(app_.work, now, gestureGoesOn, surface.framebuffer, surface.size)) ui.wakeIn(0.16);
    if (waitsForKeyboardFocus() || app_.animator.isMoving()) ui.wakeIn(0);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

} // namespace clipspace
