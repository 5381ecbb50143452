// An OBJ file's faces, lines and points, and the materials that they use.

#include "base/words.h"
#include "models/obj/obj_pass.h"

#include <fmt/core.h>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <istream>

namespace clipspace {
namespace {

bool isAnyOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// tinyobjloader's callbacks have no lines or points, so those travel as faces.
class ElementPass : public ObjPass {
public:
    using ObjPass::ObjPass;

    void parse() {
        tinyobj::callback_t callbacks;
        callbacks.index_cb = [](void* self, tinyobj::index_t* indices, int count) {
            static_cast<ElementPass*>(self)->onElement({indices, static_cast<size_t>(count)});
        };
        std::istream stream(this);
        stream.exceptions(std::ios::badbit);
        tinyobj::LoadObjWithCallback(stream, callbacks, this);
        checkPositionIndices();
        dropBadAttributeIndices();
    }

private:
    /// The other pass reads the attributes. This one counts them, to know what an index means.
    bool wants(std::string_view keyword) override {
        size_t* count = keyword == "v" ? &positions_ : keyword == "vn" ? &normals_ : keyword == "vt" ? &uvs_ : nullptr;
        if (count) ++*count;
        return !count;
    }

    void cleanStatement() override {
        const std::string_view keyword = statement_->keyword;
        if (keyword == "f" || keyword == "fo")
            cleanElement(Primitive::Triangles, 3, "face");
        else if (keyword == "l")
            cleanElement(Primitive::Lines, 2, "line");
        else if (keyword == "p")
            cleanElement(Primitive::Points, 1, "point statement");
        else if (keyword == "usemtl")
            pendingMaterial_ = {std::string(statement_->rest), statement_->line};
        else if (keyword == "mtllib")
            found_.libraries.push_back({std::string(statement_->rest), statement_->line});
        else if (keyword == "s")
            flat_ = !statement_->words.empty() && isAnyOf(statement_->words[0], {"off", "0"});
        else if (isAnyOf(keyword, {"curv", "curv2", "surf"}))
            found_.freeFormLine = found_.freeFormLine ? found_.freeFormLine : statement_->line;
        else if (!isAnyOf(keyword, {"o",      "g",          "vp",        "vw",       "mg",       "cstype", "deg",
                                    "bmat",   "step",       "parm",      "trim",     "hole",     "scrv",   "sp",
                                    "end",    "con",        "bevel",     "c_interp", "d_interp", "lod",    "usemap",
                                    "maplib", "shadow_obj", "trace_obj", "ctech",    "stech"})) {
            noteUnknownStatement();
        }
    }

    void noteUnknownStatement() {
        const std::string& keyword = statement_->keyword;
        // Skipping a damaged vertex would renumber all the later ones.
        const size_t letters = keyword.find_first_not_of("vntf");
        if (letters > 0 && letters <= 2 &&
            std::string_view("0123456789+-.,;").find(keyword[letters]) != std::string_view::npos) {
            refuse(statement_->line, fmt::format("Cannot read {}. Put a space after {}.", inQuotes(keyword),
                                                 inQuotes(keyword.substr(0, letters))));
        }
        if (!found_.firstUnknown) found_.firstUnknown = {keyword, statement_->line};
        warn("unknown", statement_->line, inQuotes(keyword) + " is no OBJ statement. Lines like it are skipped.");
    }

    /// Accepts v, v/vt, v//vn and v/vt/vn.
    void checkCorner(std::string_view word) {
        size_t slashes = 0, digits = 0, significant = 0;
        for (size_t i = 0; i <= word.size(); ++i) {
            const char c = i < word.size() ? word[i] : '/';
            if (c >= '0' && c <= '9') {
                ++digits;
                significant += significant > 0 || c != '0';
            } else if (c == '/' && slashes < 3 && significant <= 9 && (digits > 0 || slashes > 0)) {
                if (slashes > 0 && digits > 0 && significant == 0) warnOfAttribute(slashes == 2, statement_->line);
                ++slashes;
                digits = significant = 0;
            } else if ((c != '-' && c != '+') || (i > 0 && word[i - 1] != '/')) {
                refuse(statement_->line,
                       inQuotes(word) + (significant > 9
                                             ? " is far past the last vertex."
                                             : " is not a corner. Write v, v/vt, v//vn or v/vt/vn, in whole numbers."));
            }
        }
    }

