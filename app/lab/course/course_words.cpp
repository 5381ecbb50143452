#include "lab/course/course_words.h"

#include "base/words.h"
#include "scene/live_text.h"

namespace clipspace {
namespace {

std::string insideWords(Convention convention) {
    if (convention == Convention::Shirley) return "w ≤ x, y, z ≤ −w";
    return traitsOf(convention).ndcNear == 0 ? "−w ≤ x, y ≤ w and 0 ≤ z ≤ w" : "−w ≤ x, y, z ≤ w";
}

std::string cornerWords(Convention convention) {
    if (traitsOf(convention).windowYDown) return "(x, y) is its top-left corner, and the window's y runs downward.";
    if (convention != Convention::Shirley) return "(x, y) is its bottom-left corner, and y runs upward.";
    return "(x, y) is the centre of its bottom-left pixel, so its edges are half a pixel further out. y runs upward.";
}

std::string wWords(Convention convention) {
    if (convention == Convention::Shirley) return "z, which is negative in front of the camera,";
    return looksDownPlusZ(convention) ? "the distance, z," : "the distance, −z,";
}

std::map<std::string, std::string> wordsOfRules(const Rules& rules) {
    const ConventionTraits& traits = traitsOf(rules.convention);
    const bool isLeftHanded = looksDownPlusZ(rules.convention);
    return {
        {"@CONVENTION@", std::string(traits.title)},
        {"@VECTORS@", rules.usesRows() ? "row vectors" : "column vectors"},
        {"@LINES@", std::string(kVectorsKeys[indexOf(rules.vectors)])},
        {"@POINT@", rules.usesRows() ? "a row (x, y, z, 1), with the matrix on its right"
                                     : "a column (x, y, z, 1), with the matrix on its left"},
        {"@ANGLES@", std::string(kAnglesKeys[indexOf(rules.angles)])},
        {"@HAND@", isLeftHanded ? "left-handed" : "right-handed"},
        {"@TURN@", isLeftHanded ? "clockwise as seen" : "counter-clockwise as seen"},
        {"@AHEAD@", isLeftHanded ? "+z" : "−z"},
        {"@W_AXIS@", isLeftHanded ? "from the eye towards the center" : "from the center back to the eye"},
        {"@W_HOLDS@", wWords(rules.convention)},
        {"@NEAR_Z@", proseNumber(traits.ndcNear)},
        {"@FAR_Z@", proseNumber(traits.ndcFar)},
        {"@TOP_Y@", traits.ndcYDown ? "−1" : "1"},
        {"@DEPTHS@", rules.convention == Convention::Shirley ? "1 to −1" : "0 to 1"},
        {"@CORNER@", cornerWords(rules.convention)},
        {"@INSIDE@", insideWords(rules.convention)},
    };
}

} // namespace

std::string withRulesFilledIn(std::string text, const Rules& rules, Spelling spelling) {
    for (const auto& [blank, words] : wordsOfRules(rules)) text = replacedAll(std::move(text), blank, words);
    if (spelling == Spelling::Prose) return text;
    return replacedAll(replacedAll(std::move(text), "−", "-"), "≤", "<=");
}

} // namespace clipspace
