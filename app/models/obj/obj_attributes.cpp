// An OBJ file's positions, colours, normals and texture coordinates.

#include "base/words.h"
#include "models/obj/obj_pass.h"
#include "scene/expression.h"

#include <fmt/core.h>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <istream>

namespace clipspace {
namespace {

/// tinyobjloader's callbacks have no colours, so those travel as normals.
class AttributePass : public ObjPass {
public:
    using ObjPass::ObjPass;

    void parse() {
        tinyobj::callback_t callbacks;
        callbacks.vertex_cb = [](void* self, double x, double y, double z, double) {
            static_cast<AttributePass*>(self)->onPosition({x, y, z});
        };
        callbacks.normal_cb = [](void* self, double x, double y, double z) {
            static_cast<AttributePass*>(self)->onNormalOrColor({x, y, z});
        };
        callbacks.texcoord_cb = [](void* self, double u, double v, double) {
            static_cast<AttributePass*>(self)->onUv({u, v, 0});
        };
        std::istream stream(this);
        stream.exceptions(std::ios::badbit); // Lets this class's own exceptions out.
        tinyobj::LoadObjWithCallback(stream, callbacks, this);
        normalizeColors();
    }

private:
    bool wants(std::string_view keyword) override { return keyword == "v" || keyword == "vn" || keyword == "vt"; }

    void cleanStatement() override {
        const std::string_view keyword = statement_->keyword;
        keyword == "v" ? cleanPosition() : keyword == "vn" ? cleanAttribute("vn", 3, 3) : cleanAttribute("vt", 1, 2);
    }

    /// Returns whether all of them are finite.
    bool appendNumbers(std::span<const std::string_view> words, size_t slot) {
        bool finite = true;
        for (const std::string_view word : words) {
            const NumberWord number = numbers_[slot++] = appendNumber(clean_, word);
            if (number.kind == NumberWord::Kind::Unreadable)
                refuse(statement_->line, inQuotes(word) + " is not a number.");
            finite &= number.kind == NumberWord::Kind::Finite;
            sawComma_ |= number.decimalComma;
            sawPoint_ |= !number.decimalComma && number.decimals > 0;
        }
        if (sawComma_ && sawPoint_)
            warn("commas", statement_->line,
                 "Some numbers have a decimal point and some a comma. Both are read as decimal marks.");
        return finite;
    }

    void cleanPosition() {
        const std::span<const std::string_view> words = numberWords(3);
        if (words.size() < 3)
            refuse(
                statement_->line,
                fmt::format("A vertex needs x, y and z, but this has {} of them. Is the file cut off?", words.size()));
        clean_ = "v";
        finite_ = appendNumbers(words.first(3), 0);
        if (words.size() >= 6) {
            clean_ += "\nvn";
            appendNumbers(words.subspan(3, 3), 3);
        } else {
            appendNumbers(words.subspan(3), 3); // A weight only matters to curves, but it must be a number.
        }
    }

    void cleanAttribute(std::string_view keyword, size_t fewest, size_t most) {
        const std::span<const std::string_view> words = numberWords(fewest);
        clean_ = keyword;
        numbers_ = {};
        finite_ = appendNumbers(words.first(std::min(words.size(), most)), 0) && words.size() >= fewest;
        if (words.empty()) clean_ += " 0";
    }

    void onPosition(const Vec3& parsed) {
        Vec3 position(numbers_[0].corrected(parsed.x), numbers_[1].corrected(parsed.y),
                      numbers_[2].corrected(parsed.z));
        if (!finite_ || !isFinite(position) || largestMagnitude(position) > kLargestNumber) {
            found_.badPositions[static_cast<int>(raw_.positions.size())] = statement_->line;
            position = Vec3(0);
        }
        raw_.positions.push_back(position);
    }

    void onNormalOrColor(const Vec3& value) {
        if (statement_->keyword.size() == 1) {
            raw_.colors.resize(raw_.positions.size(), glm::vec3(-1));
            raw_.colors.back() = isFinite(value) ? glm::clamp(value, 0.0, 65535.0) : Vec3(0);
            return;
        }
        const auto normal = finite_ ? unit(value) : std::nullopt;
        if (!normal)
            warn("normal", statement_->line,
                 "This normal is zero or not a number. Normals like it are computed from the faces.");
        raw_.normals.emplace_back(normal.value_or(Vec3(0)));
    }

    void onUv(const Vec3& uv) { raw_.uvs.emplace_back(isFinite(uv) ? glm::clamp(uv, -1e9, 1e9) : Vec3(0)); }

    /// Colours a little over 1 are overshoot. Anything brighter means that the file counts to 255.
    void normalizeColors() {
        if (raw_.colors.empty()) return;
        raw_.colors.resize(raw_.positions.size(), glm::vec3(-1));
        float brightest = 0;
        for (const glm::vec3& color : raw_.colors) brightest = std::max({brightest, color.r, color.g, color.b});
        const float full = brightest >= 2 ? 255 : 1;
        for (glm::vec3& color : raw_.colors) color = color.r < 0 ? glm::vec3(0.75F) : glm::min(color / full, 1.0F);
    }

    std::array<NumberWord, 6> numbers_;
    bool finite_ = true, sawComma_ = false, sawPoint_ = false;
};

} // namespace

void readAttributes(const ObjText& text, RawMesh& raw, ObjFindings& found) {
    AttributePass(text, raw, found).parse();
}

} // namespace clipspace
