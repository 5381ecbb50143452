#include "models/obj/outline.h"

#include "base/files.h"
#include "base/lists.h"
#include "base/words.h"
#include "models/model_limits.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// Small enough that all which tinyobjloader makes of a piece stays in the processor's cache.
constexpr size_t kBytesInPiece = 128 * kKibibyte;

constexpr std::string_view kFreeFormKeywords[] = {"curv", "curv2", "surf"};
constexpr std::string_view kIgnoredKeywords[] = {
    "o",        "g",    "vp",     "vw",     "mg",         "cstype",    "deg",   "bmat",  "step",
    "parm",     "trim", "hole",   "scrv",   "sp",         "end",       "con",   "bevel", "c_interp",
    "d_interp", "lod",  "usemap", "maplib", "shadow_obj", "trace_obj", "ctech", "stech"};

class Outliner {
public:
    void add(const Statement& statement) {
        const ObjKind kind = kindOf(statement);
        if (kind == ObjKind::Other) {
            addOther(statement);
            return;
        }
        const bool isElement = kind == ObjKind::Face || kind == ObjKind::Line || kind == ObjKind::Points;
        if (isElement && styleHasChanged_) startStyle();
        outline.total.count(kind);
    }

    ObjOutline outline;

private:
    void addOther(const Statement& statement) {
        const std::string keyword = lowerCase(statement.keyword);
        if (keyword == "usemtl") {
            material_ = {std::string(statement.rest()), statement.line};
            styleHasChanged_ = true;
        } else if (keyword == "s") {
            smoothing_ = smoothingOf(statement);
            styleHasChanged_ = true;
        } else if (keyword == "mtllib") {
            outline.materials.libraries.push_back({std::string(statement.rest()), statement.line});
        } else if (contains(kFreeFormKeywords, keyword)) {
            if (!outline.firstFreeFormLine) outline.firstFreeFormLine = statement.line;
        } else if (!contains(kIgnoredKeywords, keyword) && !outline.firstUnknown) {
            outline.firstUnknown = {keyword, statement.line};
        }
    }

    std::int16_t smoothingOf(const Statement& statement) {
        const std::vector<std::string_view> words = statement.words();
        if (words.empty()) return RawMesh::kSmoothWhereShallow;
        const std::string group = lowerCase(words[0]);
        if (group == "off" || parseNumber(group) == 0) return RawMesh::kFlat;
        const auto unused =
            static_cast<std::int16_t>(1 + smoothingGroups_.size() % std::numeric_limits<std::int16_t>::max());
        return smoothingGroups_.emplace(group, unused).first->second;
    }

    /// A material counts as used only once an element has it.
    void startStyle() {
        ObjStyle style{.firstElement = outline.total.elements, .smoothing = smoothing_};
        if (material_) {
            std::vector<NameOnLine>& used = outline.materials.used;
            const auto [entry, isNew] = materialIndices_.emplace(material_->name, static_cast<int>(used.size()));
            if (isNew) used.push_back(*material_);
            style.material = entry->second;
        }
        outline.styles.push_back(style);
        styleHasChanged_ = false;
    }

    std::optional<NameOnLine> material_;
    std::int16_t smoothing_ = RawMesh::kSmoothWhereShallow;
    std::map<std::string, std::int16_t> smoothingGroups_;
    bool styleHasChanged_ = false;
    std::map<std::string, int> materialIndices_;
};

} // namespace

void ObjCounts::count(ObjKind kind) {
    switch (kind) {
    case ObjKind::Position: ++positions; break;
    case ObjKind::Uv: ++uvs; break;
    case ObjKind::Normal: ++normals; break;
    case ObjKind::Face:
    case ObjKind::Line:
    case ObjKind::Points: ++elements; break;
    case ObjKind::Other: break;
    }
}

ObjOutline outlineOf(std::string_view text, ObjReport& report, const Progress& progress) {
    Outliner outliner;
    ObjOutline& outline = outliner.outline;
    StatementReader statements(text);
    while (!statements.unread().empty()) {
        progress.checkCancelled();
        ObjPiece piece{statements.unread(), statements.nextLine(), outline.total};
        const auto bytesRead = [&] { return piece.text.size() - statements.unread().size(); };
        while (const std::optional<Statement> statement = statements.next()) {
            outliner.add(*statement);
            if (bytesRead() >= kBytesInPiece) break;
        }
        piece.text = piece.text.substr(0, bytesRead());
        outline.pieces.push_back(piece);
    }

    if (const auto& unknown = outline.firstUnknown) {
        report.warn(unknown->line, inQuotes(unknown->name) + " is no OBJ statement. Lines like it are skipped.");
    }
    if (outline.firstFreeFormLine) {
        report.warn(*outline.firstFreeFormLine, "Free-form curves and surfaces are not drawn.");
    }
    return std::move(outline);
}

void refuseTooManyTriangles(std::string_view text, const ObjReport& report, const Progress& progress) {
    constexpr size_t kFewestBytesInTriangle = 2;
    if (text.size() < kFewestBytesInTriangle * kMostTriangles) return;

    size_t triangles = 0;
    StatementReader statements(text);
    while (const std::optional<Statement> statement = statements.next()) {
        progress.checkCancelled();
        if (kindOf(*statement) != ObjKind::Face) continue;
        triangles += std::max<size_t>(statement->wordCount(), 2) - 2;
        if (triangles > kMostTriangles) {
            report.refuse(statement->line, std::string(kTooManyTriangles));
        }
    }
}

void applyStyles(const std::vector<ObjStyle>& styles, RawMesh& raw) {
    for (size_t i = 0; i < styles.size(); ++i) {
        const size_t end = i + 1 < styles.size() ? styles[i + 1].firstElement : raw.elements.size();
        for (size_t element = styles[i].firstElement; element < end; ++element) {
            raw.elements[element].material = styles[i].material;
            raw.elements[element].smoothing = styles[i].smoothing;
        }
    }
}

size_t lineOfItem(std::string_view text, size_t ObjCounts::*kind, size_t index) {
    ObjCounts counts;
    StatementReader statements(text);
    while (const std::optional<Statement> statement = statements.next()) {
        counts.count(kindOf(*statement));
        if (counts.*kind > index) return statement->line;
    }
    throw std::logic_error(fmt::format("The file has no item {}.", index));
}

} // namespace clipspace
