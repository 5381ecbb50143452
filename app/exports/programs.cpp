// Whole programs round the Code tab's listings. Their frames are the files of assets/exports.

#include "base/embedded.h"
#include "base/words.h"
#include "exports/code_listing.h"
#include "exports/text_exports.h"
#include "math/number_text.h"
#include "math/step_kinds.h"

#include <fmt/core.h>

#include <algorithm>

namespace clipspace {

namespace {

/// Fills each "@NAME@" of a frame in one pass, so that a user's text is never taken for a blank. A part of the frame
/// from "@if NAME" to "@end" stays only where the steps call that function.
std::string filledFrame(const std::string& name, const std::map<std::string, std::string>& blanks) {
    std::string program;
    bool wanted = true;
    for (const std::string& line : split(trimmed(embeddedAsset("assets/exports/" + name)), '\n')) {
        if (line.starts_with("@if ") || line == "@end") {
            wanted = line == "@end" || blanks.at("STEPS").find(line.substr(4) + "(") != std::string::npos;
            continue;
        }
        const auto pieces = split(line, '@');
        std::string filled;
        for (size_t i = 0; i < pieces.size(); ++i) {
            const bool isBlank = i > 0 && i + 1 < pieces.size() && blanks.contains(pieces[i]);
            filled += isBlank ? blanks.at(pieces[i]) + pieces[i + 1] : (i > 0 ? "@" : "") + pieces[i];
            i += isBlank;
        }
        if (wanted) program += filled.ends_with('\n') ? filled : filled + "\n";
    }
    return program;
}

std::map<std::string, std::string> commonBlanks(const std::string& title, const Pipeline& pipeline, const Focus& focus,
                                                const std::string& steps) {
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
    blanks["BOUNDS"] =
        replacedAll(replacedAll(tupleText(bounds.low) + ", " + tupleText(bounds.high), "(", "{"), ")", "}");
    return filledFrame("gl.cpp.in", blanks);
}

std::string numpyProgram(const std::string& title, const Pipeline& pipeline, const Focus& focus) {
    const std::string steps = plainText(numpyListing(pipeline, focus.object));
    auto kinds = kinds::forTransforms();
    kinds.push_back(&kinds::lookAt());
    for (const StepKind* kind : kinds::forProjections()) kinds.push_back(kind);
    std::vector<std::string> helpers;
    for (const StepKind* kind : kinds) {
        const std::string helper(kind->code.numpyHelper),
            call(kind->code.numpy.substr(0, kind->code.numpy.find('(') + 1));
        if (!helper.empty() && steps.find(call) != std::string::npos &&
            std::find(helpers.begin(), helpers.end(), helper) == helpers.end())
            helpers.push_back(helper);
    }
    auto blanks = commonBlanks(title, pipeline, focus, steps);
    blanks["HELPERS"] = joined(helpers, "\n\n\n");
    return filledFrame("numpy.py.in", blanks);
}

} // namespace clipspace
