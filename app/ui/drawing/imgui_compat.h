// The only place that tests Dear ImGui's version. The rest keeps to calls that 1.86 to 1.92 all have.
#pragma once

#include "base/system_fonts.h"
#include "ui/drawing/keys.h"

#include <imgui.h>
#include <imgui_internal.h>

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

#include <cstdint>
#include <functional>
#include <string>

namespace clipspace::compat {

struct EditingKey {
    Key ours;
    ImGuiKey theirs;
};

/// The keys that editing text needs.
inline constexpr EditingKey kEditingKeys[] = {

    {Key::Left, ImGuiKey_LeftArrow},
    {Key::Right, ImGuiKey_RightArrow},
    {Key::Up, ImGuiKey_UpArrow},
    {Key::Down, ImGuiKey_DownArrow},
    {Key::Home, ImGuiKey_Home},
    {Key::End, ImGuiKey_End},
    {Key::Delete, ImGuiKey_Delete},
    {Key::Backspace, ImGuiKey_Backspace},
    {Key::Enter, ImGuiKey_Enter},
    {Key::Escape, ImGuiKey_Escape},
    {Key::A, ImGuiKey_A},
    {Key::C, ImGuiKey_C},
    {Key::V, ImGuiKey_V},
    {Key::X, ImGuiKey_X},
    {Key::Y, ImGuiKey_Y},
    {Key::Z, ImGuiKey_Z},
};

#if IMGUI_VERSION_NUM < 18700

inline void setUpInput(ImGuiIO& io) {
    for (const EditingKey& key : kEditingKeys) io.KeyMap[key.theirs] = static_cast<int>(key.ours);
}
inline void setKey(ImGuiIO& io, Key key, bool isDown) {
    io.KeysDown[static_cast<int>(key)] = isDown;
}
inline void setMousePosition(ImGuiIO& io, float x, float y) {
    io.MousePos = {x, y};
}
inline void setMouseButton(ImGuiIO& io, int button, bool isDown) {
    io.MouseDown[button] = isDown;
}
inline void addWheel(ImGuiIO& io, float x, float y) {
    io.MouseWheelH += x;
    io.MouseWheel += y;
}
inline void setModifiers(ImGuiIO& io, const Modifiers& held) {
    io.KeyCtrl = held.control;
    io.KeyShift = held.shift;
    io.KeyAlt = held.alt;
}

#else

inline void setUpInput(ImGuiIO& io) {
    io.ConfigInputTrickleEventQueue = false; // InputQueue has done that.
}
inline void setKey(ImGuiIO& io, Key key, bool isDown) {
    for (const EditingKey& known : kEditingKeys) {
        if (known.ours == key) io.AddKeyEvent(known.theirs, isDown);
    }
}
inline void setMousePosition(ImGuiIO& io, float x, float y) {
    io.AddMousePosEvent(x, y);
}
inline void setMouseButton(ImGuiIO& io, int button, bool isDown) {
    io.AddMouseButtonEvent(button, isDown);
}
inline void addWheel(ImGuiIO& io, float x, float y) {
    io.AddMouseWheelEvent(x, y);
}
inline void setModifiers(ImGuiIO& io, const Modifiers& held) {
#if IMGUI_VERSION_NUM < 18823
    io.AddKeyEvent(ImGuiKey_ModCtrl, held.control);
    io.AddKeyEvent(ImGuiKey_ModShift, held.shift);
    io.AddKeyEvent(ImGuiKey_ModAlt, held.alt);
#else
    io.AddKeyEvent(ImGuiMod_Ctrl, held.control);
    io.AddKeyEvent(ImGuiMod_Shift, held.shift);
    io.AddKeyEvent(ImGuiMod_Alt, held.alt);
#endif
}

#endif

/// For ImGui's text boxes. What `read` returns must last until it is called again.
struct Clipboard {
    std::function<const char*()> read;
    std::function<void(const char*)> write;
};

/// The clipboard must outlive ImGui's context.
inline void useClipboard(Clipboard& clipboard) {
#if IMGUI_VERSION_NUM < 19110
    ImGuiIO& io = ImGui::GetIO();
    io.ClipboardUserData = &clipboard;
    io.GetClipboardTextFn = [](void* user) { return static_cast<Clipboard*>(user)->read(); };
    io.SetClipboardTextFn = [](void* user, const char* text) { static_cast<Clipboard*>(user)->write(text); };
#else
    ImGuiPlatformIO& io = ImGui::GetPlatformIO();
    io.Platform_ClipboardUserData = &clipboard;
    io.Platform_GetClipboardTextFn = [](ImGuiContext*) {
        return static_cast<Clipboard*>(ImGui::GetPlatformIO().Platform_ClipboardUserData)->read();
    };
    io.Platform_SetClipboardTextFn = [](ImGuiContext*, const char* text) {
        static_cast<Clipboard*>(ImGui::GetPlatformIO().Platform_ClipboardUserData)->write(text);
    };
#endif
}

/// A text box for a std::string, whose header distributions put in different places.
inline bool inputText(const std::string& label, std::string& text) {
    return ImGui::InputText(label.c_str(), &text, ImGuiInputTextFlags_AutoSelectAll);
}

inline void focusNextItem() {
    ImGui::SetKeyboardFocusHere();
#if IMGUI_VERSION_NUM == 19010 // Debian 13's, which passes over an item in any part of the window that has no focus.
    ImGui::GetCurrentContext()->NavFocusScopeId = ImGui::GetCurrentContext()->CurrentFocusScopeId;
#endif
}

// Every version has the next six, but not in its public header.

inline bool isPointerOverScrollingArea() {
    for (ImGuiWindow* window = ImGui::GetCurrentContext()->HoveredWindow; window; window = window->ParentWindow) {
        if (window->ScrollMax.y > 0) return true;
    }
    return false;
}

/// It would fade in, which needs frames that an idle window does not draw.
inline void dimBehindDialogAtOnce() {
    ImGui::GetCurrentContext()->DimBgRatio = 1;
}

inline void closeEveryPopup() {
    if (!ImGui::GetCurrentContext()->OpenPopupStack.empty()) ImGui::ClosePopupToLevel(0, true);
}

/// Unlike ImGui::CloseCurrentPopup, it leaves a submenu's parents open.
inline void closeThisPopup() {
    const ImGuiContext& context = *ImGui::GetCurrentContext();
    const int level = context.BeginPopupStack.Size - 1;
    if (level < context.OpenPopupStack.Size) ImGui::ClosePopupToLevel(level, true);
}

/// Scrolls every area that holds the last control until it shows.
inline void revealLastControl() {
    ImGui::ScrollToItem(ImGuiScrollFlags_KeepVisibleEdgeY);
}

/// Takes the keyboard from a text box.
inline void releaseKeyboard() {
    ImGui::ClearActiveID();
}

inline void pushFont(ImFont* font, [[maybe_unused]] float size) {
#if IMGUI_VERSION_NUM < 19200
    ImGui::PushFont(font);
#else
    ImGui::PushFont(font, size);
#endif
}

/// One that comes from no font file. Only the web page has them, and it is built with 1.86.
struct PaintedGlyph {
    ImFont* font;
    ImWchar character;
    GlyphPicture picture;
};

/// Before 1.92 the glyphs are baked once into a texture, which has to be made again with the fonts.
inline void fontsChanged([[maybe_unused]] const char* glslVersion,
                         [[maybe_unused]] const std::vector<PaintedGlyph>& painted) {
#if IMGUI_VERSION_NUM < 19200
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    std::vector<int> places;
    for (const PaintedGlyph& glyph : painted) {
        const GlyphPicture& picture = glyph.picture;
        places.push_back(
            atlas.AddCustomRectFontGlyph(glyph.font, glyph.character, picture.width, picture.height, picture.advance));
    }
    unsigned char* pixels = nullptr;
    int width = 0;
    int height = 0;
    atlas.GetTexDataAsAlpha8(&pixels, &width, &height);
    for (size_t i = 0; i < painted.size(); ++i) {
        const ImFontAtlasCustomRect& place = *atlas.GetCustomRectByIndex(places[i]);
        for (int row = 0; row < place.Height && place.IsPacked(); ++row) {
            std::copy_n(&painted[i].picture.coverage[row * place.Width], place.Width,
                        pixels + (place.Y + row) * width + place.X);
        }
    }
    atlas.ClearInputData();       // Each face has made its own copy of each file.
    ImGui_ImplOpenGL3_Shutdown(); // 1.86 would remember its buffers' sizes past DestroyDeviceObjects.
    ImGui_ImplOpenGL3_Init(glslVersion);
#endif
}

inline ImTextureID textureId(unsigned name) {
#if IMGUI_VERSION_NUM < 19140
    return reinterpret_cast<ImTextureID>(static_cast<std::uintptr_t>(name));
#else
    return name;
#endif
}

inline const auto& textureOf(const ImDrawCmd& command) {
#if IMGUI_VERSION_NUM < 19200
    return command.TextureId;
#else
    return command.TexRef;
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
