#include "ui/widgets/keyboard_focus.h"

#include <utility>

namespace clipspace {
namespace {

/// −1 for Shift+Tab, +1 for Tab, and 0 for any other.
int wayOfTab(const KeyPress& press) {
    if (press == KeyPress{Key::Tab}) return 1;
    return press == KeyPress{Key::Tab, kShift} ? -1 : 0;
}

std::optional<Point> directionOfArrow(const KeyPress& press) {
    if (press == KeyPress{Key::Left}) return Point(-1, 0);
    if (press == KeyPress{Key::Right}) return Point(1, 0);
    if (press == KeyPress{Key::Up}) return Point(0, -1);
    if (press == KeyPress{Key::Down}) return Point(0, 1);
    return std::nullopt;
}

bool typesCharacter(const KeyPress& press) {
    return press.key > Key::Space && press.key < Key::Escape && !press.held.control;
}

bool takesTyping(ControlKind kind) {
    return kind == ControlKind::Field || kind == ControlKind::Slider;
}

/// Along x and along y. It is 0 where they overlap.
Point gapBetween(const Rect& a, const Rect& b) {
    return glm::max(glm::max(a.min - b.max, b.min - a.max) + 1.0F, 0.0F);
}

} // namespace

std::optional<size_t> KeyboardFocus::current() const {
    for (size_t i = 0; i < reachable_.size(); ++i) {
        if (reachable_[i].id == focused_.back().id) return i;
    }
    return std::nullopt;
}

void KeyboardFocus::moveTo(size_t index) {
    focused_.back() = reachable_[index];
    turn_.hasJustArrived = true;
}

/// For when the control has gone. In a layer that has just opened, it is the first.
void KeyboardFocus::moveToNearest() {
    const auto distance = [&](const Control& control) {
        return glm::distance(control.rect.center(), focused_.back().rect.center());
    };
    size_t nearest = 0;
    for (size_t i = 0; i < reachable_.size() && !focused_.back().id.empty(); ++i) {
        if (distance(reachable_[i]) < distance(reachable_[nearest])) nearest = i;
    }
    moveTo(nearest);
}

void KeyboardFocus::step(int way) {
    const size_t count = reachable_.size();
    const size_t from = current().value_or(way > 0 ? count - 1 : 0);
    moveTo((from + count + way) % count);
    isShown_ = true;
}

/// Typing goes on in the next field, past any buttons. After the last, the focus goes on alone.
void KeyboardFocus::tabOutOfField(int way) {
    for (size_t i = current().value_or(0) + way; i < reachable_.size(); i += way) {
        if (!takesTyping(reachable_[i].kind)) continue;
        moveTo(i);
        turn_.isActivated = true;
        return;
    }
    step(way);
}

bool KeyboardFocus::moveTowards(const Point& direction) {
    constexpr float kCostOfStraying = 4;
    const Rect from = reachable_[*current()].rect;
    const int along = direction.x != 0 ? 0 : 1;
    const int across = 1 - along;
    const bool keepsToRow = along == 0 && focused_.size() > 1;

    std::optional<size_t> best;
    float bestCost = 0;
    for (size_t i = 0; i < reachable_.size(); ++i) {
        const Rect& to = reachable_[i].rect;
        const Point gap = gapBetween(from, to);
        const bool isThatWay = gap[along] > 0 && glm::dot(to.center() - from.center(), direction) > 0;
        if (!isThatWay || (keepsToRow && gap[across] > 0)) continue;
        const float misalignment = std::abs(to.center()[across] - from.center()[across]);
        const float cost = gap[along] + kCostOfStraying * gap[across] + misalignment / 100;
        if (best && cost >= bestCost) continue;
        best = i;
        bestCost = cost;
    }
    if (best) moveTo(*best);
    return best.has_value();
}

bool KeyboardFocus::useWhileTyping(const KeyPress& press, TextEntry& typing) {
    const std::optional<Point> arrow = directionOfArrow(press);
    if (wayOfTab(press) != 0) {
        tabOutOfField(wayOfTab(press));
    } else if (arrow && arrow->y != 0 && current()) {
        isShown_ = true;
        moveTowards(*arrow);
    } else {
        return false;
    }
    typing.finish();
    return true;
}

bool KeyboardFocus::useArrow(const Point& direction) {
    const bool isInPopup = focused_.size() > 1;
    if (!isShown_ && !isInPopup) return false;
    if (!isShown_ || !current()) {
        if (!current()) step(direction.y < 0 ? -1 : 1);
        isShown_ = true;
        return true;
    }

    const ControlKind kind = reachable_[*current()].kind;
    if (kind == ControlKind::Slider && direction.x != 0) {
        turn_.nudge = static_cast<int>(direction.x);
    } else if (kind == ControlKind::Submenu && direction.x > 0) {
        turn_.isActivated = true;
    } else if (!moveTowards(direction) && isInPopup) {
        if (direction.y == 0) return false; // ← closes a menu.
        moveTo(direction.y > 0 ? 0 : reachable_.size() - 1);
    }
    return true;
}

bool KeyboardFocus::use(const KeyPress& press) {
    if (wayOfTab(press) != 0) {
        step(wayOfTab(press));
        return true;
    }
    if (const auto direction = directionOfArrow(press)) return useArrow(*direction);
    if (!isShown_ || !current()) return false;

    if (press == KeyPress{Key::Escape} && focused_.size() == 1) {
        hide();
        return true;
    }
    const bool isField = takesTyping(reachable_[*current()].kind);
    turn_.isActivated =
        press == KeyPress{Key::Enter} || (isField ? typesCharacter(press) : press == KeyPress{Key::Space});
    return turn_.isActivated;
}

void KeyboardFocus::beginFrame(std::vector<KeyPress>& keys, TextEntry& typing) {
    size_t top = 0;
    for (const Control& control : drawn_) top = std::max(top, control.layer);
    reachable_ = std::exchange(drawn_, {});
    std::erase_if(reachable_, [&](const Control& control) { return control.layer != top; });
    focused_.resize(top + 1);
    turn_ = {};
    if (reachable_.empty()) return;

    if (typing.isActive()) {
        for (const Control& control : reachable_) {
            if (typing.isIn(control.id)) focused_.back() = control;
        }
        std::erase_if(keys, [&](const KeyPress& press) { return useWhileTyping(press, typing); });
        return;
    }
    if (isShown_ && !current()) moveToNearest();
    std::erase_if(keys, [&](const KeyPress& press) { return use(press); });
}

KeyboardFocus::Turn KeyboardFocus::add(const std::string& id, const Rect& rect, ControlKind kind) {
    drawn_.push_back({id, rect, kind, layer_});
    if (layer_ + 1 != focused_.size() || focused_.back().id != id) return {};
    focused_.back().rect = rect;
    Turn turn = turn_;
    turn.hasFocus = isShown_;
    return turn;
}

void KeyboardFocus::noteClick(const std::string& id) {
    if (layer_ < focused_.size()) focused_[layer_].id = id;
}

} // namespace clipspace
