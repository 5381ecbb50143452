// What there is to say about an OBJ file. Every message starts "FILE:LINE:".
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

class ObjReport {
public:
    ObjReport() = default;
    explicit ObjReport(std::string fileName) : fileName_(std::move(fileName)) {}

    const std::string& fileName() const { return fileName_; }

    /// Throws InputError.
    [[noreturn]] void refuse(size_t line, const std::string& why) const;
    /// Each is given once, at the first line that earns it.
    void warn(size_t line, std::string_view what);
    /// A file that has both marks gets a warning.
    void noteDecimalMark(size_t line, char mark);
    bool hasSeenDecimalPoint() const { return firstPoint_.has_value(); }

    /// Adds what was found in a later piece of the same file.
    void merge(const ObjReport& later);
    /// In the order of their lines.
    std::vector<std::string> warnings() const;

private:
    std::string fileName_;
    std::map<std::string, size_t, std::less<>> firstLines_; ///< By the warning's words.
    std::optional<size_t> firstPoint_;
    std::optional<size_t> firstComma_;
};

inline constexpr std::string_view kMissingUvWarning =
    "It uses a texture coordinate that the file does not have. Such corners get none.";
inline constexpr std::string_view kMissingNormalWarning =
    "It uses a normal that the file does not have. Such normals are computed from the faces.";

} // namespace clipspace
