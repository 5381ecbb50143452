// The one way to edit. In a frame, panels only read, and note here what they want changed. The workspace then makes
// the changes, so undo, the unsaved mark and the recovery file all follow from one place.
#pragma once

#include "figure/framing.h"
#include "lab/tasks/task.h"
#include "workspace/notices.h"
#include "workspace/prompts.h"

#include <functional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace clipspace {

/// What an edit may change, and the pipeline that the user was looking at.
struct Draft {
    Scene& scene;
    ViewState& view;
    Notices& notices;
    const Pipeline& pipeline;
};

/// An edit runs after the panel has returned, so it must capture by value. It may throw InputError.
using Edit = std::function<void(Draft&)>;

/// What a panel may ask for: changes to the document, and to how it is looked at.
class Edits {
public:
    void edit(Edit change) { edits_.push_back(std::move(change)); }

    /// For one setting, as in `set(&ViewState::tab, Tab::Code)` or `flip(&RenderOptions::depthTest)`.
    template <typename Part, typename Value>
    void set(Value Part::*member, std::type_identity_t<Value> value) {
        edit([=](Draft& draft) { partOf(draft, member).*member = value; });
    }
    template <typename Part>
    void flip(bool Part::*member) {
        edit([=](Draft& draft) { partOf(draft, member).*member = !(partOf(draft, member).*member); });
    }

    // These do nothing if an earlier edit has removed what they name.
    void editObject(Id id, std::function<void(Object&)> change);
    void editStep(Id id, std::function<void(SceneStep&)> change);
    void editParameter(std::string name, std::function<void(Parameter&)> change);

    void select(Id object);
    /// Selects its object too.
    void pick(const Pick& picked);

    void glideTo(double stage);
    /// Makes the observer ease, and not jump, to wherever this frame's edits put it.
    void easeObserver();
    /// Forgets how the observer looked at that space.
    void refitObserver(Space space);
    void moveObserver(const ObserverCamera& from, const Orbit& to);
    void resizeObserver(const Vec2& size);
    void resizeTree(int rows);

    /// The lab's task whose answer is shown.
    void selectTask(std::string id);
    void goToStep(size_t index);
    /// Answers the lesson's question.
    void choose(size_t choice);
    void showMore(bool isShown);

    void askForParameter(const Parameter& suggestion);
    void showError(std::string text);
    /// `what` completes "Copied …".
    void copy(std::string text, const std::string& what);

protected:
    std::vector<Edit> edits_;
    std::vector<Deed> deeds_;

private:
    // The part of a draft that has this member.
    template <typename Value>
    static Scene& partOf(Draft& draft, Value Scene::*) {
        return draft.scene;
    }
    template <typename Value>
    static RenderOptions& partOf(Draft& draft, Value RenderOptions::*) {
        return draft.scene.render;
    }
    template <typename Value>
    static Stereo& partOf(Draft& draft, Value Stereo::*) {
        return draft.scene.stereo;
    }
    template <typename Value>
    static Symbols& partOf(Draft& draft, Value Symbols::*) {
        return draft.scene.symbols;
    }
    template <typename Value>
    static ViewState& partOf(Draft& draft, Value ViewState::*) {
        return draft.view;
    }
    template <typename Value>
    static Overlays& partOf(Draft& draft, Value Overlays::*) {
        return draft.view.show;
    }
};

/// What menus and dialogs may ask for: anything at all.
class Requests : public Edits {
public:
    void perform(Deed deed) { deeds_.push_back(std::move(deed)); }
    bool empty() const { return edits_.empty() && deeds_.empty(); }

    std::vector<Edit> takeEdits() { return std::exchange(edits_, {}); }
    std::vector<Deed> takeDeeds() { return std::exchange(deeds_, {}); }
};

} // namespace clipspace
