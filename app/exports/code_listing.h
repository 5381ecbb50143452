// One object's pipeline in each of the ways that people write it. The Code tab shows these, and exports build on them.
#pragma once

#include "scene/view_state.h"

namespace clipspace {

struct Token {
    std::string text;
    std::optional<Arrow> arrow = {}; ///< Whose colour it takes.
    FieldRef field = {};             ///< The scene's number that it shows, if any.
    double value = 0;                ///< That number's value. The text shows its negation where `negated` is set.
    bool negated = false;
    bool comment = false;
    bool markup = false;
};

struct CodeLine {
    std::vector<Token> tokens;
    Id step = 0;
};
using Listing = std::vector<CodeLine>;

enum class Digits { Few, All };

Listing englishListing(const Pipeline& pipeline, const PlacedObject* object);
Listing productListing(const Pipeline& pipeline, const PlacedObject* object);
Listing glmListing(const Pipeline& pipeline, const PlacedObject* object, Digits digits);
Listing classicGlListing(const Pipeline& pipeline, const PlacedObject* object, Digits digits);
Listing numpyListing(const Pipeline& pipeline, const PlacedObject* object);
Listing shaderListing();
Listing listingOf(CodeForm form, const Pipeline& pipeline, const PlacedObject* object);

std::string plainText(const Listing& listing, std::string_view indent = "");

/// A user's text, made safe to stand in a one-line comment of C++ or Python.
std::string commentText(std::string_view text);

} // namespace clipspace
