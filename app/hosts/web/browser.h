// The program's end of the page's services. page/browser.js is the other end.
#pragma once

#include "base/system_fonts.h"

#include <emscripten/val.h>

namespace clipspace {

class Browser : public SystemFonts {
public:
    explicit Browser(emscripten::val services) : services_(std::move(services)) {}

    std::vector<FontFile> fontsFor(char32_t /*character*/) const override { return {}; }
    std::optional<GlyphPicture> paint(char32_t character, int lineHeight) const override;

    /// For a service that takes and gives nothing but text, numbers and flags.
    template <typename Result = void, typename... Arguments>
    Result call(const char* service, const Arguments&... arguments) const {
        return services_.call<Result>(service, arguments...);
    }
    /// For one that takes a name and some bytes, which it must copy.
    void send(const char* service, const std::string& name, std::string_view bytes) const;

private:
    emscripten::val services_;
};

} // namespace clipspace
