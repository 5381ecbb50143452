#include "ui/widgets/gui.h"

#include "ui/drawing/imgui_compat.h"
#include "ui/drawing/imgui_values.h"

#include <cfloat>

namespace clipspace {
namespace {

/// Below the pointer or else above it, but never over one of those rectangles.
void drawTooltip(const Canvas& canvas, const Point& pointer, std::string_view markup,
                 const std::vector<Rect>& keptClear) {
    const Point padding = canvas.px(9, 6);
    const Point size = canvas.sizeOfParagraph(markup, canvas.px(320), Font::Small) + 2.0F * padding;
    const float left = std::max(std::min(pointer.x + canvas.px(12), canvas.screen.max.x - size.x - canvas.px(4)), 0.0F);
    for (const float top : {pointer.y + canvas.px(20), pointer.y - size.y - canvas.px(16)}) {
        const Rect box = Rect::at(glm::round(Point(left, top)), size);
        const bool isOnScreen = box.min.y >= 0 && box.max.y <= canvas.screen.max.y;
        if (!isOnScreen || anyOf(keptClear, [&](const Rect& other) { return box.overlaps(other); })) continue;
        canvas.card(box, canvas.palette.faint);
        canvas.paragraph({box.min + padding, box.max}, markup, canvas.palette.text, Font::Small);
        return;
    }
}

} // namespace

void Gui::beginFrame(const Canvas& canvas) {
    Canvas::operator=(canvas);
    typing.beginFrame();
    if (ImGui::IsAnyMouseDown()) focus.hide();
    focus.beginFrame(keys, typing);
    keptClearBefore_ = std::exchange(keptClear_, {});
    highlight = std::exchange(nextHighlight, {});
    places.clear();
    labels.clear();
    flaws.clear();
    focusedId.clear();
    if (!std::exchange(hover_.goesOn, false)) hover_ = {};
    isPointerTaken_ = false;
    wakeAt_ = std::numeric_limits<double>::infinity();
}

Modifiers Gui::held() const {
    const ImGuiIO& io = ImGui::GetIO();
    return {.control = io.KeyCtrl, .shift = io.KeyShift, .alt = io.KeyAlt};
}

Point Gui::pointer() const {
    return fromImGui(ImGui::GetIO().MousePos);
}

bool Gui::isPointerIn(const Rect& rect) const {
    return rect.contains(pointer()) && ImGui::IsWindowHovered();
}

Hit Gui::hitTest(const std::string& id, const Rect& rect, std::string_view tip, MouseButtons buttons) {
    const bool hasArea = rect.width() >= 1 && rect.height() >= 1;
    if (!hasArea) return {};

    ImGuiButtonFlags flags = ImGuiButtonFlags_MouseButtonLeft;
    if (buttons == MouseButtons::Any) flags |= ImGuiButtonFlags_MouseButtonRight | ImGuiButtonFlags_MouseButtonMiddle;
    ImGui::SetCursorScreenPos(toImGui(rect.min));
    const bool wasReleasedInside = ImGui::InvisibleButton(id.c_str(), toImGui(rect.size()), flags);
    if (ImGui::IsItemVisible()) places[id] = rect;

    const ImGuiIO& io = ImGui::GetIO();
    const auto hasTravelled = [&](ImGuiMouseButton which) { return io.MouseDragMaxDistanceSqr[which] > px(3) * px(3); };
    const bool isLeftButton =
        ImGui::IsMouseDown(ImGuiMouseButton_Left) || ImGui::IsMouseReleased(ImGuiMouseButton_Left);

    Hit hit;
    hit.hovered = ImGui::IsItemHovered() && !isPointerTaken_;
    hit.pressed = ImGui::IsItemActivated();
    hit.held = ImGui::IsItemActive();
    hit.released = ImGui::IsItemDeactivated();
    hit.dragging = (hit.held || hit.released) && isLeftButton && hasTravelled(ImGuiMouseButton_Left);
    hit.clicked = wasReleasedInside && isLeftButton && !hit.dragging;
    hit.doubleClicked = hit.hovered && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
    hit.rightClicked =
        hit.hovered && ImGui::IsMouseReleased(ImGuiMouseButton_Right) && !hasTravelled(ImGuiMouseButton_Right);
    hit.drag = pointer() - fromImGui(io.MouseClickedPos[ImGuiMouseButton_Left]);
    if (hit.hovered) {
        isPointerTaken_ = true;
        tooltip(id, tip);
    }
    return hit;
}

KeyboardFocus::Turn Gui::reachByKeyboard(const std::string& id, const Rect& rect, ControlKind kind) {
    const KeyboardFocus::Turn turn = focus.add(id, rect, kind);
    if (turn.hasJustArrived) compat::revealLastControl();
    if (turn.hasFocus && ImGui::IsItemVisible()) {
        foreground().outline(rect.grown(px(1), px(1)), palette.text, 5, 2);
        focusedId = id;
    }
    return turn;
}

Hit Gui::control(const std::string& id, const Rect& rect, std::string_view tip, ControlKind kind) {
    Hit hit = hitTest(id, rect, tip);
    if (rect.width() < 1 || rect.height() < 1) return hit;
    if (hit.pressed) focus.noteClick(id);
    const KeyboardFocus::Turn turn = reachByKeyboard(id, rect, kind);
    hit.nudge = turn.nudge;
    hit.byKeyboard = turn.isActivated;
    if (turn.isActivated) hit.clicked = true;
    return hit;
}

bool Gui::asksToType(const Hit& hit) const {
    const bool isSecondClick = ImGui::GetIO().MouseClickedLastCount[ImGuiMouseButton_Left] > 1;
    return hit.clicked && (!isPresenting || hit.byKeyboard || isSecondClick);
}

std::optional<std::string> Gui::typedText(const std::string& id, const Rect& rect, Font font) {
    focus.add(id, rect, ControlKind::Field);
    places[id] = rect;
    return typing.draw(*this, id, rect, font, pressed(Key::Escape));
}

void Gui::tooltip(const std::string& id, std::string_view markup) {
    constexpr double kSecondsAtRest = 0.55;
    constexpr double kSecondsAfterClick = 3.55; // Sooner, it would cover what the click has opened.
    if (markup.empty() || isPresenting) return; // A resting pointer must not cover the lecture.

    if (hover_.id != id) hover_ = {id, now + kSecondsAtRest};
    if (ImGui::IsAnyMouseDown()) hover_.tipDueAt = now + kSecondsAfterClick;
    hover_.goesOn = true;
    if (now < hover_.tipDueAt) {
        wakeIn(hover_.tipDueAt - now);
    } else {
        drawTooltip(foreground(), pointer(), markup, keptClearBefore_);
    }
}

Glow Gui::glowOf(const std::string& id, const Mat4& matrix) {
    const Glow glow = glows_.of(id, matrix, now);
    if (anyOf(glow, [](float strength) { return strength > 0.001F; })) wakeIn(0.05);
    return glow;
}

} // namespace clipspace
