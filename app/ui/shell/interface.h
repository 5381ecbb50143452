#pragma once

#include "ui/shell/ui.h"
#include "ui/widgets/views.h"

struct ImGuiContext;

namespace clipspace {

struct Surface {
    GLuint framebuffer = 0;
    glm::ivec2 size{1};
    float contentScale = 1;
};

/// The whole interface, drawn into any framebuffer: the window and `render` run the same code.
class Interface {
public:
    Interface(AppState& app, bool interactive, int samples);
    ~Interface();
    Interface(const Interface&) = delete;
    Interface& operator=(const Interface&) = delete;

    /// Handles the next of the input, and draws.
    void frame(const Surface& surface, double now);

    /// Draws something other than the usual layout, with the same fonts and views.
    void frame(const Surface& surface, double now, float scale, const std::function<void(Ui&, const Rect&)>& content);

    /// Runs at the start of the next frame.
    void later(std::function<void(Ui&)> task) { tasks_.push_back(std::move(task)); }

    InputQueue input;
    Memory memory;

private:
    float scaleFor(const Surface& surface) const;
    bool waitsForKeyboardFocus() const;

    AppState& app_;
    ImGuiContext* context_;
    Views views_;
    Fonts fonts_;
    std::pair<float, bool> fontsFor_{0, false};
    double lastFrame_ = 0;
    std::vector<std::function<void(Ui&)>> tasks_;
};

} // namespace clipspace
