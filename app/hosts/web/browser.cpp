#include "hosts/web/browser.h"

namespace clipspace {

std::optional<GlyphPicture> Browser::paint(char32_t character, int lineHeight) const {
    const auto glyph = call<emscripten::val>("paintGlyph", static_cast<unsigned>(character), lineHeight);
    const auto coverage = glyph["coverage"].as<std::string>();
    return GlyphPicture{.width = glyph["width"].as<int>(),
                        .height = lineHeight,
                        .advance = glyph["advance"].as<float>(),
                        .coverage = {coverage.begin(), coverage.end()}};
}

void Browser::send(const char* service, const std::string& name, std::string_view bytes) const {
    const auto* first = reinterpret_cast<const std::uint8_t*>(bytes.data());
    call(service, name, emscripten::val(emscripten::typed_memory_view(bytes.size(), first)));
}

} // namespace clipspace
