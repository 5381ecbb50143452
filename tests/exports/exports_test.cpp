#include "base/words.h"
#include "io/lesson_file.h"
#include "support/support.h"

#include <fmt/format.h>
#include <utf8.h>

#include <sstream>
#include <utility>

namespace clipspace {

namespace {

const std::string kAwkward = "a&b_c%d#e$f<g\"h\\i*/j\nk @POINT@ ^~{ \"\"\" \\";

class Exports : public testing::Test {
protected:
    /// Every kind of step, under names that would break each format.
    void writeScene(const std::string& convention, const std::string& projection = "") {
        auto scene = nlohmann::json::parse(contentsOf(kData / "scenes/every-step.json"));
        scene["title"] = scene["objects"][0]["name"] = scene["symbols"]["model"] = kAwkward;
        scene["objects"][0]["marks"] = {{{"label", {0, 0, 0}}, {"text", "</text> & <b>"}}};
        scene["convention"] = convention;
        scene["viewport"] = {{"x", 30}, {"y", 10}, {"width", 500}, {"height", 400}, {"depth", {0.25, 1}}};
        if (!projection.empty()) scene["projection"] = nlohmann::json::parse(projection);
        scratch.write("s.json", scene.dump());
    }

    /// Each label starts a matrix or a point, whose rows follow.
    static nlohmann::json printed(const std::string& text) {
        nlohmann::json values;
        std::string label;
        for (const std::string& line : split(trimmed(text), '\n')) {
            std::istringstream words(line);
            if (line[0] != ' ') words >> label;
            values[label].push_back(std::vector(std::istream_iterator<double>(words), {}));
        }
        return values;
    }

    void expectTraceFrom(const Outcome& program, double tolerance) const {
        ASSERT_EQ(program.code, 0) << program.err;
        const auto traced = scratch.run("trace s.json --json --vertex 3").json();
        const auto values = printed(program.out);
        for (const char* matrix : {"model", "view", "projection", "viewport"}) {
            EXPECT_TRUE(holds(values[matrix], traced["matrices"][matrix], tolerance)) << matrix;
        }
        for (const char* space : {"world", "clip", "ndc"}) {
            EXPECT_TRUE(holds(values[space][0], traced[space], tolerance)) << space;
        }
        EXPECT_TRUE(holds(values["window"][0], traced["window"], 300 * tolerance));
    }

    Outcome exported(const std::string& format, const std::string& then) const {
        return scratch.run("export s.json --vertex 3 --format " + format + " " + then);
    }

    void expectFrame(int frame, const std::string& still) const {
        scratch.run("render -o still.png " + still);
        scratch.shell(fmt::format("/usr/bin/convert a.gif -coalesce f%d.png && cp f{}.png frame.png", frame));
        const Image image = imageAt(scratch / "frame.png");
        const Image expected = imageAt(scratch / "still.png");
        EXPECT_LT(countDifferingPixels(image, expected, 12), 600) << still;
        EXPECT_EQ(pixelOf(image, 2, 2), pixelOf(expected, 2, 2)) << "The background is exact.";
    }

