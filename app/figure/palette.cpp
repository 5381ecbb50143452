#include "figure/palette.h"

namespace clipspace {
namespace {

Color rgb(unsigned hex) {
    return Color(hex >> 16U, (hex >> 8U) & 255U, hex & 255U, 255) / 255.0F;
}

} // namespace

const Palette& paletteOf(Theme theme) {
    // clang-format off
    static const std::array<Palette, 3> kPalettes{{
        {.panel = rgb(0x1c2027), .observer = rgb(0x22262f), .cameraPanel = rgb(0x181b21), .rail = rgb(0x14171b),
         .picture = rgb(0x0d0e12),
         .field = rgb(0x2a2f3a), .fieldHovered = rgb(0x373e4c), .popup = rgb(0x242933), .border = rgb(0x313743),
         .text = rgb(0xe6e9ef), .dim = rgb(0x98a1b2), .faint = rgb(0x616a7a),
         .accent = rgb(0x6cb0f8), .onAccent = rgb(0x0f1720), .good = rgb(0x56c4a8), .warning = rgb(0xf2b84b),
         .error = rgb(0xff7d78), .vertex = rgb(0xffe066), .grid = rgb(0x8a97b0),
         .axes = {rgb(0xf06a6a), rgb(0x7cc96f), rgb(0x5b9cf5)},
         .arrows = {rgb(0xf2a33c), rgb(0x56c4a8), rgb(0x6cb0f8), rgb(0x98a1b2), rgb(0xd190ea)},
         .inks = {rgb(0xe6e9ef), rgb(0xff8f66), rgb(0x5fd0a0), rgb(0x74b4ff), rgb(0xe394e0), rgb(0xf2c94c), rgb(0xa3acbd)}},
        {.panel = rgb(0xf6f7fa), .observer = rgb(0xffffff), .cameraPanel = rgb(0xeff1f6), .rail = rgb(0xf6f7fa),
         .picture = rgb(0xd5dce8),
         .field = rgb(0xe6eaf1), .fieldHovered = rgb(0xd6dce8), .popup = rgb(0xffffff), .border = rgb(0xd2d8e2),
         .text = rgb(0x1a1f29), .dim = rgb(0x566072), .faint = rgb(0x929bab),
         .accent = rgb(0x1c68cc), .onAccent = rgb(0xffffff), .good = rgb(0x08785f), .warning = rgb(0x9a6200),
         .error = rgb(0xc42b26), .vertex = rgb(0x8f6a00), .grid = rgb(0x6a768e),
         .axes = {rgb(0xd23b3b), rgb(0x2f8f2a), rgb(0x2467d6)},
         .arrows = {rgb(0xb85c00), rgb(0x08785f), rgb(0x1c68cc), rgb(0x566072), rgb(0x9640b8)},
         .inks = {rgb(0x1a1f29), rgb(0xc93f0c), rgb(0x08785f), rgb(0x1c62c4), rgb(0xa0368f), rgb(0x8f6a00), rgb(0x5b6577)}},
        // Darkened from Okabe and Ito's set, which stays distinct under the common kinds of colour blindness.
        {.panel = rgb(0xffffff), .observer = rgb(0xffffff), .cameraPanel = rgb(0xffffff), .rail = rgb(0xffffff),
         .picture = rgb(0xccd6e4),
         .field = rgb(0xe4e8ef), .fieldHovered = rgb(0xcfd6e2), .popup = rgb(0xffffff), .border = rgb(0xaab2c0),
         .text = rgb(0x000000), .dim = rgb(0x363d4a), .faint = rgb(0x737b8a),
         .accent = rgb(0x0050a8), .onAccent = rgb(0xffffff), .good = rgb(0x006b52), .warning = rgb(0x7d4e00),
         .error = rgb(0xb3261e), .vertex = rgb(0x000000), .grid = rgb(0x3c4658),
         .axes = {rgb(0xc24000), rgb(0x00785a), rgb(0x0050a8)},
         .arrows = {rgb(0xb34700), rgb(0x006b52), rgb(0x0050a8), rgb(0x363d4a), rgb(0x9c2f7a)},
         .inks = {rgb(0x000000), rgb(0xc23b00), rgb(0x00785a), rgb(0x0050a8), rgb(0x9c2f7a), rgb(0x8a6500), rgb(0x525b6b)},
         .lineWeight = 1.15F},
    }};
    // clang-format on
    return kPalettes[indexOf(theme)];
}

} // namespace clipspace
