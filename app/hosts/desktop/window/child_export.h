// A picture that the window exports is drawn by `clipspace render`, in a process of its own.
#pragma once

#include "workspace/picture_export.h"

namespace clipspace {

/// `render` writes this to standard error, with a percentage, as it draws a GIF.
inline constexpr std::string_view kProgressWord = "Drawing: ";

class ChildExport : public PictureExport {
public:
    /// Throws InputError.
    ChildExport(const System& system, const PictureOrder& order, const Document& document);

    bool poll() override;
    double fraction() const override { return fraction_; }
    const Path& output() const override { return output_; }
    std::string failure() const override;

private:
    Path output_;
    TemporaryFolder folder_;
    std::unique_ptr<Process> child_;
    double fraction_ = 0;
};

} // namespace clipspace
