// The only place that tests Dear ImGui's version. The rest keeps to calls that 1.86 to 1.92 all have.
#pragma once

#include <GLFW/glfw3.h>
#include <imgui.h>

#if __has_include(<backends/imgui_impl_opengl3.h>)
#include <backends/imgui_impl_opengl3.h>
#else
#include <imgui_impl_opengl3.h>
#endif
#if __has_include(<imgui_stdlib.h>)
#include <imgui_stdlib.h>
#else
#include <misc/cpp/imgui_stdlib.h>
#endif

#include <utility>

namespace clipspace::compat {

inline constexpr const char* kGlslVersion = "#version 330 core";

/// The keys that editing text needs.
inline constexpr std::pair<int, int> kEditingKeys[] = {
    {GLFW_KEY_TAB, ImGuiKey_Tab},
    {GLFW_KEY_LEFT, ImGuiKey_LeftArrow},
    {GLFW_KEY_RIGHT, ImGuiKey_RightArrow},
    {GLFW_KEY_UP, ImGuiKey_UpArrow},
    {GLFW_KEY_DOWN, ImGuiKey_DownArrow},
    {GLFW_KEY_HOME, ImGuiKey_Home},
    {GLFW_KEY_END, ImGuiKey_End},
    {GLFW_KEY_DELETE, ImGuiKey_Delete},
    {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace},
    {GLFW_KEY_ENTER, ImGuiKey_Enter},
    {GLFW_KEY_ESCAPE, ImGuiKey_Escape},
    {GLFW_KEY_A, ImGuiKey_A},
    {GLFW_KEY_C, ImGuiKey_C},
    {GLFW_KEY_V, ImGuiKey_V},
    {GLFW_KEY_X, ImGuiKey_X},
    {GLFW_KEY_Y, ImGuiKey_Y},
    {GLFW_KEY_Z, ImGuiKey_Z},
};

#if IMGUI_VERSION_NUM < 18700

inline void setUpInput(ImGuiIO& io) {
    for (const auto& key : kEditingKeys) io.KeyMap[key.second] = key.first;
}
inline void setKey(ImGuiIO& io, int key, bool down) {
    io.KeysDown[key] = down;
}
inline void setMousePosition(ImGuiIO& io, float x, float y) {
    io.MousePos = {x, y};
}
inline void setMouseButton(ImGuiIO& io, int button, bool down) {
    io.MouseDown[button] = down;
}
inline void addWheel(ImGuiIO& io, float x, float y) {
    io.MouseWheelH += x;
    io.MouseWheel += y;
}
inline void setModifiers(ImGuiIO& io, int mods) {
    io.KeyCtrl = mods & GLFW_MOD_CONTROL;
    io.KeyShift = mods & GLFW_MOD_SHIFT;
    io.KeyAlt = mods & GLFW_MOD_ALT;
    io.KeySuper = mods & GLFW_MOD_SUPER;
}

#else

inline void setUpInput(ImGuiIO& io) {
    io.ConfigInputTrickleEventQueue = false;
} // InputQueue has done that.
inline void setKey(ImGuiIO& io, int key, bool down) {
    for (const auto& known : kEditingKeys) {
        if (known.first == key) io.AddKeyEvent(static_cast<ImGuiKey>(known.second), down);
    }
}
inline void setMousePosition(ImGuiIO& io, float x, float y) {
    io.AddMousePosEvent(x, y);
}
inline void setMouseButton(ImGuiIO& io, int button, bool down) {
    io.AddMouseButtonEvent(button, down);
}
inline void addWheel(ImGuiIO& io, float x, float y) {
    io.AddMouseWheelEvent(x, y);
}
inline void setModifiers(ImGuiIO& io, int mods) {
#if IMGUI_VERSION_NUM < 18823
    const ImGuiKey keys[] = {ImGuiKey_ModShift, ImGuiKey_ModCtrl, ImGuiKey_ModAlt, ImGuiKey_ModSuper};
#else
    const ImGuiKey keys[] = {ImGuiMod_Shift, ImGuiMod_Ctrl, ImGuiMod_Alt, ImGuiMod_Super};
#endif
    for (int bit = 0; bit < 4; ++bit) io.AddKeyEvent(keys[bit], (mods >> bit) & 1);
}

#endif

inline void useGlfwClipboard() {
#if IMGUI_VERSION_NUM < 19110
    ImGui::GetIO().GetClipboardTextFn = [](void*) { return glfwGetClipboardString(nullptr); };
    ImGui::GetIO().SetClipboardTextFn = [](void*, const char* text) { glfwSetClipboardString(nullptr, text); };
#else
    ImGui::GetPlatformIO().Platform_GetClipboardTextFn = [](ImGuiContext*) { return glfwGetClipboardString(nullptr); };
    ImGui::GetPlatformIO().Platform_SetClipboardTextFn = [](ImGuiContext*, const char* text) {
        glfwSetClipboardString(nullptr, text);
    };
#endif
}

inline void pushFont(ImFont* font, [[maybe_unused]] float size) {
#if IMGUI_VERSION_NUM < 19200
    ImGui::PushFont(font);
#else
    ImGui::PushFont(font, size);
#endif
}

/// Before 1.92 the glyphs are baked once into a texture, which has to be made again with the fonts.
inline void fontsChanged() {
#if IMGUI_VERSION_NUM < 19200
    ImGui_ImplOpenGL3_Shutdown(); // 1.86 would remember its buffers' sizes past DestroyDeviceObjects.
    ImGui_ImplOpenGL3_Init(kGlslVersion);
#endif
}

inline ImTextureID textureId(unsigned name) {
#if IMGUI_VERSION_NUM < 19140
    return reinterpret_cast<ImTextureID>(static_cast<std::uintptr_t>(name));
#else
    return name;
#endif
}

inline bool hasGlyph(ImFont* font, ImWchar character) {
#if IMGUI_VERSION_NUM < 19200
    return font->FindGlyphNoFallback(character) != nullptr;
#else
    return font->IsGlyphInFont(character);
#endif
}

} // namespace clipspace::compat
