#pragma once

// An OBJ file is read in two passes at once, one for its attributes and one for its elements. Each feeds tinyobjloader
// one clean statement at a time, so that its callbacks know the line that they came from.

#include "base/input_error.h"
#include "models/obj/obj_geometry.h"
#include "models/obj/obj_statements.h"

#include <map>
#include <streambuf>

namespace clipspace {

struct ObjText {
    std::string_view text;
    const std::string& fileName;
    Progress& progress;
    bool reportsProgress = true;

    std::string at(size_t line, const std::string& words) const {
        return fileName + ":" + std::to_string(line) + ": " + words;
    }
};

/// What a pass finds, apart from the geometry.
struct ObjFindings {
    std::map<std::string_view, std::pair<size_t, std::string>> warnings; ///< The first of each kind, with its line.
    std::map<int, size_t> badPositions;                                  ///< Their lines, by index.
    std::vector<NameOnLine> materialNames, libraries;
    std::optional<NameOnLine> firstUnknown;
    size_t freeFormLine = 0;
};

/// Says where the pass had got to, so that the earlier of two passes' errors can be chosen.
struct ObjError : InputError {
    ObjError(const std::string& message, size_t lineReached) : InputError(message), reached(lineReached) {}
    size_t reached;
};

// They fill different members of `raw`. Each throws ObjError or Cancelled.
void readAttributes(const ObjText& text, RawMesh& raw, ObjFindings& found);
void readElements(const ObjText& text, RawMesh& raw, ObjFindings& found);

class ObjPass : public std::streambuf {
public:
    ObjPass(const ObjText& text, RawMesh& raw, ObjFindings& found)
        : raw_(raw), found_(found), text_(text), statements_(text.text) {}

protected:
    /// Called once for each statement.
    virtual bool wants(std::string_view keyword) = 0;
    /// Writes into `clean_` what tinyobjloader should see of the statement, if anything.
    virtual void cleanStatement() = 0;

    [[noreturn]] void refuse(size_t line, const std::string& why) const {
        throw ObjError(text_.at(line, why), statement_ ? statement_->line : std::numeric_limits<size_t>::max());
    }
    void warn(std::string_view kind, size_t line, const std::string& what) {
        found_.warnings.try_emplace(kind, line, what);
    }

    const std::vector<std::string_view>& numberWords(size_t fewest) {
        if (statement_->rest.find(',') == std::string_view::npos) return statement_->words;
        return withoutCommas_ = splitAtListCommas(statement_->words, fewest);
    }

    RawMesh& raw_;
    ObjFindings& found_;
    const Statement* statement_ = nullptr;
    std::string clean_;

private:
    int_type underflow() override {
        for (clean_.clear(); clean_.empty();) {
            statement_ = statements_.nextKeyword();
            if (!statement_) return traits_type::eof();
            if (++statementCount_ % 4096 == 0)
                text_.reportsProgress ? text_.progress.report(0.8 * statements_.fractionRead())
                                      : text_.progress.checkCancelled();
            if (!wants(statement_->keyword)) continue;
            statements_.splitWords();
            cleanStatement();
        }
        clean_ += '\n';
        setg(clean_.data(), clean_.data(), clean_.data() + clean_.size());
        return traits_type::to_int_type(clean_[0]);
    }

    const ObjText& text_;
    StatementReader statements_;
    std::vector<std::string_view> withoutCommas_;
    size_t statementCount_ = 0;
};

} // namespace clipspace
