// A picture that the user has asked for. The host draws it, so that the window never waits.
#pragma once

#include "figure/palette.h"
#include "slides/slide.h"
#include "workspace/document.h"
#include "workspace/observer.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace clipspace {

enum class PictureOf { Camera, Observer, App, Slide };
inline constexpr std::array<std::string_view, 4> kPictureOfKeys{"camera", "observer", "app", "slide"};

enum class MotionKind { Sweep, Step, Clock };
inline constexpr std::array<std::string_view, 3> kMotionKeys{"sweep", "step", "clock"};

struct PictureOrder {
    PictureOf view = PictureOf::Observer;
    Theme theme = Theme::Dark;
    glm::ivec2 size{1280, 720};
    bool transparent = false;
    std::optional<MotionKind> motion = {}; ///< For a GIF.
    /// With one, it shows that step as the lesson has it. Otherwise, the document as it is now.
    std::optional<size_t> lessonStep = {};
    Path output = {}; ///< Its extension gives the format.
};

/// One that is being drawn. Destroying it cancels it.
class PictureExport {
public:
    virtual ~PictureExport() = default;
    /// Returns whether it has ended.
    virtual bool poll() = 0;
    virtual double fraction() const = 0;
    virtual const Path& output() const = 0;
    /// Empty if it succeeded.
    virtual std::string failure() const = 0;
};

/// A scene that gives the picture which is on screen. Throws InputError if there is none.
Scene sceneAsShown(const Document& document);

} // namespace clipspace
