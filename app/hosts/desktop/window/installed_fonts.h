// The desktop's fonts: through Fontconfig where there is one, or else those that Windows and macOS come with.
#pragma once

#include "base/system_fonts.h"

namespace clipspace {

class InstalledFonts : public SystemFonts {
public:
    std::vector<FontFile> fontsFor(char32_t character) const override;
};

} // namespace clipspace
