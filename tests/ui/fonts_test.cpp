#include "base/words.h"
#include "hosts/desktop/window/context.h"
#include "support/support.h"
#include "ui/drawing/easel.h"
#include "ui/drawing/imgui_compat.h"

#include <utf8.h>

namespace clipspace {
namespace {

/// Beyond ASCII, and outside comments.
std::set<char32_t> charactersUsedIn(const Path& folder) {
    std::set<char32_t> used;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
        const Path name = entry.path().filename();
        const bool holdsTableThatIsNeverShown = name == "text_decoding.cpp" || name == "latex_text.cpp";
        if (!entry.is_regular_file() || holdsTableThatIsNeverShown) continue;
        for (const std::string& line : split(contentsOf(entry.path()), '\n')) {
            for (const char32_t character : utf8::utf8to32(line.substr(0, line.find("//")))) {
                if (character >= 0x80) used.insert(character);
            }
        }
    }
    return used;
}

TEST(Fonts, HoldEveryCharacterThatTheProgramShows) {
    const HeadlessContext context;
    Easel easel(desktop());
    const Canvas canvas = easel.begin({}, {paletteOf(Theme::Dark), 1}, 0);
    std::set<char32_t> missing;
    for (const Path& folder : {kRoot / "app", kRoot / "assets/lessons"}) {
        for (const char32_t character : charactersUsedIn(folder)) {
            for (const Font font :
                 {Font::Body, Font::Small, Font::Bold, Font::Large, Font::Mono, Font::MonoSmall, Font::Script}) {
                if (!compat::hasGlyph(canvas.faceOf(font).font, static_cast<ImWchar>(character))) {
                    missing.insert(character);
                }
            }
        }
    }
    EXPECT_THAT(missing, testing::IsEmpty());
}

} // namespace

} // namespace clipspace
