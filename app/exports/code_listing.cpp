#include "exports/code_listing.h"

#include "base/embedded.h"
#include "base/words.h"
#include "math/number_text.h"
#include "math/step_kinds.h"

#include <fmt/core.h>

#include <algorithm>

namespace clipspace {
namespace {

enum class Language { English, Glm, Gl, Numpy };

std::vector<const PlacedObject*> ancestryOf(const Pipeline& pipeline, const PlacedObject* object) {
    std::vector<const PlacedObject*> path;
    for (; object; object = object->parent < 0 ? nullptr : &pipeline.objects[static_cast<size_t>(object->parent)])
        path.insert(path.begin(), object);
    return path;
}

/// OpenGL's steps, with the convention's K and H written out as steps of their own.
Chain spelledOut(const Pipeline& pipeline, Arrow arrow) {
    Chain chain = arrow == Arrow::View ? pipeline.viewSteps : pipeline.glProjectionSteps;
    if (arrow == Arrow::View && !pipeline.placedCamera &&
        traitsOf(pipeline.convention).handedness == Handedness::Left) {
        chain.insert(chain.begin(), {named(scaleStep({-1, 1, -1}), "", "left-handed: half a turn about y")});
    }
    if (arrow == Arrow::Projection && pipeline.convention != Convention::OpenGL) {
        const std::vector<Step> factors = factorsIn(pipeline.convention, stepsOf(chain));
        chain.insert(chain.begin(), {factors.front()});
        if (factors.size() > chain.size()) chain.push_back({factors.back()});
    }
    return chain;
}

class Writer {
public:
    Writer(Language language, Digits digits) : language_(language), digits_(digits) {}

    Writer& line(Id step = 0) {
        listing.push_back({{}, step});
        return indent > 0 ? text(std::string(4 * indent, ' ')) : *this;
    }
    Writer& text(std::string words, std::optional<Arrow> arrow = {}, bool markup = false) {
        listing.back().tokens.push_back({.text = std::move(words), .arrow = arrow, .markup = markup});
        return *this;
    }
    Writer& comment(const std::string& words) {
        const std::string_view start = language_ == Language::English ? ""
                                       : language_ == Language::Numpy ? "# "
                                                                      : "// ";
        const bool follows = listing.back().tokens.size() > (indent > 0 ? 1 : 0);
        listing.back().tokens.push_back(
            {.text = fmt::format("{}{}{}", follows ? "  " : "", start, commentText(words)), .comment = true});
        return *this;
    }

    /// Fills in a template. Negated fields still drag the scene's own numbers.
    Writer& fill(std::string_view pattern, const Link& link, Arrow arrow, unsigned negated = 0) {
        for (const TemplatePiece& piece : splitTemplate(pattern)) {
            text(piece.text, arrow);
            if (piece.field < 0) continue;
            const double value = link.step.values[static_cast<size_t>(piece.field)];
            const bool negate = ((negated >> static_cast<unsigned>(piece.field)) & 1U) != 0;
            listing.back().tokens.push_back(
                {literal(negate ? -value : value), arrow, {link.source, piece.field}, value, negate});
        }
        return *this;
    }

    /// One statement that multiplies `variable` by the step, on the right.
    void statement(const std::string& variable, const Link& link, Arrow arrow, std::string pattern = "") {
        const StepKind& kind = *link.step.kind;
        const bool needsInverse = link.step.inverse && !kind.negatedByInverse;
        if (pattern.empty())
            pattern = language_ == Language::Glm  ? kind.code.glm
                      : language_ == Language::Gl ? kind.code.gl
                                                  : kind.code.numpy;
        if (language_ == Language::Gl && (pattern.empty() || needsInverse)) {
            const Step cells =
                needsInverse && &kind == &kinds::scale() ? withoutInverse(link.step) : matrixStep(matrixOf(link.step));
            line(link.source).fill(cells.kind->code.gl, {cells}, arrow).comment(sentenceOf(link.step));
            return;
        }
        if (language_ == Language::Glm) {
            if (needsInverse)
                pattern =
                    "@ * glm::inverse(" + replacedAll(replacedAll(pattern, "@ * ", ""), "@", "glm::mat4(1.0f)") + ")";
            pattern = pattern.starts_with("@ * ") ? variable + " *= " + pattern.substr(4) + ";"
                                                  : variable + " = " + replacedAll(pattern, "@", variable) + ";";
        }
        if (language_ == Language::Numpy)
            pattern =
                fmt::format("{0} = {0} @ {1}", variable, needsInverse ? "np.linalg.inv(" + pattern + ")" : pattern);
        line(link.source).fill(pattern, link, arrow, link.step.inverse ? kind.negatedByInverse : 0);
        if (!link.step.note.empty()) comment(link.step.note);
    }

    void startMatrix(const std::string& variable, Arrow arrow) {
        line().text(language_ == Language::Glm ? "glm::mat4 " + variable + "(1.0f);" : variable + " = np.eye(4)",
                    arrow);
    }

