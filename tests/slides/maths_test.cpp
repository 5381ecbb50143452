#include "base/text_decoding.h"
#include "slides/maths/scope.h"
#include "slides/maths/tex_reader.h"
#include "slides/maths/tex_tokens.h"
#include "slides/maths/type.h"
#include "slides/maths/typeset.h"
#include "slides/sheet.h"
#include "support/support.h"

#include <glm/gtc/matrix_transform.hpp>

namespace clipspace {
namespace {

class SlideMaths : public testing::Test {
protected:
    IsKnown known() {
        return [this](const std::string& name) { return scope.knows(name); };
    }
    void let(const std::string& name, const std::string& tex) { bindings[name] = readMaths(tex, known()); }
    Quantity valueOf(const std::string& tex) { return scope.valueOf(readMaths(tex, known())); }

    std::string faultOf(const std::string& tex) {
        try {
            valueOf(tex);
        } catch (const MathsError& error) {
            return error.what();
        }
        return "no fault";
    }

    /// In letters that are all half a line wide.
    Type typeOf(const std::string& tex, int clicks = 0) {
        const Stationery plain{
            paletteOf(Theme::Light),
            [](std::string_view text, bool) { return 0.5 * static_cast<double>(charactersOf(text).size()); }, 20};
        return typesetBoard({readMathsLine(tex, known())}, clicks, {{"n", Ink::Blue}}, scope, plain);
    }

    static std::string lettersOf(const Type& type) {
        std::string letters;
        for (const Stamp& stamp : type.sheet.stamps) letters += stamp.text;
        return letters;
    }

    const Pipeline pipeline = pipelineOf(R"({"parameters": {"n": 2, "f": 8, "fovy": 60}, "objects": []})");
    Bindings bindings;
    Scope scope{bindings, pipeline, {}};
};

TEST_F(SlideMaths, ArithmeticIsAsWorkedByHand) {
    const std::map<std::string, double> cases{{R"(-\frac{2fn}{f-n})", -32.0 / 6},
                                              {"1 - 2 - 3", -4},
                                              {"-n^2", -4},
                                              {"2^{-1} f", 4},
                                              {R"(\tan\frac{fovy}{2} \sqrt{3})", 1},
                                              {R"(\cos fovy + 1)", 1.5},
                                              {"|(3, 4)|", 5},
                                              {R"((1, 2, 3) \cdot (4, 5, 6))", 32},
                                              {"f/n/n", 2},
                                              {R"(\left( n + 1 \right) \times 2)", 6}};
    for (const auto& entry : cases) EXPECT_NEAR(valueOf(entry.first).number(), entry.second, 1e-12) << entry.first;
}

TEST_F(SlideMaths, MatricesAreGlms) {
    const Mat4 view = glm::lookAt(Vec3(1, 2, 3), Vec3(0), Vec3(0, 1, 0));
    let("A", "lookAt((1, 2, 3), (0, 0, 0), (0, 1, 0))");
    EXPECT_TRUE(isNear(valueOf("perspective(fovy, 1.5, n, f) A").matrix(),
                       glm::perspective(glm::radians(60.0), 1.5, 2.0, 8.0) * view));
    EXPECT_TRUE(isNear(valueOf("(scale(1, 2, 3) A)^{-T}").matrix(),
                       glm::transpose(glm::inverse(glm::scale(kIdentity, Vec3(1, 2, 3)) * view))));
    EXPECT_TRUE(isNear(valueOf(R"(\begin{bmatrix} 1 & 2 \\ 3 & 4 \end{bmatrix} [5; 6])").vector(), Vec3(17, 39, 0)));
    EXPECT_TRUE(isNear(valueOf("(1, 0, 0) × (0, 1, 0)").vector(), Vec3(0, 0, 1)));
}

TEST_F(SlideMaths, AFalseEquationDoesNotHold) {
    EXPECT_TRUE(scope.holds(readClaim("[n, ·; 0, f] = [2, 5; 0, 8]", known())));
    EXPECT_FALSE(scope.holds(readClaim("[n, ·; 0, f] = [2, 5; 0, -8]", known())));
    EXPECT_FALSE(scope.holds(readClaim("1/0 = 1/0", known())));
    EXPECT_FALSE(scope.holds(readClaim("sqrt(-1) = 1", known())));
}

TEST_F(SlideMaths, EachFaultIsNamed) {
    bindings["a"] = {Maths::Kind::Symbol, "b"};
    bindings["b"] = {Maths::Kind::Symbol, "a"};
    const std::map<std::string, std::string> cases{{R"(\frac{1})", "it ends"},
                                                   {R"(\input{x})", "\\input is not a command"},
                                                   {"q", "stands for nothing"},
                                                   {"a", "defined by itself"},
                                                   {"[1, 2; 3]", "equally long"},
                                                   {"(1, 2) + 1", "a number where a vector of 2"},
                                                   {std::string(100, '(') + "1", "40 deep"},
                                                   {"1.2.3", "not a number"}};
    for (const auto& entry : cases) EXPECT_THAT(faultOf(entry.first), HasSubstr(entry.second));
}

TEST_F(SlideMaths, NumbersTakeTheirSymbolsPlaces) {
    let("z", "-4");
    EXPECT_EQ(lettersOf(typeOf(R"(\fill{n z} = \val{n z})")), "2·(−4)=−8");
    EXPECT_EQ(scope.fill("{z/n} and {n} x_{c}"), "−2 and 2 x_{c}");
}

TEST_F(SlideMaths, AFractionStandsOverItsDenominatorAndASymbolHasItsInk) {
    const std::vector<Stamp> stamps = typeOf(R"(\frac{n}{f})").sheet.stamps;
    EXPECT_EQ(stamps[0].points[0].x, stamps[1].points[0].x);
    EXPECT_GE(stamps[1].points[0].y - stamps[0].points[0].y, 1);
    EXPECT_EQ(stamps[0].color, paletteOf(Theme::Light).of(Ink::Blue));
}

TEST_F(SlideMaths, ALineThatWaitsKeepsItsRoom) {
    EXPECT_EQ(lettersOf(typeOf(R"(\pause n = 2)")), "");
    EXPECT_EQ(typeOf(R"(\pause n = 2)").width, typeOf(R"(\pause n = 2)", 1).width);
}

} // namespace

} // namespace clipspace
