// Giving what is open to someone else: as a link to the web page, or as a web page of its own.
#pragma once

#include "workspace/workspace.h"

namespace clipspace {

/// What follows the "#" of a link.
struct Address {
    std::string lesson;         ///< A built-in one's name.
    std::string scene;          ///< A packed parcel.
    std::optional<size_t> step; ///< From 1.
    bool presents = false;

    /// Whatever it does not know is left out.
    static Address parse(std::string_view fragment);
    std::string text() const;
};

/// The most that a browser can hold of one file.
inline constexpr SizeLimit kPageFileLimit{128 * kMebibyte, "a file in the web page is 128 MiB"};

/// The name of the built-in lesson that is open, or nothing.
std::string builtInLessonName(const Document& document);

// These throw InputError.
/// It opens exactly what is on screen.
std::string linkTo(const Workspace& workspace, const std::string& pageAddress);
/// `emptyPage` is clipspace.html, or any page that was made from it.
std::string pageHolding(const Document& document, const Files& files, std::string emptyPage);

} // namespace clipspace
