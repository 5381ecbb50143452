#include "exports/code_listing.h"

#include "base/embedded.h"
#include "base/words.h"
#include "exports/code_writer.h"
#include "math/step_kinds.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

bool isLeftHanded(const Pipeline& pipeline) {
    return traitsOf(pipeline.convention).handedness == Handedness::Left;
}

/// For languages whose only lookAt is right-handed.
Chain spelledOutView(const Pipeline& pipeline) {
    Chain chain = pipeline.viewSteps;
    if (pipeline.cameraKind == CameraKind::LookAt && isLeftHanded(pipeline)) {
        chain.insert(chain.begin(), {named(scaleStep({-1, 1, -1}), "", "left-handed: half a turn about y")});
    }
    return chain;
}

void writeChain(CodeWriter& out, const std::string& variable, const Chain& chain, Arrow arrow) {
    for (const Link& link : chain) out.multiply(variable, link, arrow);
}

void writeModelMatrix(CodeWriter& out, const Pipeline& pipeline, const PlacedObject* object) {
    out.startMatrix("model", Arrow::Model);
    out.comment("the last step written acts first");
    for (const PlacedObject* level : pipeline.ancestryOf(object)) {
        for (size_t i = 0; i < level->steps.size(); ++i) {
            out.multiply("model", level->steps[i], Arrow::Model);
            if (i == 0) out.comment(level->name);
        }
    }
}

void writeViewportMatrix(CodeWriter& out, const Pipeline& pipeline) {
    out.startMatrix("viewport", Arrow::Viewport);
    for (const Step& factor : unfold(pipeline.viewportStep.step)) out.multiply("viewport", {factor}, Arrow::Viewport);
}

void writeGlmView(CodeWriter& out, const Pipeline& pipeline) {
    out.startMatrix("view", Arrow::View);
    if (pipeline.cameraKind == CameraKind::Placement) out.comment("the camera's placement, undone step by step");
    for (const Link& link : pipeline.viewSteps) {
        const bool needsVariant = lookAtOf(link.step) && isLeftHanded(pipeline);
        out.multiplyByGlmVariant("view", link, Arrow::View, needsVariant ? "LH" : "");
    }
}

void writeGlmProjection(CodeWriter& out, const Pipeline& pipeline) {
    out.startMatrix("projection", Arrow::Projection);
    const ConventionTraits& traits = traitsOf(pipeline.convention);
    const Link* projection = pipeline.namedProjection();
    // GLM has its own calls for a depth from zero, but its left-handed frustum mirrors an off-centre volume.
    const bool glmHasIt = traits.ndcNear == 0 && projection && projection->step.kind != &kinds::frustum();
    if (!glmHasIt) {
        writeChain(out, "projection", pipeline.spelledOutProjection(), Arrow::Projection);
        return;
    }
    if (traits.ndcYDown) {
        out.multiply("projection", {named(scaleStep({1, -1, 1}), "", "NDC y points down")}, Arrow::Projection);
    }
    out.multiplyByGlmVariant("projection", *projection, Arrow::Projection, isLeftHanded(pipeline) ? "LH_ZO" : "RH_ZO");
}

struct ProductTerm {
    Link link;
    Arrow arrow;
};

/// "P · V · M · object", or for row vectors "object · M · V · P". The terms are in the order to write them.
void writeProduct(CodeWriter& out, const std::vector<ProductTerm>& terms, bool rowVectors) {
    if (rowVectors) out.text("object");
    for (const ProductTerm& term : terms) {
        if (rowVectors) out.text(" · ");
        out.markup(symbolOf(term.link.step), term.arrow);
        if (!rowVectors) out.text(" · ");
    }
    if (!rowVectors) out.text("object");
}

/// Each uniform gets the colour of its matrix.
std::vector<Token> shaderTokens(std::string_view code) {
    constexpr std::pair<std::string_view, Arrow> kUniforms[] = {
        {"uModel", Arrow::Model}, {"uView", Arrow::View}, {"uProjection", Arrow::Projection}};
    for (const auto& [name, arrow] : kUniforms) {
        const size_t at = code.find(name);
        if (at == std::string_view::npos) continue;
        std::vector<Token> tokens = shaderTokens(code.substr(0, at));
        tokens.push_back({.text = std::string(name), .arrow = arrow});
        append(tokens, shaderTokens(code.substr(at + name.size())));
        return tokens;
    }
    return {Token{.text = std::string(code)}};
}

} // namespace

