// Whole programs round the Code tab's listings. Their frames are the files of assets/exports.

#include "base/embedded.h"
#include "base/words.h"
#include "exports/code_listing.h"
#include "exports/text_exports.h"
#include "math/number_text.h"
#include "math/step_kinds.h"

#include <fmt/format.h>

namespace clipspace {

namespace {

using Blanks = std::map<std::string, std::string>;

/// Fills each "@NAME@" in one pass, so that a user's text is never taken for a blank.
std::string filledLine(std::string_view line, const Blanks& blanks) {
    std::string filled;
    while (!line.empty()) {
        const size_t end = line.starts_with('@') ? line.find('@', 1) : std::string_view::npos;
        const auto blank =
            end == std::string_view::npos ? blanks.end() : blanks.find(std::string(line.substr(1, end - 1)));
        if (blank == blanks.end()) {
            filled += line.front();
            line.remove_prefix(1);
        } else {
            filled += blank->second;
            line.remove_prefix(end + 1);
        }
    }
    return filled.ends_with('\n') ? filled : filled + "\n";
}

/// A part of the frame from "@if NAME" to "@end" stays only where the steps call that function.
std::string filledFrame(const std::string& name, const Blanks& blanks) {
    constexpr std::string_view kIf = "@if ";
    std::string program;
    bool wanted = true;
    for (const std::string& line : split(trimmed(embeddedAsset("assets/exports/" + name)), '\n')) {
        if (line.starts_with(kIf)) {
            wanted = holdsText(blanks.at("STEPS"), line.substr(kIf.size()) + "(");
        } else if (line == "@end") {
            wanted = true;
        } else if (wanted) {
            program += filledLine(line, blanks);
        }
    }
    return program;
}

/// The definitions of the functions that these lines of Python call.
std::vector<std::string> numpyHelpersFor(const std::string& steps) {
    std::vector<const StepKind*> candidates = kinds::forTransforms();
    candidates.push_back(&kinds::lookAt());
    append(candidates, kinds::forProjections());

    std::vector<std::string> helpers;
    for (const StepKind* kind : candidates) {
        const std::string helper(kind->code.numpyHelper);
        const std::string_view call = kind->code.numpy.substr(0, kind->code.numpy.find('(') + 1);
        if (!helper.empty() && holdsText(steps, call) && !contains(helpers, helper)) helpers.push_back(helper);
    }
    return helpers;
}

std::string bracedText(const Vec3& v) {
    return fmt::format("{{{}, {}, {}}}", shortText(v.x), shortText(v.y), shortText(v.z));
}

Blanks commonBlanks(const std::string& title, const Pipeline& pipeline, const Focus& focus, const std::string& steps) {
    const Vec4& p = focus.point;
    const ConventionTraits& traits = traitsOf(pipeline.convention);
    return {{"TITLE", commentText(fmt::format("{}{}, in {}'s convention.", title,
                                              focus.object ? ": " + focus.object->name : "", traits.title))},
            {"LAYOUT",
             traits.rowVectors
                 ? "The matrices act on column vectors. Direct3D writes their transposes, which are the same 16 floats."
                 : "The matrices act on column vectors."},
            {"POINT", fmt::format("{}, {}, {}, {}", exactText(p.x), exactText(p.y), exactText(p.z), exactText(p.w))},
            {"STEPS", steps}};
}

} // namespace

std::string glmProgram(const std::string& title, const Pipeline& pipeline, const Focus& focus) {
    return filledFrame("glm.cpp.in", commonBlanks(title, pipeline, focus,
                                                  plainText(glmListing(pipeline, focus.object, Digits::All), "    ")));
}

std::string glProgram(const std::string& title, const Pipeline& pipeline, const Focus& focus) {
    auto blanks =
        commonBlanks(title, pipeline, focus, plainText(classicGlListing(pipeline, focus.object, Digits::All), "    "));
    blanks["WINDOW"] = fmt::format("{}, {}", pipeline.window.x, pipeline.window.y);
    const Bounds bounds =
        focus.object && focus.object->mesh ? focus.object->mesh->bounds : Bounds{Vec3(-0.5), Vec3(0.5)};
    blanks["BOUNDS"] = bracedText(bounds.low) + ", " + bracedText(bounds.high);
    return filledFrame("gl.cpp.in", blanks);
}

std::string numpyProgram(const std::string& title, const Pipeline& pipeline, const Focus& focus) {
    const std::string steps = plainText(numpyListing(pipeline, focus.object));
    Blanks blanks = commonBlanks(title, pipeline, focus, steps);
    blanks["HELPERS"] = joined(numpyHelpersFor(steps), "\n\n\n");
    return filledFrame("numpy.py.in", blanks);
}

} // namespace clipspace
