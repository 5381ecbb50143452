#include "hosts/desktop/window/window_input.h"

#include "ui/actions/actions.h"

#include <cfloat>

namespace clipspace {
namespace {

using Kind = InputEvent::Kind;

/// GLFW's codes are positions on a US keyboard. Shortcuts go by what is printed on the key.
int keyAsPrinted(int key, int scancode) {
    if (key == GLFW_KEY_KP_ENTER) return GLFW_KEY_ENTER;
    if (key >= GLFW_KEY_KP_0 && key <= GLFW_KEY_KP_9) return GLFW_KEY_0 + key - GLFW_KEY_KP_0;
    const char* name = glfwGetKeyName(key, scancode);
    if (!name || name[0] == '\0' || name[1] != '\0' || (key >= GLFW_KEY_0 && key <= GLFW_KEY_9)) return key;
    if (name[0] >= 'a' && name[0] <= 'z') return GLFW_KEY_A + name[0] - 'a';
    if (name[0] == '+' || name[0] == '=') return GLFW_KEY_EQUAL;
    if (name[0] == '-') return GLFW_KEY_MINUS;
    return name[0] == '.' ? GLFW_KEY_PERIOD : key >= GLFW_KEY_A && key <= GLFW_KEY_Z ? GLFW_KEY_UNKNOWN : key;
}

/// X11 reports the modifiers as they were before the event.
int modifiersAfter(int key, bool down, int mods) {
    if (key < GLFW_KEY_LEFT_SHIFT || key > GLFW_KEY_RIGHT_SUPER) return mods;
    const int bit = 1 << ((key - GLFW_KEY_LEFT_SHIFT) % 4);
    return down ? mods | bit : mods & ~bit;
}

} // namespace

WindowInput& WindowInput::of(GLFWwindow* window) {
    auto& self = *static_cast<WindowInput*>(glfwGetWindowUserPointer(window));
    self.active_ = true;
    return self;
}

WindowInput::WindowInput(GLFWwindow* window, Interface& target) : window_(window), interface_(target) {
    glfwSetWindowUserPointer(window, this);
    glfwSetKeyCallback(window, [](GLFWwindow* w, int key, int scancode, int action, int mods) {
        of(w).onKey(key, scancode, action, mods);
    });
    glfwSetCharCallback(window, [](GLFWwindow* w, unsigned character) {
        of(w).interface_.input.push({Kind::Character, static_cast<int>(character)});
    });
    glfwSetCursorPosCallback(window, [](GLFWwindow* w, double x, double y) { of(w).onMove(x, y); });
    glfwSetMouseButtonCallback(window, [](GLFWwindow* w, int button, int action, int mods) {
        if (button < 3) of(w).interface_.input.push({Kind::Button, button, action == GLFW_PRESS, mods});
    });
    glfwSetScrollCallback(window, [](GLFWwindow* w, double x, double y) {
        of(w).interface_.input.push({.kind = Kind::Wheel, .amount = Point(x, y)});
    });
    glfwSetCursorEnterCallback(window, [](GLFWwindow* w, int entered) {
        const bool dragging = glfwGetMouseButton(w, 0) || glfwGetMouseButton(w, 1) || glfwGetMouseButton(w, 2);
        if (!entered && !dragging) of(w).interface_.input.push({.kind = Kind::Move, .amount = Point(-FLT_MAX)});
    });
    glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
        // A model is often dropped together with its materials and textures.
        const char** opened = std::find_if(paths, paths + count, [](const char* path) {
            return extensionOf(pathFromText(path)) == ".obj" || extensionOf(pathFromText(path)) == ".json";
        });
        if (count > 0)
            of(w).interface_.later(
                [name = std::string(opened == paths + count ? paths[0] : *opened)](Ui& ui) { requestOpen(ui, name); });
    });
    glfwSetWindowCloseCallback(window,
                               [](GLFWwindow* w) { of(w).interface_.later([](Ui& ui) { runAction(ui, "quit"); }); });
    glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) { of(w); });
    glfwSetFramebufferSizeCallback(window, [](GLFWwindow* w, int, int) { of(w); });
    glfwSetWindowContentScaleCallback(window, [](GLFWwindow* w, float, float) { of(w); });
    glfwSetWindowIconifyCallback(window, [](GLFWwindow* w, int) { of(w); });

    for (const auto& shape : {std::pair(ImGuiMouseCursor_TextInput, GLFW_IBEAM_CURSOR),
                              {ImGuiMouseCursor_ResizeEW, GLFW_HRESIZE_CURSOR},
                              {ImGuiMouseCursor_ResizeNS, GLFW_VRESIZE_CURSOR},
                              {ImGuiMouseCursor_Hand, GLFW_HAND_CURSOR}}) {
        cursors_[shape.first] = glfwCreateStandardCursor(shape.second);
    }
}

WindowInput::~WindowInput() {
    for (const auto& cursor : cursors_) glfwDestroyCursor(cursor.second);
}

void WindowInput::onKey(int key, int scancode, int action, int mods) {
    const int printed = keyAsPrinted(key, scancode);
    if (printed == GLFW_KEY_UNKNOWN) return;
    const bool down = action != GLFW_RELEASE;
    const int held =
        modifiersAfter(key, down, mods) & (GLFW_MOD_SHIFT | GLFW_MOD_CONTROL | GLFW_MOD_ALT | GLFW_MOD_SUPER);
    if (action == GLFW_REPEAT) {
        // Slow frames must not pile up repeats, and a clicker that is held a little long must not skip steps.
        if (!interface_.input.empty() || !(ImGui::GetIO().WantTextInput || (held & kCommand))) return;
        interface_.input.push({Kind::Key, printed, false, held});
        interface_.input.push(
            {Kind::Key, GLFW_KEY_MENU, true, held}); // Ends the frame, so that ImGui sees the release.
    }
    interface_.input.push({Kind::Key, printed, down, held});
}

void WindowInput::onMove(double x, double y) {
    glm::ivec2 window, framebuffer;
    glfwGetWindowSize(window_, &window.x, &window.y);
    glfwGetFramebufferSize(window_, &framebuffer.x, &framebuffer.y);
    interface_.input.push(
        {.kind = Kind::Move, .amount = Point(x, y) * Point(framebuffer) / Point(glm::max(window, 1))});
}

void WindowInput::updateCursor() {
    const int wanted = ImGui::GetMouseCursor();
    if (std::exchange(cursor_, wanted) != wanted)
        glfwSetCursor(window_, cursors_.contains(wanted) ? cursors_[wanted] : nullptr);
}

} // namespace clipspace