    void cleanElement(Primitive primitive, size_t fewest, std::string_view name) {
        const auto& words = numberWords(fewest);
        if (words.size() < fewest) {
            refuse(statement_->line,
                   fmt::format("A {} needs at least {} corners, but this has {}. Is the file cut off?", name, fewest,
                               words.size()));
        }
        primitive_ = primitive;
        clean_ = "f";
        for (const std::string_view word : words) {
            checkCorner(word);
            clean_.append(1, ' ').append(word);
        }
    }

    /// Indices may point ahead, so one past the end so far is only noted, to be judged when the file ends.
    int fromZero(int index, size_t countSoFar, std::vector<std::pair<int, size_t>>& ahead) const {
        const int resolved = index < 0 ? static_cast<int>(countSoFar) + index : index - 1;
        if (resolved >= static_cast<int>(countSoFar) && (ahead.empty() || resolved > ahead.back().first))
            ahead.emplace_back(resolved, statement_->line);
        return std::max(resolved, -1);
    }

    void onElement(std::span<const tinyobj::index_t> indices) {
        for (const tinyobj::index_t& index : indices) {
            const RawMesh::Corner corner{fromZero(index.vertex_index, positions_, positionsAhead_),
                                         fromZero(index.texcoord_index, uvs_, uvsAhead_),
                                         fromZero(index.normal_index, normals_, normalsAhead_)};
            if (index.vertex_index == 0)
                refuse(statement_->line, "It uses vertex 0, but OBJ counts vertices from 1. Add 1 to every index.");
            if (corner.position < 0) {
                refuse(statement_->line, fmt::format("It uses vertex {}, but only {} vertices come before it.",
                                                     index.vertex_index, positions_));
            }
            if (corner.uv < 0 && index.texcoord_index < 0) warnOfAttribute(false, statement_->line);
            if (corner.normal < 0 && index.normal_index < 0) warnOfAttribute(true, statement_->line);
            raw_.corners.push_back(corner);
        }
        if (pendingMaterial_) {
            const auto entry =
                materialIndices_.emplace(pendingMaterial_->name, static_cast<int>(materialIndices_.size()));
            if (entry.second) found_.materialNames.push_back(*pendingMaterial_);
            material_ = entry.first->second;
            pendingMaterial_.reset();
        }
        raw_.elements.push_back({static_cast<std::uint32_t>(indices.size()), material_, primitive_, flat_});
    }

    void warnOfAttribute(bool normal, size_t line) {
        if (normal)
            warn("normal index", line,
                 "It uses a normal that the file does not have. Such normals are computed from the faces.");
        else
            warn("uv index", line, "It uses a texture coordinate that the file does not have. Such corners get none.");
    }

    void checkPositionIndices() {
        for (const auto& ahead : positionsAhead_) {
            if (ahead.first >= static_cast<int>(positions_))
                refuse(ahead.second,
                       fmt::format("It uses vertex {}, but the file has only {}.", ahead.first + 1, positions_));
        }
    }

    void dropBadAttributeIndices() {
        const auto uvCount = static_cast<int>(uvs_), normalCount = static_cast<int>(normals_);
        for (const auto& ahead : uvsAhead_) {
            if (ahead.first >= uvCount) warnOfAttribute(false, ahead.second);
        }
        for (const auto& ahead : normalsAhead_) {
            if (ahead.first >= normalCount) warnOfAttribute(true, ahead.second);
        }
        for (RawMesh::Corner& corner : raw_.corners) {
            if (corner.uv >= uvCount) corner.uv = -1;
            if (corner.normal >= normalCount) corner.normal = -1;
        }
    }

    size_t positions_ = 0, uvs_ = 0, normals_ = 0;
    Primitive primitive_ = Primitive::Triangles;
    bool flat_ = false;
    int material_ = -1;
    std::optional<NameOnLine> pendingMaterial_;
    std::map<std::string, int> materialIndices_;
    std::vector<std::pair<int, size_t>> positionsAhead_, uvsAhead_, normalsAhead_;
};

} // namespace

void readElements(const ObjText& text, RawMesh& raw, ObjFindings& found) {
    ElementPass(text, raw, found).parse();
}

} // namespace clipspace
