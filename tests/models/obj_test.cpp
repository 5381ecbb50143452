#include "base/words.h"
#include "models/obj/obj_file.h"
#include "support/support.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

const std::string kCorners = "v 0 0 0\nv 1.5 0 0\nv 0 2 0\n", kTriangle = kCorners + "f 1 2 3\n";

Mesh meshOf(const std::string& bytes, const Path& path = "m.obj") {
    Progress progress;
    return parseObj(bytes, path, {desktop().files, desktop().jobs, progress});
}

std::string widened(const std::string& ascii, size_t width, bool bigEndian) {
    std::string bytes;
    for (const char c : ascii) bytes += bigEndian ? std::string(width - 1, '\0') + c : c + std::string(width - 1, '\0');
    return bytes;
}

TEST(Obj, EverySpellingOfATriangleReadsAlike) {
    const std::string commas = replacedAll(replacedAll(kTriangle, "1.5", "1,5"), "\n", " # note\r\n");
    for (const std::string& bytes : std::vector<std::string>{
             "\xFE\xFF" + widened(commas, 2, true), widened(kTriangle, 2, false), widened(commas, 4, true),
             replacedAll(kTriangle, "\n", "\r\r\n"), "# caf\xE9 C:\\\n" + kTriangle + "\x1A",
             "V 0 0 0\n\tv\t+15e-1 -0 .0\nv 0. 0.2D+01 0\nF 1 2 3", "v 0,0,0\nv 1.5, 0, 0\nv 0\u00A02 0\nf 1, 2, 3",
             "f 1 2 3\n" + kCorners, kCorners + "f -3 \\ \n -2 \\\n -1/ \\",
             kCorners + "v nan 0 0\nvn -1.#IND00 1.#QNAN 0\nf 1//1 2//1 3//1"}) {
        const Mesh mesh = meshOf(bytes);
        EXPECT_EQ(mesh.area, 1.5) << bytes;
        EXPECT_EQ(mesh.bounds.high, Vec3(1.5, 2, 0));
        EXPECT_EQ(mesh.vertices[0].normal, glm::vec3(0, 0, 1));
    }
}

TEST(Obj, SurveyCoordinatesKeepEveryDigit) {
    EXPECT_EQ(meshOf("v 0.75 431207.13 0 255 51 0").positions[0], Vec3(0.75, 431207.13, 0));
}

TEST(Obj, ColoursMayRunTo255) {
    EXPECT_EQ(meshOf("v 0 0 0 255 51 0").colors[0], glm::vec3(1, 0.2F, 0));
}

TEST(Obj, RefusalsGiveTheLineAndTheCause) {
    const std::vector<std::array<std::string, 3>> cases{{" \n", "1", "empty"},
                                                        {"# nothing\n", "1", "empty"},
                                                        {"<!DOCTYPE html><p>", "1", "web page"},
                                                        {"version https://git-lfs.github.com/spec/v1", "1", "Git LFS"},
                                                        {std::string("\x64\x86\x03\0", 4), "1", "compiler's object"},
                                                        {"newmtl a\nKd 1 1 1", "1", "material library"},
                                                        {"v 1 2\n", "1", "x, y and z"},
                                                        {"v 1 \\\n2 3\nv 1 2 x\n", "3", "not a number"},
                                                        {"v 1.234,5 0 0", "1", "not a number"},
                                                        {kCorners + "f 1 2 -4", "4", "only 3"},
                                                        {kCorners + "f 1 2 4294967299", "4", "past the last"},
                                                        {kCorners + "f 1 2 2.5", "4", "not a corner"},
                                                        {"v 1e999 0 0\n" + kTriangle, "1", "finite"},
                                                        {"v1 2 3\n" + kTriangle, "1", "space"}};
    for (const auto& entry : cases) {
        EXPECT_THAT(refusalOf([&] { meshOf(entry[0]); }),
                    testing::AllOf(StartsWith("m.obj:" + entry[1] + ":"), HasSubstr(entry[2])));
    }
}

TEST(Obj, ConcavePolygonsInAnyPlaneKeepTheirArea) {
    Random random;
    for (const int corners : {5, 12, 60, 20000}) {
        const Mat4 tilt = rotationAbout(*unit(random.vec3()), random.between(0, 360));
        std::string text;
        std::string face = "f";
        std::vector<double> radii;
        double area = 0;
        for (int i = 0; i < corners; ++i) {
            radii.push_back(i % 2 ? random.between(2, 4) : 1);
            const Vec4 p = tilt * rotationZ(360.0 * i / corners) * Vec4(radii.back(), 0, 0, 1);
            text += fmt::format("v {} {} {}\n", p.x, p.y, p.z);
            face += fmt::format(" {}", i + 1);
        }
        for (size_t i = 0; i < radii.size(); ++i) {
            area += radii[i] * radii[(i + 1) % radii.size()] * sinDegrees(360.0 / corners) / 2;
        }
        const Mesh mesh = meshOf(text + face);
        EXPECT_EQ(mesh.triangleCount(), static_cast<size_t>(corners - 2));
        EXPECT_NEAR(mesh.area, area, 1e-8) << corners;
    }
}

