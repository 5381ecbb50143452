#include "io/obj_geometry.h"

#include "base/input_error.h"
#include "base/words.h"
#include "io/obj_statements.h"
#include "scene/expression.h"

#include <fmt/core.h>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <istream>
#include <set>

namespace clipspace {
namespace {

bool isAnyOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// Feeds tinyobjloader one clean statement at a time, so that each of its callbacks knows the line that it came from.
/// Its callbacks have no lines, points or colours: those travel as faces and normals.
class ObjParser : public std::streambuf {
public:
    ObjParser(std::string_view text, const std::string& fileName, Progress& progress)
        : statements_(text), fileName_(fileName), progress_(progress) {}

    ObjGeometry parse() {
        tinyobj::callback_t callbacks;
        callbacks.vertex_cb = [](void* self, double x, double y, double z, double) {
            static_cast<ObjParser*>(self)->onPosition({x, y, z});
        };
        callbacks.normal_cb = [](void* self, double x, double y, double z) {
            static_cast<ObjParser*>(self)->onNormalOrColor({x, y, z});
        };
        callbacks.texcoord_cb = [](void* self, double u, double v, double) {
            static_cast<ObjParser*>(self)->onUv({u, v, 0});
        };
        callbacks.index_cb = [](void* self, tinyobj::index_t* indices, int count) {
            static_cast<ObjParser*>(self)->onElement({indices, static_cast<size_t>(count)});
        };
        std::istream stream(this);
        stream.exceptions(std::ios::badbit); // Lets this class's own exceptions out.
        tinyobj::LoadObjWithCallback(stream, callbacks, this);

        drawVerticesIfNothingElse();
        checkPositionIndices();
        dropBadAttributeIndices();
        normalizeColors();
        return std::move(result_);
    }

private:
    int_type underflow() override {
        clean_.clear();
        while (clean_.empty()) {
            statement_ = statements_.next();
            if (!statement_) return traits_type::eof();
            if (++statementCount_ % 4096 == 0) progress_.report(0.8 * statements_.fractionRead());
            cleanStatement();
        }
        clean_ += '\n';
        setg(clean_.data(), clean_.data(), clean_.data() + clean_.size());
        return traits_type::to_int_type(clean_[0]);
    }

    [[noreturn]] void refuse(size_t line, const std::string& why) const {
        throw InputError(fmt::format("{}:{}: {}", fileName_, line, why));
    }

    /// One warning of each kind, at the first line where it shows.
    void warn(std::string_view kind, size_t line, const std::string& what) {
        if (warned_.insert(kind).second) result_.warnings.push_back(fmt::format("{}:{}: {}", fileName_, line, what));
    }

    void cleanStatement() {
        const std::string_view keyword = statement_->keyword;
        if (keyword == "v")
            cleanPosition();
        else if (keyword == "f" || keyword == "fo")
            cleanElement(Primitive::Triangles, 3, "face");
        else if (keyword == "vn")
            cleanAttribute("vn", 3, 3);
        else if (keyword == "vt")
            cleanAttribute("vt", 1, 2);
        else if (keyword == "l")
            cleanElement(Primitive::Lines, 2, "line");
        else if (keyword == "p")
            cleanElement(Primitive::Points, 1, "point statement");
        else if (keyword == "usemtl")
            pendingMaterial_ = {std::string(statement_->rest), statement_->line};
        else if (keyword == "mtllib")
            result_.libraries.push_back({std::string(statement_->rest), statement_->line});
        else if (keyword == "s")
            flat_ = !statement_->words.empty() && isAnyOf(statement_->words[0], {"off", "0"});
        else if (isAnyOf(keyword, {"curv", "curv2", "surf"}))
            freeFormLine_ = freeFormLine_ ? freeFormLine_ : statement_->line;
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
        if (!firstUnknown_) firstUnknown_ = {keyword, statement_->line};
        warn("unknown", statement_->line, inQuotes(keyword) + " is no OBJ statement. Lines like it are skipped.");
    }

