// What every panel is given. Panels keep no state: what lasts is in the AppState, and what is passing is in Memory.
#pragma once

#include "figure/handles.h"
#include "scene/influence.h"
#include "ui/shell/input_queue.h"
#include "ui/widgets/canvas.h"
#include "workspace/app_state.h"

namespace clipspace {

class Views;
struct Ui;

/// What the pointer is over, so that other panels can light up what it feeds.
struct Highlight {
    CellSet cells;
    std::vector<FieldRef> fields;
    std::optional<std::pair<Arrow, int>> column;
    Id step = 0;
};

struct Dialog {
    enum class Kind { None, Unsaved, OpenFile, SaveFile, Recover, Keys, Symbols, Lessons, Export };
    Kind kind = Kind::None;
    std::string title = {}, name = {};
    Path folder = {};
    std::vector<std::string> extensions = {};
    std::function<void(Ui&, const Path&)> then = {};
    std::optional<std::vector<std::pair<Path, bool>>> listing = {}; ///< Each entry, and whether it is a folder.
    std::string question = {};
    int age = 0;
};

/// The state of gestures under way.
struct Memory {
    /// A text box takes this long to get the keyboard, and keys wait meanwhile.
    static constexpr int kFramesToFocus = 3;
    struct Typing {
        std::string id, text;
        int age = 0;
        bool touched = false, seen = true;
    } typing;
    std::string tabbedFrom; ///< The next number field after this one takes over.
    bool pointerTaken = false;
    struct {
        double value = 0, turned = 0;
        Viewport viewport;
        std::optional<Handle> handle;
    } drag;
    struct Hover {
        std::string id;
        double since = 0;
        bool seen = false;
    } hover;
    struct Glow {
        Mat4 matrix{1};
        std::array<double, 16> changedAt{};
        bool seen = false;
    };
    struct {
        std::optional<ObserverCamera> last, from;
        double startedAt = 0;
    } observer;

    std::map<std::string, Glow> glows;
    Highlight highlight, nextHighlight;
    Dialog dialog;
    struct Export {
        size_t view = 1, format = 0, theme = 0, motion = 0;
        Vec2 size{1280, 720};
        bool transparent = false;
    } exportChoices;
    std::string hotHandle;
    bool hintDismissed = false, allControls = false;
    std::vector<std::string> monitors;
    Id revealedInTree = 0;

    double wakeAt = 0;                   ///< When the next frame is needed even without input.
    std::map<std::string, Rect> widgets; ///< Where each control is in this frame.
};

struct Ui : Canvas {
    Ui(const Canvas& canvas, AppState& state, Memory& gestures, Views& pictures, double seconds,
       std::vector<KeyPress> pressed)
        : Canvas(canvas), app(state), work(state.work), scene(work.scene), view(work.view), memory(gestures),
          views(pictures), now(seconds), keys(std::move(pressed)) {}

    AppState& app;
    Workspace& work;
    Scene& scene;
    ViewState& view;
    Memory& memory;
    Views& views;
    const double now;
    const std::vector<KeyPress> keys;
    const bool isPresentation = app.presentation.on; ///< For this whole frame, whose fonts were made to suit.

    const Pipeline& pipeline() const { return work.pipeline(); }
    bool presenting() const { return isPresentation; }
    int decimals() const { return app.settings.decimals; }
    bool pressed(int key) const { return std::find(keys.begin(), keys.end(), KeyPress{key, 0}) != keys.end(); }
    void wakeIn(double seconds) const { memory.wakeAt = std::min(memory.wakeAt, now + seconds); }

    /// Makes the observer ease, not jump, to wherever it is next.
    void easeObserver() const {
        memory.observer.from = memory.observer.last;
        memory.observer.startedAt = now;
    }
};

} // namespace clipspace
