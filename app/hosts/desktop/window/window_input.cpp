#include "hosts/desktop/window/window_input.h"

#include "hosts/desktop/window/glfw_keys.h"
#include "workspace/file_commands.h"

namespace clipspace {

WindowInput::WindowInput(GLFWwindow* window, Interface& target)
    : window_(window), interface_(target), queue_(target.input) {
    cursors_[ImGuiMouseCursor_TextInput] = glfwCreateStandardCursor(GLFW_IBEAM_CURSOR);
    cursors_[ImGuiMouseCursor_ResizeEW] = glfwCreateStandardCursor(GLFW_HRESIZE_CURSOR);
    cursors_[ImGuiMouseCursor_ResizeNS] = glfwCreateStandardCursor(GLFW_VRESIZE_CURSOR);
    cursors_[ImGuiMouseCursor_Hand] = glfwCreateStandardCursor(GLFW_HAND_CURSOR);
    listen();
}

WindowInput::~WindowInput() {
    for (const auto& [shape, cursor] : cursors_) glfwDestroyCursor(cursor);
}

WindowInput& WindowInput::of(GLFWwindow* window) {
    auto& self = *static_cast<WindowInput*>(glfwGetWindowUserPointer(window));
    self.isActive_ = true;
    return self;
}

void WindowInput::listen() {
    glfwSetWindowUserPointer(window_, this);
    glfwSetKeyCallback(window_, [](GLFWwindow* window, int key, int scancode, int action, int mods) {
        of(window).onKey(key, scancode, action, mods);
    });
    glfwSetCharCallback(window_, [](GLFWwindow* window, unsigned code) { of(window).queue_.typeCharacter(code); });
    glfwSetCursorPosCallback(window_, [](GLFWwindow* window, double x, double y) { of(window).onMove(x, y); });
    glfwSetMouseButtonCallback(window_, [](GLFWwindow* window, int button, int action, int mods) {
        of(window).onButton(button, action, mods);
    });
    glfwSetScrollCallback(window_,
                          [](GLFWwindow* window, double x, double y) { of(window).queue_.turnWheel(Point(x, y)); });
    glfwSetCursorEnterCallback(window_, [](GLFWwindow* window, int hasEntered) {
        if (!hasEntered) of(window).onLeave();
    });
    glfwSetDropCallback(window_, [](GLFWwindow* window, int count, const char** names) {
        of(window).onDrop({names, static_cast<size_t>(count)});
    });
    glfwSetWindowCloseCallback(window_, [](GLFWwindow* window) { of(window).interface_.request(askToQuit); });
    glfwSetWindowRefreshCallback(window_, [](GLFWwindow* window) { of(window).onExposed(); });

    // These need only a new frame.
    glfwSetWindowPosCallback(window_, [](GLFWwindow* window, int, int) { of(window); });
    glfwSetFramebufferSizeCallback(window_, [](GLFWwindow* window, int, int) { of(window); });
    glfwSetWindowContentScaleCallback(window_, [](GLFWwindow* window, float, float) { of(window); });
    glfwSetWindowIconifyCallback(window_, [](GLFWwindow* window, int) { of(window); });
}

void WindowInput::onKey(int key, int scancode, int action, int mods) {
    const bool isDown = action != GLFW_RELEASE;
    const Modifiers held = modifiersFromGlfw(glfwModifiersAfter(key, isDown, mods));
    if (action == GLFW_REPEAT) {
        queue_.repeatKey(keyFromGlfw(key, scancode), held);
    } else {
        queue_.setKey(keyFromGlfw(key, scancode), isDown, held);
    }
}

void WindowInput::onButton(int button, int action, int mods) {
    if (button > GLFW_MOUSE_BUTTON_MIDDLE) return;
    queue_.setButton(static_cast<MouseButton>(button), action == GLFW_PRESS, modifiersFromGlfw(mods));
}

void WindowInput::onMove(double x, double y) {
    glm::ivec2 window;
    glm::ivec2 framebuffer;
    glfwGetWindowSize(window_, &window.x, &window.y);
    glfwGetFramebufferSize(window_, &framebuffer.x, &framebuffer.y);
    queue_.movePointer(Point(x, y) * Point(framebuffer) / Point(glm::max(window, 1)));
}

void WindowInput::onLeave() {
    for (const int button : {GLFW_MOUSE_BUTTON_LEFT, GLFW_MOUSE_BUTTON_RIGHT, GLFW_MOUSE_BUTTON_MIDDLE}) {
        if (glfwGetMouseButton(window_, button) == GLFW_PRESS) return; // A drag goes on outside the window.
    }
    queue_.removePointer();
}

void WindowInput::onDrop(std::span<const char*> names) {
    std::vector<Path> files;
    for (const char* name : names) files.push_back(pathFromText(name));
    interface_.request([files](Workspace& workspace) { openDropped(workspace, files); });
}

void WindowInput::updateCursor() {
    const int wanted = ImGui::GetMouseCursor();
    if (wanted == cursor_) return;
    cursor_ = wanted;
    glfwSetCursor(window_, cursors_.contains(wanted) ? cursors_[wanted] : nullptr);
}

} // namespace clipspace