    Scratch scratch;
    const std::string smallTruck = quote(kRoot / "assets/scenes/truck.json") + " --size 320x240 ";
};

TEST_F(Exports, TheGlmAndNumPyProgramsPrintWhatTraceDoes) {
    const std::string frustum =
        R"({"frustum": {"left": -1, "right": 2, "bottom": -0.5, "top": 1, "near": 2, "far": 9}})";
    for (const auto& convention : kConventionKeys) {
        for (const std::string& projection : {std::string(), frustum, replacedAll(frustum, "frustum", "ortho")}) {
            SCOPED_TRACE(std::string(convention) + projection);
            writeScene(std::string(convention), projection);
            expectTraceFrom(exported("numpy", "| /usr/bin/python3"), 1e-9);
            expectTraceFrom(exported("glm", ">p.cpp && c++ -Wall -Werror p.cpp && ./a.out"), 2e-5);
        }
    }
}

TEST_F(Exports, TheGlProgramBuildsTheSameMatricesInARealContext) {
    writeScene("opengl");
    const Outcome built = exported("gl", "-o p.cpp && c++ -Wall -Werror p.cpp -lglfw -lGLU -lGL");
    ASSERT_EQ(built.code, 0) << built.err;
    scratch.shell("Xvfb -displayfd 3 -nolisten tcp 3>display >/dev/null 2>&1 & x=$!; for i in $(seq 300); do test -s "
                  "display && break; sleep 0.1; done; "
                  "env -u MESA_GL_VERSION_OVERRIDE DISPLAY=:$(cat display) ./a.out >out & for i in $(seq 300); do grep "
                  "-q projection out && break; sleep 0.1; done; kill $! $x");
    const auto lines = split(contentsOf(scratch / "out"), '\n');
    ASSERT_GE(lines.size(), 8);
    const auto values = printed(joined({lines.begin(), lines.begin() + 8}, "\n"));
    const auto traced = scratch.run("trace s.json --json --point 0,0,0").json();
    EXPECT_TRUE(holds(values["projection"], traced["matrices"]["projection"], 1e-5));
    for (size_t row = 0; row < 4; ++row) EXPECT_NEAR(values["modelview"][row][3], traced["view"][row], 1e-5);
}

TEST_F(Exports, TheLatexCompilesAndKeepsItsTextAndNumbers) {
    for (const auto& convention : kConventionKeys) {
        writeScene(std::string(convention));
        const Outcome outcome = exported("latex", ">p.tex && pdflatex -halt-on-error p.tex && pdftotext p.pdf");
        ASSERT_EQ(outcome.code, 0) << outcome.out;
        const std::string text = replacedAll(contentsOf(scratch / "p.txt"), "−", "-");
        EXPECT_THAT(text, HasSubstr("a&b_c%d#e$f<g\"h\\i*/j k"));
        EXPECT_THAT(text,
                    HasSubstr(fmt::format("{:.4f}",
                                          scratch.run("trace s.json --json --vertex 3").json()["clip"][0].get<double>())
                                  .substr(0, 5)));
    }
}

TEST_F(Exports, TheLatexCompilesWhateverLettersTheSceneHolds) {
    std::u32string letters = U"名前😀";
    for (char32_t letter = 1; letter < 0x460; ++letter) letters += std::u32string{letter, U' '};
    const nlohmann::json scene{{"title", utf8::utf32to8(letters)},
                               {"objects", {{{"mesh", "cube"}}}},
                               {"symbols", {{"view", "_a_b^c^d′^e_{θ %}"}, {"model", ""}}}};
    scratch.write("s.json", scene.dump());
    const Outcome outcome = exported("latex", ">p.tex && pdflatex -halt-on-error p.tex");
    EXPECT_EQ(outcome.code, 0) << outcome.out;
}

TEST_F(Exports, ALessonsNotesHaveAPageForEachStep) {
    for (const std::string lesson : {"perspective", "tour"}) {
        const Outcome outcome = scratch.run(
            "export lesson:" + lesson + " --format notes -o n.tex && pdflatex -halt-on-error n.tex && pdfinfo n.pdf");
        ASSERT_EQ(outcome.code, 0) << outcome.out;
        EXPECT_THAT(outcome.out, testing::ContainsRegex(fmt::format("Pages: +{}\n", builtInLesson(lesson).steps)));
    }
}

TEST_F(Exports, TheNotesOfEveryLessonHaveLatexForEachOfTheirSigns) {
    for (const Json& lesson : Json::parse(scratch.run("lessons --json").out)) {
        const std::string name = lesson["name"];
        const std::string notes = scratch.run("export lesson:" + name + " --format notes").out;
        EXPECT_TRUE(holdsText(notes, "\\end{document}")) << name;
        EXPECT_FALSE(holdsText(notes, "[U+")) << name;
        const bool warnsOfPixels = holdsText(notes, "}program.}"); // A picture's words are placed one by one.
        EXPECT_EQ(warnsOfPixels, name == "depth" || name == "stereo") << name;
    }
}

TEST_F(Exports, NotesPutNoSpaceAfterASignAndAQuestionsTextAfterItsAnswers) {
    scratch.write("l.json", R"({"objects": [], "lesson": {"steps": [{"title": "T", "text": "It is 89°.", "question":
        {"text": "Q", "choices": [{"text": "a", "why": "Yes.", "right": true}, {"text": "b", "why": "No."}]}}]}})");
    const std::string notes = scratch.run("export l.json --format notes").out;
    EXPECT_THAT(notes.substr(notes.find("Wrong.")), HasSubstr(R"(89\ensuremath{{}^\circ}.)"));
}

TEST_F(Exports, AnAuthorsWordsStayTextInNotesAndOnASlide) {
    scratch.write("l.json", R"x({"objects": [], "lesson": {"steps": [{"title": "\\input{x} <b>", "text": "100% $&#",
        "board": ["\\text{\\input <i> %} \\mathrm{a%b}"], "figures": [{"draw": [{"dot": [0, 0], "text": "</text> \\end"}]}]}]}})x");
    EXPECT_THAT(
        scratch.run("export l.json --format notes -o n.tex && pdflatex -halt-on-error n.tex && pdftotext n.pdf -").out,
        HasSubstr("100%"));
    EXPECT_EQ(scratch.run("render l.json --view slide -o s.svg && rsvg-convert s.svg -o s.png").code, 0);
    EXPECT_THAT(contentsOf(scratch / "s.svg"), HasSubstr("&lt;/text&gt;"));
}

