// Writes steps as lines of a listing, in one language.
#pragma once

#include "exports/code_listing.h"

namespace clipspace {

enum class CodeLanguage { English, Glm, ClassicGl, Numpy };

class CodeWriter {
public:
    CodeWriter(CodeLanguage language, Digits digits) : language_(language), digits_(digits) {}

    /// Starts a line, which belongs to this step of the scene. The rest add to the line, and can be chained.
    CodeWriter& line(Id step = 0);
    CodeWriter& text(std::string words, std::optional<Arrow> arrow = {});
    CodeWriter& markup(std::string words, Arrow arrow);
    CodeWriter& comment(const std::string& words);
    /// What the step does, in English.
    CodeWriter& sentence(const Link& link, Arrow arrow);

    /// A line that sets `variable` to the identity.
    void startMatrix(const std::string& variable, Arrow arrow);
    /// A line that multiplies `variable` by the step, on the right. Classic OpenGL has no variable.
    void multiply(const std::string& variable, const Link& link, Arrow arrow);
    /// The same, with a variant of the step's GLM function: "LH" makes glm::lookAtLH of glm::lookAt.
    void multiplyByGlmVariant(const std::string& variable, const Link& link, Arrow arrow, std::string_view suffix);

    void indent() { ++depth_; }
    void outdent() { --depth_; }
    Listing finish() { return std::move(listing_); }

private:
    void statement(std::string_view pattern, const Link& link, Arrow arrow);
    void classicGlStatement(const Link& link, Arrow arrow);
    /// Fills in a template. Negated fields still drag the scene's own numbers.
    void fill(std::string_view pattern, const Link& link, Arrow arrow, FieldRange negated = {});
    std::string literal(double value) const;
    std::string_view commentStart() const;

    CodeLanguage language_;
    Digits digits_;
    Listing listing_;
    size_t depth_ = 0;
};

} // namespace clipspace
