// A page cannot start another program, so it draws an exported picture itself, from a copy of the document.
#pragma once

#include "workspace/picture_export.h"

namespace clipspace {

class PageExport : public PictureExport {
public:
    /// Throws InputError.
    PageExport(const System& system, const PictureOrder& order, const Document& document);

    bool poll() override;
    double fraction() const override { return job_.fraction(); }
    const Path& output() const override { return output_; }
    std::string failure() const override { return failure_; }

private:
    Files& files_;
    Path output_;
    std::string failure_;
    Background<std::string> job_;
};

} // namespace clipspace
