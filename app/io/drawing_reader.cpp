#include "io/drawing_reader.h"

#include "base/json_node.h"
#include "base/words.h"
#include "figure/ink.h"
#include "math/number_text.h"
#include "scene/builtin_meshes.h"
#include "scene/pipeline.h"
#include "slides/drawing/drawing.h"
#include "slides/maths/maths.h"
#include "slides/maths/tex_reader.h"

#include <fmt/format.h>

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

template <typename Read>
auto readAt(const JsonNode& node, Read read) {
    // JSON takes the start of \frac, \theta, \red or \begin for an escape of its own.
    if (node.text().find_first_of("\b\f\n\r\t") != std::string::npos) {
        node.fail(R"(In JSON a backslash is written twice, as in \\frac.)");
    }
    try {
        return read(node.text());
    } catch (const MathsError& error) {
        node.fail(fmt::format("Cannot read {}. {}", inQuotes(node.text()), error.what()));
    }
}

/// The fewest points and the most. One point is written alone, and not in a list.
std::pair<size_t, size_t> pointsNeededBy(DrawingItem::Kind kind) {
    using enum DrawingItem::Kind;
    constexpr size_t kMany = 1000;
    switch (kind) {
    case Dot:
    case Label:
    case Curve: return {1, 1};
    case Line:
    case Arrow: return {2, kMany};
    case Fill: return {3, kMany};
    case RightAngle: return {3, 3};
    default: return {2, 2};
    }
}

class ItemReader {
public:
    ItemReader(MathsReader reader, std::optional<JsonNode> named, const Scene& scene, size_t& count)
        : reader_(std::move(reader)), named_(std::move(named)), scene_(scene), count_(count) {}

    std::vector<DrawingItem> list(const JsonNode& node) {
        constexpr int kDeepest = 16;
        constexpr size_t kMostItems = 5000;
        if (++depth_ > kDeepest) node.fail("Its groups are nested more than 16 deep. Does a drawing take itself in?");
        std::vector<DrawingItem> items;
        for (const JsonNode& entry : node.isText() ? std::vector{node} : node.items()) {
            if (++count_ > kMostItems) node.fail("The limit for a figure is 5,000 items.");
            if (entry.isText()) {
                append(items, list(namedList(entry)));
            } else {
                items.push_back(ItemReader(*this).item(entry));
            }
        }
        --depth_;
        return items;
    }

private:
    JsonNode namedList(const JsonNode& name) {
        if (const auto found = named_ ? named_->find(name.text()) : std::nullopt) return *found;
        name.fail(inQuotes(name.text()) + " is not one of the lesson's \"drawings\"." +
                  (named_ ? didYouMean(name.text(), named_->keys()) : ""));
    }

    void readSubject(DrawingItem& item, const JsonNode& subject) {
        if (item.kind == DrawingItem::Kind::Group) {
            item.items = list(subject);
            return;
        }
        if (item.kind == DrawingItem::Kind::Mesh) {
            item.mesh = subject.text();
            if (!isBuiltInMesh(item.mesh)) {
                subject.fail(inQuotes(item.mesh) + " is not a built-in mesh." +
                             didYouMean(item.mesh, builtInMeshNames()));
            }
            return;
        }
        const auto [fewest, most] = pointsNeededBy(item.kind);
        for (const JsonNode& point : most == 1 ? std::vector{subject} : subject.items()) {
            item.points.push_back(reader_.maths(point));
        }
        if (item.points.size() < fewest || item.points.size() > most) {
            subject.fail(fmt::format("Give {}{} points.", fewest == most ? "" : "at least ", fewest));
        }
    }

    void readCounter(DrawingItem& item, const JsonNode& node) {
        const std::vector<JsonNode> parts = node.items(3);
        item.each = {parts[0].text(), reader_.maths(parts[1]), reader_.maths(parts[2])};
        reader_.isKnown = [outer = reader_.isKnown, counter = parts[0].text()](const std::string& name) {
            return name == counter || outer(name);
        };
    }

