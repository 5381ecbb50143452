#include "ui/tabs/pick_bar.h"

#include "base/words.h"
#include "lab/substitution/substitute.h"
#include "math/number_text.h"
#include "ui/widgets/buttons.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

struct Note {
    std::string text;
    Color color;
    std::string tip;
};

void drawNoteAtRight(Gui& gui, Rect& row, const std::string& id, const Note& note) {
    const float wanted = gui.widthOf(note.text, Font::Small) + gui.px(16);
    const Rect place = row.cutRight(std::min(wanted, std::max(row.width(), 0.0F)));
    gui.hitTest(id, place, note.tip);
    gui.text(place, note.text, note.color, Font::Small, Align::Right);
}

Note gpuNote(const Palette& palette, const Document& document, const Vec4& position) {
    const double difference = glm::length(position - document.traceOfPick().glClip);
    if (!std::isfinite(difference)) {
        return {"✗ too large for the GPU's floats", palette.error, "Single precision overflows on these numbers"};
    }

    const std::string tip = fmt::format("The real vertex shader's gl\\_Position, read back by transform feedback, in "
                                        "OpenGL's convention: ({}, {}, {}, {})",
                                        shortText(position.x, 7), shortText(position.y, 7), shortText(position.z, 7),
                                        shortText(position.w, 7));
    if (gpuAgrees(document.pipeline(), document.focus().object, document.focus().point, position)) {
        return {"✓ the GPU agrees", palette.good, tip};
    }
    return {"✗ the GPU differs by " + shortText(difference, 2), palette.error, tip};
}

Note planesNote(const Palette& palette, const Document& document) {
    const std::string tip = "The clip tests that the point passes or fails";
    const std::vector<std::string> planes = namesOfPlanesOutside(document.traceOfPick());
    if (planes.empty()) return {"inside all six planes", palette.dim, tip};
    return {"outside: " + joined(planes, ", "), palette.warning, tip};
}

bool picksTriangle(const Document& document) {
    return document.focus().triangle >= 0 && document.view.tabShowsTriangle();
}

std::string nameOfPick(const Document& document) {
    const Focus& focus = document.focus();
    if (picksTriangle(document)) return fmt::format("triangle {}", focus.triangle);
    if (focus.vertex >= 0) return fmt::format("vertex {}", focus.vertex);
    return focus.point.w == 0 ? "a direction" : "a point";
}

/// The next vertex or triangle of the mesh, or with −1 the one before. It goes round at the ends.
Pick neighbourOfPick(const Document& document, int way) {
    const Focus& focus = document.focus();
    const Mesh& mesh = *focus.object->mesh;
    const auto along = [way](int index, size_t count) {
        return (std::max(index, 0) + way + static_cast<int>(count)) % static_cast<int>(count);
    };

    Pick pick{.object = document.view.pick.object, .copy = document.view.pick.copy};
    if (picksTriangle(document)) {
        pick.triangle = along(focus.triangle, mesh.triangleCount());
        pick.vertex = static_cast<int>(mesh.cornerOf(static_cast<size_t>(pick.triangle), 0));
    } else {
        pick.vertex = along(focus.vertex, mesh.positions.size());
    }
    return pick;
}

} // namespace

void drawPickBar(const Editor& editor, GpuReadings& gpu, bool studentsShaderIsWrong, Rect row) {
    Gui& gui = editor.gui;
    const Document& document = editor.document;
    const Focus& focus = document.focus();
    if (const std::optional<Space> wrong = firstWrongSpace(document.pipeline(), focus.object, focus.point)) {
        const std::string label = fmt::format("✗ first wrong in {} space", kSpaceKeys[indexOf(*wrong)]);
        if (buttonAtRight(gui, "pick/wrong", row, label, "The picked vertex is right until here. Click to go there")) {
            editor.edits.glideTo(stageOf(*wrong));
        }
    }
    if (studentsShaderIsWrong) {
        drawNoteAtRight(
            gui, row, "pick/gpu",
            {"✗ your shader differs", gui.palette.error, "Its gl\\_Position is not this vertex's clip position"});
    } else {
        drawNoteAtRight(gui, row, "pick/gpu", gpuNote(gui.palette, document, gpu.positionOfPick(document)));
    }
    drawNoteAtRight(gui, row, "pick/planes", planesNote(gui.palette, document));
    if (!focus.object) return;

    if (focus.object->mesh) {
        const std::string noun = picksTriangle(document) ? "triangle" : "vertex";
        if (buttonAtRight(gui, "pick/next", row, "›", "The next " + noun, Look::Link)) {
            editor.edits.set(&ViewState::pick, neighbourOfPick(document, 1));
        }
        if (buttonAtRight(gui, "pick/previous", row, "‹", "The " + noun + " before", Look::Link)) {
            editor.edits.set(&ViewState::pick, neighbourOfPick(document, -1));
        }
    }
    drawNoteAtRight(gui, row, "pick/name",
                    {focus.object->name + ", " + nameOfPick(document), gui.palette.dim,
                     "Click a vertex in either view, or type into the Object column"});
}

} // namespace clipspace