    void modelMatrix(const Pipeline& pipeline, const PlacedObject* object) {
        startMatrix("model", Arrow::Model);
        comment("the last step written acts first");
        for (const PlacedObject* level : ancestryOf(pipeline, object)) {
            for (const Link& link : level->steps) {
                statement("model", link, Arrow::Model);
                if (&link == level->steps.data()) comment(level->name);
            }
        }
    }

    Listing listing;
    size_t indent = 0;

private:
    std::string literal(double value) const {
        std::string number =
            digits_ == Digits::All ? exactText(value) : shortText(std::abs(value) < 1e-12 ? 0 : value, 5);
        if (language_ != Language::Glm) return number;
        if (std::abs(value) < 1e-37) return "0.0f"; // Too small for a float.
        return number + (number.find_first_of(".e") == std::string::npos ? ".0f" : "f");
    }

    Language language_;
    Digits digits_;
};

/// GLM's own call for the convention, where it has one. Its left-handed frustum mirrors an off-centre volume.
std::string glmVariant(const Pipeline& pipeline) {
    const ConventionTraits& traits = traitsOf(pipeline.convention);
    const StepKind* kind = pipeline.glProjectionSteps.size() == 1 ? pipeline.glProjectionSteps[0].step.kind : nullptr;
    if (traits.ndcNear != 0 || (kind != &kinds::perspective() && kind != &kinds::ortho())) return "";
    const std::string name = "glm::" + std::string(kind->key);
    return replacedAll(std::string(kind->code.glm), name,
                       name + (traits.handedness == Handedness::Left ? "LH_ZO" : "RH_ZO"));
}

void writeViewportMatrix(Writer& out, const Pipeline& pipeline) {
    out.startMatrix("viewport", Arrow::Viewport);
    for (const Step& factor : unfold(pipeline.viewportStep.step)) out.statement("viewport", {factor}, Arrow::Viewport);
}

} // namespace

Listing englishListing(const Pipeline& pipeline, const PlacedObject* object) {
    Writer out(Language::English, Digits::Few);
    out.line().comment("In the order that they happen to a vertex" + (object ? " of " + object->name : "") + ":");
    int number = 0;
    const auto add = [&](const Link& link, Arrow arrow, const std::string& note) {
        out.line(link.source).text(fmt::format("{:>2}. ", ++number));
        if (link.step.note.empty())
            out.fill((link.step.inverse ? "undo: " : "") + std::string(link.step.kind->code.english), link, arrow);
        else
            out.text(link.step.note, arrow);
        if (!note.empty()) out.comment(note);
    };
    const auto path = ancestryOf(pipeline, object);
    for (auto level = path.rbegin(); level != path.rend(); ++level) {
        for (auto link = (*level)->steps.rbegin(); link != (*level)->steps.rend(); ++link)
            add(*link, Arrow::Model, (*level)->name);
    }
    for (const Arrow arrow : {Arrow::View, Arrow::Projection}) {
        const Chain chain = pipeline.chainOf(arrow, object);
        for (auto link = chain.rbegin(); link != chain.rend(); ++link)
            add(*link, arrow, arrow == Arrow::View && pipeline.placedCamera ? "the camera's placement" : "");
    }
    out.line().text(fmt::format("{:>2}. ", ++number)).text("cut off what is outside, then divide by w", Arrow::Divide);
    add(pipeline.viewportStep, Arrow::Viewport, "");
    return std::move(out.listing);
}

Listing productListing(const Pipeline& pipeline, const PlacedObject* object) {
    const bool rows = traitsOf(pipeline.convention).rowVectors;
    std::vector<std::pair<Link, Arrow>> factors, matrices;
    for (const Arrow arrow : {Arrow::Projection, Arrow::View, Arrow::Model}) {
        matrices.push_back({{named(matrixStep(kIdentity), pipeline.symbolOf(arrow), "")}, arrow});
        for (const Link& link : pipeline.chainOf(arrow, object)) factors.emplace_back(link, arrow);
    }
    Writer out(Language::English, Digits::Few);
    for (auto* terms : {&matrices, &factors}) {
        if (rows) std::reverse(terms->begin(), terms->end());
        out.line().text(terms == &matrices ? "clip = " : "     = ").text(rows ? "object" : "");
        for (const auto& term : *terms)
            out.text(rows ? " · " : "").text(symbolOf(term.first.step), term.second, true).text(rows ? "" : " · ");
        out.text(rows ? "" : "object");
        if (terms == &matrices)
            out.comment(rows ? "row vectors: the leftmost acts first" : "column vectors: the rightmost acts first");
    }
    for (const auto& factor : factors) {
        const Link& link = factor.first;
        out.line(link.source).text("  ").text(symbolOf(link.step), factor.second, true).text(": ");
        if (link.step.note.empty())
            out.fill((link.step.inverse ? "undo: " : "") + std::string(link.step.kind->code.english), link,
                     factor.second);
        else
            out.text(link.step.note, factor.second);
    }
    return std::move(out.listing);
}

Listing glmListing(const Pipeline& pipeline, const PlacedObject* object, Digits digits) {
    Writer out(Language::Glm, digits);
    out.modelMatrix(pipeline, object);
    out.startMatrix("view", Arrow::View);
    if (pipeline.placedCamera) out.comment("the camera's placement, undone step by step");
    for (const Link& link : pipeline.viewSteps) {
        const bool leftHanded =
            link.step.kind == &kinds::lookAt() && traitsOf(pipeline.convention).handedness == Handedness::Left;
        out.statement("view", link, Arrow::View,
                      leftHanded ? replacedAll(std::string(link.step.kind->code.glm), "lookAt", "lookAtLH") : "");
    }
    out.startMatrix("projection", Arrow::Projection);
    if (const std::string variant = glmVariant(pipeline); !variant.empty()) {
        if (traitsOf(pipeline.convention).ndcYDown)
            out.statement("projection", {named(scaleStep({1, -1, 1}), "", "NDC y points down")}, Arrow::Projection);
        out.statement("projection", pipeline.glProjectionSteps[0], Arrow::Projection, variant);
    } else {
        for (const Link& link : spelledOut(pipeline, Arrow::Projection))
            out.statement("projection", link, Arrow::Projection);
    }
    writeViewportMatrix(out, pipeline);
    return std::move(out.listing);
}

Listing classicGlListing(const Pipeline& pipeline, const PlacedObject* object, Digits digits) {
    Writer out(Language::Gl, digits);
    out.statement("", pipeline.viewportStep, Arrow::Viewport);
    if (pipeline.convention != Convention::OpenGL)
        out.line().comment(
            fmt::format("These build {}'s matrices. OpenGL itself clips and maps to the window its own way.",
                        traitsOf(pipeline.convention).title));
    for (const Arrow arrow : {Arrow::Projection, Arrow::View}) {
        out.line().text(arrow == Arrow::View ? "glMatrixMode(GL_MODELVIEW); glLoadIdentity();"
                                             : "glMatrixMode(GL_PROJECTION); glLoadIdentity();");
        for (const Link& link : spelledOut(pipeline, arrow)) out.statement("", link, arrow);
    }
    const auto path = ancestryOf(pipeline, object);
    for (const PlacedObject* level : path) {
        out.line().text("glPushMatrix();").comment(level->name);
        ++out.indent;
        for (const Link& link : level->steps) out.statement("", link, Arrow::Model);
    }
    out.line().text("drawMesh();").comment("the call nearest to it acts first");
    while (out.indent > 0) {
        --out.indent;
        out.line().text("glPopMatrix();");
    }
    return std::move(out.listing);
}

Listing numpyListing(const Pipeline& pipeline, const PlacedObject* object) {
    Writer out(Language::Numpy, Digits::All);
    out.modelMatrix(pipeline, object);
    for (const Arrow arrow : {Arrow::View, Arrow::Projection}) {
        const std::string variable(kArrowKeys[indexOf(arrow)]);
        out.startMatrix(variable, arrow);
        for (const Link& link : spelledOut(pipeline, arrow)) out.statement(variable, link, arrow);
    }
    writeViewportMatrix(out, pipeline);
    return std::move(out.listing);
}

Listing shaderListing() {
    Listing listing;
    for (const std::string& line : split(trimmed(embeddedAsset("shaders/camera.vert")), '\n')) {
        auto& tokens = listing.emplace_back().tokens;
        const size_t commentStart = std::min(line.find("//"), line.size());
        std::string code = line.substr(0, commentStart);
        for (const char* uniform : {"uModel", "uView", "uProjection"})
            code = replacedAll(code, uniform, fmt::format("|{}|", uniform));
        for (const std::string& piece : split(code, '|')) {
            tokens.push_back({piece, piece == "uModel"        ? Arrow::Model
                                     : piece == "uView"       ? Arrow::View
                                     : piece == "uProjection" ? std::optional(Arrow::Projection)
                                                              : std::nullopt});
        }
        tokens.push_back({.text = line.substr(commentStart), .comment = true});
    }
    return listing;
}

Listing listingOf(CodeForm form, const Pipeline& pipeline, const PlacedObject* object) {
    switch (form) {
    case CodeForm::English: return englishListing(pipeline, object);
    case CodeForm::Product: return productListing(pipeline, object);
    case CodeForm::Glm: return glmListing(pipeline, object, Digits::Few);
    case CodeForm::ClassicGl: return classicGlListing(pipeline, object, Digits::Few);
    case CodeForm::Shader: break;
    }
    return shaderListing();
}

std::string plainText(const Listing& listing, std::string_view indent) {
    std::string text;
    for (const CodeLine& line : listing) {
        text += indent;
        for (const Token& token : line.tokens) text += token.text;
        text += '\n';
    }
    return text;
}

std::string commentText(std::string_view text) {
    std::string safe(text);
    std::replace_if(
        safe.begin(), safe.end(), [](char c) { return static_cast<unsigned char>(c) < ' ' || c == 0x7F; }, ' ');
    // A backslash, or its trigraph, at the end would carry the comment over the next line of code.
    const bool continues = trimmed(safe).ends_with('\\') || trimmed(safe).ends_with("?\?/");
    return continues ? std::string(trimmed(safe)) + " ." : safe;
}

} // namespace clipspace
