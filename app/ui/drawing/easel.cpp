#include "ui/drawing/easel.h"

#include "gl/program.h"
#include "ui/drawing/imgui_compat.h"
#include "ui/drawing/imgui_values.h"
#include "ui/drawing/style.h"

namespace clipspace {

Easel::Easel(const System& system)
    : outer_(ImGui::GetCurrentContext()), context_(ImGui::CreateContext()), fonts_(system) {
    ImGui::SetCurrentContext(context_);
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    io.ConfigMacOSXBehaviors = false;      // A host reports Command as Control already.
    io.ConfigInputTextCursorBlink = false; // Blinking would need frames while idle.
    io.KeyRepeatDelay = 1e9F;              // Held keys arrive as events, at the system's own rate.
    compat::setUpInput(io);
    ImGui_ImplOpenGL3_Init(glslVersionLine());
}

Easel::~Easel() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext(context_);
    ImGui::SetCurrentContext(outer_);
}

Canvas Easel::begin(const Surface& surface, const Look& look, double now) {
    fonts_.prepare(look.scale, look.noSmallPrint);
    applyStyle(look.palette, look.scale);

    constexpr double kShortestFrame = 1e-4; // ImGui refuses a frame that takes no time.
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = toImGui(surface.size);
    io.DeltaTime = static_cast<float>(std::max(now - lastFrameAt_, kShortestFrame));
    lastFrameAt_ = now;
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

    Canvas canvas;
    canvas.palette = look.palette;
    canvas.scale = look.scale;
    canvas.fonts = &fonts_;
    canvas.screen = {{0, 0}, surface.size};
    return canvas;
}

ImDrawData& Easel::finish() {
    ImGui::End();
    ImGui::Render();
    return *ImGui::GetDrawData();
}

void drawOn(GLuint framebuffer, ImDrawData& drawing) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    ImGui_ImplOpenGL3_RenderDrawData(&drawing);
}

} // namespace clipspace