Listing englishListing(const Pipeline& pipeline, const PlacedObject* object) {
    CodeWriter out(CodeLanguage::English, Digits::Few);
    const std::string whose = object ? " of " + object->name : "";
    out.line().comment("In the order that they happen to a vertex" + whose + ":");

    int number = 0;
    const auto numberedLine = [&](Id step) -> CodeWriter& {
        return out.line(step).text(fmt::format("{:>2}. ", ++number));
    };
    const auto addInOrderOfActing = [&](const Chain& chain, Arrow arrow, const std::string& note) {
        for (auto link = chain.rbegin(); link != chain.rend(); ++link) {
            numberedLine(link->source).sentence(*link, arrow);
            if (!note.empty()) out.comment(note);
        }
    };
    for (const PlacedObject* level = object; level; level = pipeline.parentOf(*level)) {
        addInOrderOfActing(level->steps, Arrow::Model, level->name);
    }
    addInOrderOfActing(pipeline.viewSteps, Arrow::View,
                       pipeline.cameraKind == CameraKind::Placement ? "the camera's placement" : "");
    addInOrderOfActing(pipeline.chainOf(Arrow::Projection, object), Arrow::Projection, "");
    numberedLine(0).text("cut off what is outside, then divide by w", Arrow::Divide);
    addInOrderOfActing({pipeline.viewportStep}, Arrow::Viewport, "");
    return out.finish();
}

Listing productListing(const Pipeline& pipeline, const PlacedObject* object) {
    std::vector<ProductTerm> matrices;
    std::vector<ProductTerm> factors;
    for (const Arrow arrow : {Arrow::Projection, Arrow::View, Arrow::Model}) {
        matrices.push_back({{named(matrixStep(kIdentity), pipeline.symbolOf(arrow), "")}, arrow});
        for (const Link& link : pipeline.chainOf(arrow, object)) factors.push_back({link, arrow});
    }
    const bool rowVectors = traitsOf(pipeline.convention).rowVectors;
    if (rowVectors) {
        std::reverse(matrices.begin(), matrices.end());
        std::reverse(factors.begin(), factors.end());
    }

    CodeWriter out(CodeLanguage::English, Digits::Few);
    writeProduct(out.line().text("clip = "), matrices, rowVectors);
    out.comment(rowVectors ? "row vectors: the leftmost acts first" : "column vectors: the rightmost acts first");
    writeProduct(out.line().text("     = "), factors, rowVectors);
    for (const ProductTerm& factor : factors) {
        out.line(factor.link.source).text("  ").markup(symbolOf(factor.link.step), factor.arrow).text(": ");
        out.sentence(factor.link, factor.arrow);
    }
    return out.finish();
}

Listing glmListing(const Pipeline& pipeline, const PlacedObject* object, Digits digits) {
    CodeWriter out(CodeLanguage::Glm, digits);
    writeModelMatrix(out, pipeline, object);
    writeGlmView(out, pipeline);
    writeGlmProjection(out, pipeline);
    writeViewportMatrix(out, pipeline);
    return out.finish();
}

Listing classicGlListing(const Pipeline& pipeline, const PlacedObject* object, Digits digits) {
    CodeWriter out(CodeLanguage::ClassicGl, digits);
    out.multiply("", pipeline.viewportStep, Arrow::Viewport);
    if (pipeline.convention != Convention::OpenGL) {
        out.line().comment(
            fmt::format("These build {}'s matrices. OpenGL itself clips and maps to the window its own way.",
                        traitsOf(pipeline.convention).title));
    }
    out.line().text("glMatrixMode(GL_PROJECTION); glLoadIdentity();");
    writeChain(out, "", pipeline.spelledOutProjection(), Arrow::Projection);
    out.line().text("glMatrixMode(GL_MODELVIEW); glLoadIdentity();");
    writeChain(out, "", spelledOutView(pipeline), Arrow::View);

    const std::vector<const PlacedObject*> ancestry = pipeline.ancestryOf(object);
    for (const PlacedObject* level : ancestry) {
        out.line().text("glPushMatrix();").comment(level->name);
        out.indent();
        writeChain(out, "", level->steps, Arrow::Model);
    }
    out.line().text("drawMesh();").comment("the call nearest to it acts first");
    for (size_t i = 0; i < ancestry.size(); ++i) {
        out.outdent();
        out.line().text("glPopMatrix();");
    }
    return out.finish();
}

Listing numpyListing(const Pipeline& pipeline, const PlacedObject* object) {
    CodeWriter out(CodeLanguage::Numpy, Digits::All);
    writeModelMatrix(out, pipeline, object);
    out.startMatrix("view", Arrow::View);
    writeChain(out, "view", spelledOutView(pipeline), Arrow::View);
    out.startMatrix("projection", Arrow::Projection);
    writeChain(out, "projection", pipeline.spelledOutProjection(), Arrow::Projection);
    writeViewportMatrix(out, pipeline);
    return out.finish();
}

Listing shaderListing() {
    Listing listing;
    for (const std::string& line : split(trimmed(embeddedAsset("shaders/camera.vert")), '\n')) {
        const size_t commentStart = std::min(line.find("//"), line.size());
        listing.push_back({.tokens = shaderTokens(line.substr(0, commentStart))});
        listing.back().tokens.push_back({.text = line.substr(commentStart), .comment = true});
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
    std::replace_if(safe.begin(), safe.end(), isControl, ' ');
    // A backslash, or its trigraph, at the end would carry the comment over the next line of code.
    const bool continues = trimmed(safe).ends_with('\\') || trimmed(safe).ends_with("?\?/");
    return continues ? std::string(trimmed(safe)) + " ." : safe;
}

} // namespace clipspace