    void readLook(DrawingItem& item, JsonNode& node) const {
        node.read("text", item.text);
        if (const auto side = node.find("side")) item.side = side->number(-360, 360);
        if (const auto at = node.find("at")) item.at = at->number(0, 1);
        if (const auto ink = node.find("ink")) item.ink = static_cast<Ink>(ink->choice(kInkKeys));
        node.read("weight", item.weight, 0, 20);
        node.read("dashed", item.isDashed);
        node.read("head", item.hasHead);
        node.read("backdrop", item.isBackdrop);
        node.read("click", item.click, 0, 100);
        if (const auto titles = node.find("titles")) {
            for (const JsonNode& title : titles->items()) item.titles.push_back(title.text());
        }
    }

    DrawingItem item(JsonNode node) {
        DrawingItem read;
        if (const auto each = node.find("each")) readCounter(read, *each);
        const auto* key = std::find_if(kItemKeys.begin(), kItemKeys.end(),
                                       [&](std::string_view kind) { return node.find(kind).has_value(); });
        if (key == kItemKeys.end()) {
            node.fail("Say what it is, with one of: " + joined({kItemKeys.begin(), kItemKeys.end()}, ", ") + ".");
        }
        read.kind = static_cast<DrawingItem::Kind>(key - kItemKeys.begin());
        readSubject(read, node.require(*key));
        if (read.kind == DrawingItem::Kind::Curve && !read.each) {
            node.fail(R"(A curve needs "each", such as ["s", 0, 1].)");
        }

        readLook(read, node);
        for (const auto& [name, member] : {std::pair{"by", &DrawingItem::by},
                                           {"color", &DrawingItem::color},
                                           {"opacity", &DrawingItem::opacity},
                                           {"angle", &DrawingItem::angle},
                                           {"axis", &DrawingItem::axis},
                                           {"step", &DrawingItem::step}}) {
            if (const auto value = node.find(name)) read.*member = reader_.maths(*value);
        }
        if (const auto condition = node.find("if")) read.condition = reader_.claim(*condition);
        if (const auto drags = node.find("drag")) {
            for (const JsonNode& name : drags->items()) {
                if (!findParameter(scene_, name.text())) name.fail(inQuotes(name.text()) + " is not a parameter.");
                read.drags.push_back(name.text());
            }
        }
        node.finish();
        return read;
    }

    MathsReader reader_;
    std::optional<JsonNode> named_;
    const Scene& scene_;
    size_t& count_;
    int depth_ = 0;
};

Vec2 readPair(const JsonNode& node) {
    return {node.items(2)[0].number(), node.items(2)[1].number()};
}

} // namespace

Maths MathsReader::maths(const JsonNode& node) const {
    if (node.isText()) return readAt(node, [&](const std::string& tex) { return readMaths(tex, isKnown); });
    if (!node.isArray()) return {Maths::Kind::Number, exactText(node.number())};
    Maths vector{Maths::Kind::Tuple};
    for (const JsonNode& item : node.items()) vector.parts.push_back(maths(item));
    if (vector.parts.size() < 2 || vector.parts.size() > 4) node.fail("A point has two, three or four numbers.");
    return vector;
}

Claim MathsReader::claim(const JsonNode& node) const {
    return readAt(node, [&](const std::string& tex) { return readClaim(tex, isKnown); });
}

MathsLine MathsReader::line(const JsonNode& node) const {
    return readAt(node, [&](const std::string& tex) { return readMathsLine(tex, isKnown); });
}

Drawing readDrawing(JsonNode node, const MathsReader& reader, std::optional<JsonNode> named, const Scene& scene) {
    Drawing drawing;
    size_t count = 0;
    drawing.items = ItemReader(reader, std::move(named), scene, count).list(node.require("draw"));
    node.read("caption", drawing.caption);
    node.read("note", drawing.note);
    node.read("band", drawing.band);
    node.read("stretch", drawing.isStretched);
    node.read("same_scale", drawing.sharesScale);
    node.read("follows", drawing.followsArrow);
    if (const auto view = node.find("view")) drawing.view = readPair(*view);
    if (const auto block = node.find("block")) drawing.block = static_cast<Ink>(block->choice(kInkKeys));
    for (const char* key : {"frame", "crop"}) {
        const auto corners = node.find(key);
        if (!corners) continue;
        for (const JsonNode& corner : corners->items(2)) drawing.frame.add(Vec3(readPair(corner), 0));
        drawing.hasOwnFrame = true;
        drawing.isCropped = std::string_view(key) == "crop";
    }
    node.finish();
    return drawing;
}

} // namespace clipspace