TEST_F(Exports, ASlideIsTheSameAsPngAndAsSvg) {
    scratch.run("render lesson:perspective --step 2 --view slide --theme light -o p.png");
    scratch.run(
        "render lesson:perspective --step 2 --view slide --theme light -o s.svg && rsvg-convert s.svg -o s.png");
    const auto countRed = [&](const std::string& name) {
        const Image image = imageAt(scratch / name);
        int count = 0;
        for (size_t i = 0; i < image.pixels.size(); i += 4) count += image.pixels[i] > image.pixels[i + 2] + 20 ? 1 : 0;
        return count;
    };
    EXPECT_GT(countRed("p.png"), 50'000);
    EXPECT_NEAR(countRed("s.png"), countRed("p.png"), 0.3 * countRed("p.png"));
}

TEST_F(Exports, TheSvgLooksLikeThePng) {
    writeScene("opengl");
    const std::string truck = quote(kRoot / "assets/scenes/truck.json");
    for (const std::string& what :
         {truck, truck + " --transparent", truck + " --view observer",
          truck + " --view observer --stage 4.5 --theme light", truck + " --view observer --stage 6",
          std::string("s.json --view observer"), std::string("s.json"), std::string("lesson:raster --step 5"),
          std::string("lesson:stereo"), std::string("lesson:mistakes --step 7")}) {
        ASSERT_EQ(scratch.run("render --size 800x600 -o p.png " + what).code +
                      scratch.run("render --size 800x600 -o p.svg " + what).code,
                  0)
            << what;
        ASSERT_EQ(scratch.shell("rsvg-convert p.svg -o svg.png").code, 0) << what;
        EXPECT_LT(countDifferingPixels(imageAt(scratch / "svg.png"), imageAt(scratch / "p.png"), 40), 800 * 600 / 70)
            << what;
        EXPECT_THAT(contentsOf(scratch / "p.svg"), Not(HasSubstr("<image")));
    }
}

TEST_F(Exports, AnSvgKeepsTheUsersTextAsText) {
    writeScene("opengl");
    scratch.run("render s.json --view observer -o p.svg");
    EXPECT_THAT(contentsOf(scratch / "p.svg"), HasSubstr(">&lt;/text&gt; &amp; &lt;b&gt;</text>"));
}

TEST_F(Exports, AModelNearTheFarPlaneShowsInWindowSpace) {
    scratch.write(
        "s.json",
        R"({"objects": [{"mesh": "cube", "color": [1, 0, 0], "transform": [{"translate": [0, 0, -9.4]}]}], "camera": {"transform": []}, "view": {"show": {"vertex": false}}})");
    ASSERT_EQ(scratch.run("render s.json --view observer --stage 6 --size 400x300 -o p.png").code, 0);
    EXPECT_GT(pixelOf(imageAt(scratch / "p.png"), 203, 147).r, 150);
}

TEST_F(Exports, AGifOfTheRailLoopsAndShowsItsProgress) {
    EXPECT_THAT(scratch.run("render " + smallTruck + "--view observer --seconds 1 -o a.gif").err, HasSubstr("100%"));
    EXPECT_THAT(contentsOf(scratch / "a.gif"), HasSubstr(std::string("NETSCAPE2.0\3\1\0\0", 15)));
    expectFrame(8, smallTruck + "--view observer --stage 3");
    expectFrame(20, smallTruck + "--view observer --stage 6");
}

TEST_F(Exports, AGifOfTheClockHasEachMomentsPicture) {
    scratch.run("render " + smallTruck + "--seconds 0.5 -o a.gif");
    expectFrame(6, smallTruck + "--time 0.3");
}

TEST_F(Exports, AGifOfAStepMovesAndEndsOnIt) {
    scratch.run("render lesson:order --step 2 --size 320x240 --seconds 0.5 -o a.gif");
    expectFrame(10, "lesson:order --step 2 --size 320x240");
    EXPECT_GT(countDifferingPixels(imageAt(scratch / "f3.png"), imageAt(scratch / "f10.png")), 500);
}

TEST_F(Exports, AFailureSaysWhyAndLeavesNoFile) {
    writeScene("opengl");
    for (const auto& failure : {std::pair("render s.json -o a.gif", "depends on time"),
                                {"render s.json --view app -o a.svg", "no SVG"},
                                {"render s.json -o no/a.svg", "does not exist"},
                                {"export s.json --format latx -o a.tex", "\"latex\""}}) {
        const Outcome outcome = scratch.run(failure.first);
        EXPECT_EQ(outcome.code, 2);
        EXPECT_THAT(outcome.err, HasSubstr(failure.second));
    }
    EXPECT_EQ(scratch.shell("ulimit -f 2; '" CLIPSPACE_PROGRAM "' render s.json --view observer -o a.svg").code, 2);
    EXPECT_EQ(scratch.shell("ls -A | grep -E '^a\\.|\\.tmp$'").out, "");
}

} // namespace

} // namespace clipspace
