#include "gl/gl_errors.h"
#include "hosts/desktop/window/context.h"
#include "support/support.h"
#include "ui/drawing/compositor.h"

namespace clipspace {
namespace {

using testing::ElementsAre;

TEST(Damage, IsTheTilesWhereSomethingCameWentOrChangedPlaces) {
    const Rect first{{20, 20}, {40, 30}};
    const Rect second{{35, 25}, {36, 70}};
    Damage damage;
    const auto changedBy = [&](const std::vector<std::pair<Rect, int>>& things, int width = 100) {
        damage.beginFrame({width, 70});
        for (const auto& [area, hash] : things) damage.add(area, hash);
        return damage.changedAreas();
    };
    EXPECT_THAT(changedBy({{first, 1}}), ElementsAre(Rect{{0, 0}, {100, 70}}));
    EXPECT_THAT(changedBy({{first, 1}}), ElementsAre());
    EXPECT_THAT(changedBy({{first, 1}, {second, 2}}), ElementsAre(Rect{{32, 16}, {48, 70}}));
    EXPECT_THAT(changedBy({{second, 2}, {first, 1}}), ElementsAre(Rect{{32, 16}, {48, 32}}));
    EXPECT_THAT(changedBy({{second, 2}}), ElementsAre(Rect{{16, 16}, {48, 32}}));
    EXPECT_THAT(changedBy({{second, 2}}, 101), ElementsAre(Rect{{0, 0}, {101, 70}}));
}

TEST(Compositor, GivesWhatDearImGuiDrawsByItself) {
    const HeadlessContext context;
    const glm::ivec2 size(300, 200);
    const Color background(0.2, 0.4, 0.6, 1);
    Easel easel(desktop());
    Compositor compositor;
    RenderTarget composed;
    RenderTarget plain;

    Random random;
    const auto anywhere = [&] { return Point(random.below(size.x), random.below(size.y)); };
    std::vector<Point> places(12);
    std::generate(places.begin(), places.end(), anywhere);
    const auto drawing = [&]() -> ImDrawData& {
        const Canvas canvas = easel.begin({.size = size}, {paletteOf(Theme::Dark), 1}, 0);
        for (size_t i = 0; i < places.size(); i += 4) {
            canvas.fill(Rect::around(places[i], {70, 40}), {1, 0.5, 0, 0.5}, 6);
            canvas.pushClip(Rect::around(places[i + 1], {200, 150}));
            canvas.markup(Rect::around(places[i + 2], {120, 20}), "clip = P V M", Color(1), Font::Body);
            canvas.popClip();
            canvas.foreground().disc(places[i + 3], 9, {0, 1, 0, 0.5});
        }
        return easel.finish();
    };

    for (int frame = 0; frame < 40; ++frame) {
        places[random.below(places.size())] = anywhere();
        composed.begin(size, 1, 24, Color(0));
        compositor.compose({{{{0, 0}, size}, background}}, drawing(), {composed.framebuffer(), size});
        plain.begin(size, 1, 24, background);
        drawOn(plain.framebuffer(), drawing());
        ASSERT_EQ(countDifferingPixels(composed.read(), plain.read()), 0) << frame;
    }
    checkGlErrors();
}

TEST(Compositor, ShowsAPictureTheRightWayUpAsItIsPatched) {
    const HeadlessContext context;
    const glm::ivec2 size(200, 200);
    Easel easel(desktop());
    Compositor compositor;
    RenderTarget window;
    RenderTarget picture;
    window.begin(size, 1, 24, Color(0));
    const auto showTwiceAsLarge = [&] {
        picture.finish();
        easel.begin({.size = size}, {paletteOf(Theme::Dark), 1}, 0);
        compositor.compose({{.rect = {{0, 0}, size}, .picture = &picture}}, easel.finish(),
                           {window.framebuffer(), size});
        return window.read();
    };
    const glm::ivec4 red(255, 0, 0, 255);
    const glm::ivec4 green(0, 255, 0, 255);
    const glm::ivec4 blue(0, 0, 255, 255);

    picture.begin(size / 2, 1, 24, Color(red) / 255.0F);
    showTwiceAsLarge();
    picture.beginPatch({{0, 0}, {10, 10}}, Color(green) / 255.0F);
    showTwiceAsLarge();
    picture.beginPatch({{60, 70}, {70, 80}}, Color(blue) / 255.0F);
    const Image image = showTwiceAsLarge();
    EXPECT_EQ(pixelOf(image, 19, 180), green);
    EXPECT_EQ(pixelOf(image, 20, 180), red);
    EXPECT_EQ(pixelOf(image, 19, 179), red);
    EXPECT_EQ(pixelOf(image, 120, 59), blue);
    EXPECT_EQ(pixelOf(image, 139, 40), blue);
    EXPECT_EQ(pixelOf(image, 139, 39), red);
}

} // namespace
} // namespace clipspace