    const std::vector<std::string_view>& numberWords(size_t fewest) {
        if (statement_->rest.find(',') == std::string_view::npos) return statement_->words;
        return withoutCommas_ = splitAtListCommas(statement_->words, fewest);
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

    void onPosition(const Vec3& parsed) {
        Vec3 position(numbers_[0].corrected(parsed.x), numbers_[1].corrected(parsed.y),
                      numbers_[2].corrected(parsed.z));
        if (!finite_ || !isFinite(position) || largestMagnitude(position) > kLargestNumber) {
            badPositions_[static_cast<int>(raw_.positions.size())] = statement_->line;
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

    /// Indices may point ahead, so one past the end so far is only noted, to be judged when the file ends.
    int fromZero(int index, size_t countSoFar, std::vector<std::pair<int, size_t>>& ahead) const {
        const int resolved = index < 0 ? static_cast<int>(countSoFar) + index : index - 1;
        if (resolved >= static_cast<int>(countSoFar) && (ahead.empty() || resolved > ahead.back().first))
            ahead.emplace_back(resolved, statement_->line);
        return std::max(resolved, -1);
    }

    void onElement(std::span<const tinyobj::index_t> indices) {
        for (const tinyobj::index_t& index : indices) {
            const RawMesh::Corner corner{fromZero(index.vertex_index, raw_.positions.size(), positionsAhead_),
                                         fromZero(index.texcoord_index, raw_.uvs.size(), uvsAhead_),
                                         fromZero(index.normal_index, raw_.normals.size(), normalsAhead_)};
            if (index.vertex_index == 0)
                refuse(statement_->line, "It uses vertex 0, but OBJ counts vertices from 1. Add 1 to every index.");
            if (corner.position < 0) {
                refuse(statement_->line, fmt::format("It uses vertex {}, but only {} vertices come before it.",
                                                     index.vertex_index, raw_.positions.size()));
            }
            if (corner.uv < 0 && index.texcoord_index < 0) warnOfAttribute(false, statement_->line);
            if (corner.normal < 0 && index.normal_index < 0) warnOfAttribute(true, statement_->line);
            raw_.corners.push_back(corner);
        }
        if (pendingMaterial_) {
            const auto entry =
                materialIndices_.emplace(pendingMaterial_->name, static_cast<int>(materialIndices_.size()));
            if (entry.second) result_.materialNames.push_back(*pendingMaterial_);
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

    void drawVerticesIfNothingElse() {
        if (!raw_.elements.empty()) {
            if (freeFormLine_) warn("free-form", freeFormLine_, "Free-form curves and surfaces are not drawn.");
            return;
        }
        if (freeFormLine_)
            refuse(freeFormLine_,
                   "The file holds only free-form curves or surfaces. Export it again as a polygon mesh.");
        for (int i = 0; i < static_cast<int>(raw_.positions.size()); ++i) {
            if (!badPositions_.contains(i))
                raw_.corners.push_back({i, -1, raw_.normals.size() == raw_.positions.size() ? i : -1});
        }
        if (!raw_.corners.empty()) {
            raw_.elements.push_back({static_cast<std::uint32_t>(raw_.corners.size()), -1, Primitive::Points});
            return;
        }
        if (!badPositions_.empty()) refuse(badPositions_.begin()->second, "No vertex of the file is a finite number.");
        if (!firstUnknown_) refuse(1, "The model is empty: the file has no vertices.");
        const std::string& word = firstUnknown_->name;
        const std::string_view looksLike = word == "newmtl" ? "a material library. Open the .obj file that names it"
                                           : word.starts_with('{') || word.starts_with('[')
                                               ? "JSON. A scene's name must end in .json"
                                           : word.starts_with('<') ? "a web page or XML"
                                                                   : "other text";
        refuse(
            firstUnknown_->line,
            fmt::format("This is not an OBJ model: it has no vertices, and {} is no OBJ statement. It looks like {}.",
                        inQuotes(word), looksLike));
    }

    void checkPositionIndices() {
        for (const auto& ahead : positionsAhead_) {
            if (ahead.first < static_cast<int>(raw_.positions.size())) continue;
            refuse(ahead.second,
                   fmt::format("It uses vertex {}, but the file has only {}.", ahead.first + 1, raw_.positions.size()));
        }
        if (badPositions_.empty()) return;
        for (const RawMesh::Corner& corner : raw_.corners) {
            const auto bad = badPositions_.find(corner.position);
            if (bad != badPositions_.end())
                refuse(bad->second, fmt::format("Vertex {} is not a finite number below 1e30, and the model uses it.",
                                                bad->first + 1));
        }
        warn("position", badPositions_.begin()->second,
             "This vertex is not a finite number. Vertices like it are not drawn, and count as (0, 0, 0).");
    }

    void dropBadAttributeIndices() {
        const auto uvCount = static_cast<int>(raw_.uvs.size()), normalCount = static_cast<int>(raw_.normals.size());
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

    /// Colours a little over 1 are overshoot. Anything brighter means that the file counts to 255.
    void normalizeColors() {
        if (raw_.colors.empty()) return;
        raw_.colors.resize(raw_.positions.size(), glm::vec3(-1));
        float brightest = 0;
        for (const glm::vec3& color : raw_.colors) brightest = std::max({brightest, color.r, color.g, color.b});
        const float full = brightest >= 2 ? 255 : 1;
        for (glm::vec3& color : raw_.colors) color = color.r < 0 ? glm::vec3(0.75F) : glm::min(color / full, 1.0F);
    }

    StatementReader statements_;
    const std::string& fileName_;
    Progress& progress_;
    ObjGeometry result_;
    RawMesh& raw_ = result_.raw;

    const Statement* statement_ = nullptr;
    std::string clean_;
    std::vector<std::string_view> withoutCommas_;
    std::array<NumberWord, 6> numbers_;
    bool finite_ = true;
    Primitive primitive_ = Primitive::Triangles;

    size_t statementCount_ = 0, freeFormLine_ = 0;
    bool flat_ = false, sawComma_ = false, sawPoint_ = false;
    int material_ = -1;
    std::optional<NameOnLine> pendingMaterial_, firstUnknown_;
    std::map<std::string, int> materialIndices_;
    std::map<int, size_t> badPositions_;
    std::vector<std::pair<int, size_t>> positionsAhead_, uvsAhead_, normalsAhead_;
    std::set<std::string_view> warned_;
};

/// Counts before storing anything, so that the refusal costs no memory. A triangle takes at least two bytes.
void refuseTooManyTriangles(std::string_view text, const std::string& fileName, const Progress& progress) {
    if (text.size() < 2 * kMostTriangles) return;
    size_t triangles = 0;
    StatementReader statements(text);
    while (const Statement* statement = statements.next()) {
        progress.checkCancelled();
        if (statement->keyword.starts_with('f')) triangles += std::max<size_t>(statement->words.size(), 2) - 2;
        if (triangles > kMostTriangles) {
            throw InputError(fmt::format(
                "{}:{}: The limit for a model is 50 million triangles, and this passes it. Simplify the model.",
                fileName, statement->line));
        }
    }
}

} // namespace

ObjGeometry parseObjGeometry(std::string_view text, const std::string& fileName, Progress& progress) {
    refuseTooManyTriangles(text, fileName, progress);
    return ObjParser(text, fileName, progress).parse();
}

} // namespace clipspace