TEST(Obj, AHoleThatIsReachedByABridgeStaysEmpty) {
    EXPECT_EQ(
        meshOf("v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\nv 1 1 0\nv 1 3 0\nv 3 3 0\nv 3 1 0\nf 1 2 3 4 1 5 6 7 8 5").area,
        12);
}

TEST(Obj, MaterialsAndTexturesAreFoundHoweverTheyAreNamed) {
    const Scratch scratch;
    scratch.write("Textures/My Tiles.PNG", contentsOf(kData / "obj/textures/tiles.png"));
    for (const std::string map : {"textures\\my tiles.png", "-s 2 2 -clamp on Textures/My Tiles.PNG",
                                  "C:\\Users\\x\\My Tiles.png # note", "\"/home/x/Textures/My Tiles.PNG\""}) {
        scratch.write("Lib One.MTL",
                      "\xFF\xFE" + widened("newmtl Material #25\r\nkd 0,5\r\nTr 0.25\r\nmap_Kd " + map, 2, false));
        const Mesh mesh = meshOf("mtllib D:\\work\\lib one.mtl\nusemtl Material #25\n" + kTriangle, scratch / "m.obj");
        ASSERT_EQ(mesh.materials.size(), 1U);
        EXPECT_TRUE(mesh.materials[0].texture) << map;
        EXPECT_EQ(mesh.materials[0].diffuse, Vec3(0.5));
        EXPECT_EQ(mesh.materials[0].opacity, 0.75);
        EXPECT_THAT(mesh.warnings, testing::IsEmpty());
    }
}

TEST(Obj, AMissingTextureIsAWarningWithItsLine) {
    const Scratch scratch;
    scratch.write("gone.mtl", "newmtl a\nmap_Kd gone.png");
    EXPECT_THAT(meshOf("mtllib gone.mtl\nusemtl a\n" + kTriangle, scratch / "m.obj").warnings,
                testing::ElementsAre(HasSubstr("gone.mtl:2: The texture")));
}

TEST(Obj, OrdinaryModelsOpenInView) {
    const Path folder = "/usr/share/assimp/models/OBJ";
    const LoadedDocument spider = documentAt(folder / "spider.obj");
    const Mesh& mesh = *spider.meshes.begin()->second;
    EXPECT_EQ(mesh.triangleCount(), 1368U);
    EXPECT_TRUE(std::all_of(mesh.materials.begin(), mesh.materials.end(),
                            [](const Material& m) { return m.texture != nullptr; }));
    for (const LoadedDocument& document :
         {spider, documentAt(folder / "WusonOBJ.obj"), documentAt(kData / "obj/21-survey-coordinates.obj")}) {
        const Pipeline pipeline = evaluate(document.scene, document.meshes, 0);
        Bounds ndc;
        const PlacedObject& object = pipeline.objects[0];
        for (const Vec3& position : object.mesh->positions) {
            ndc.add(divided(pipeline.glClipFromWorld() * object.worldFromObject * asPoint(position)));
        }
        EXPECT_LT(std::max(largestMagnitude(ndc.low), largestMagnitude(ndc.high)), 1);
        EXPECT_GT(largestMagnitude(ndc.size()), 1.1);
    }
}

TEST(Obj, LoadingCanBeCancelled) {
    Progress progress;
    progress.cancel();
    EXPECT_THROW(parseObj(kTriangle, "m.obj", {desktop().files, desktop().jobs, progress}), Cancelled);
}

TEST(LargeObj, TheFirstErrorIsReportedWhicheverThreadFindsIt) {
    std::string good;
    for (int i = 0; i < 5000; ++i) good += "v 0 0 0\nv 1 0 0\nv 0 1 0\nf -3 -2 -1\n";
    EXPECT_EQ(meshOf(good).cornerOf(4999, 2), 14999);
    EXPECT_THAT(refusalOf([&] { meshOf(good + "v 1 x 2\nf 1 2\n", "a.obj"); }), StartsWith("a.obj:20001: \"x\""));
    EXPECT_THAT(refusalOf([&] { meshOf(good + "f 1\nv 1 x 2\n", "a.obj"); }), StartsWith("a.obj:20001: A face"));
}

} // namespace
} // namespace clipspace
