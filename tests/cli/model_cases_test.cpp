#include "base/json.h"
#include "base/words.h"
#include "math/clipping.h"
#include "support/support.h"

namespace clipspace {

// Models in the forms that people bring. Each picture is seen from the front, so that a place on a face has a pixel.

namespace {

const Path kModels = kData / "models";

/// The square from −2 to 2, at 100 pixels to the unit.
Image frontOf(const Scratch& scratch, const std::string& file, const std::string& flags = "") {
    const Json scene{
        {"objects", {{{"mesh", textOf(kModels / file)}}}},
        {"camera", {{"look_at", {{"eye", {0, 0, 5}}}}}},
        {"projection", {{"ortho", {{"left", -2}, {"right", 2}, {"bottom", -2}, {"top", 2}, {"near", 1}, {"far", 9}}}}},
        {"window", {400, 400}}};
    const Outcome outcome =
        scratch.run("render --samples 1 -o o.png " + flags + " " + quote(scratch.write("s.json", scene.dump())));
    EXPECT_EQ(outcome.code, 0) << outcome.err;
    return imageAt(scratch / "o.png");
}

MeshPtr meshOfCase(const std::string& file) {
    return wholeMeshOf(*documentAt(kModels / file).model);
}

/// The most that the normals of one side triangle differ by.
float bendOfSides(const Mesh& mesh) {
    float bend = 0;
    for (size_t i = 0; i < mesh.triangles.size(); i += 3) {
        bend = std::max(
            bend, glm::distance(mesh.vertices[mesh.triangles[i]].normal, mesh.vertices[mesh.triangles[i + 2]].normal));
    }
    return bend;
}

TEST(ModelCases, EachGivesItsCountsOrIsRefusedByName) {
    const Scratch scratch;
    for (nlohmann::json expected : nlohmann::json::parse(contentsOf(kModels / "cases.json"))) {
        const Outcome outcome = scratch.run("info --json " + quote(kModels / expected["file"].get<std::string>()));
        SCOPED_TRACE(expected.dump());
        if (expected["expect"] == "refuse") {
            EXPECT_EQ(outcome.code, 2);
            EXPECT_THAT(outcome.err, HasSubstr(expected["message_names"].get<std::string>()));
            continue;
        }
        ASSERT_EQ(outcome.code, 0) << outcome.err;
        nlohmann::json facts = outcome.json();
        facts["warnings"] = facts["warnings"].size();
        if (!facts["materials"].empty()) {
            facts.update(nlohmann::json(facts["materials"][0]));
            facts["materials"] = nlohmann::json::array({facts["name"]});
        }
        for (const char* key : {"file", "kind", "expect", "picture"}) expected.erase(key);
        EXPECT_TRUE(holds(facts, expected, 1e-8));
    }
}

TEST(ModelCases, AGltfFileCountsAsDrawn) {
    const Scratch scratch;
    // Each of its two instances is a triangle with legs of 2.
    EXPECT_TRUE(holds(scratch.run("info --json " + quote(kModels / "arms.gltf")).json(), R"({"triangles": 2, "area": 4,
        "bounds": [[-1, 2, 3], [1, 4, 3]], "materials": [{"name": "red", "diffuse": [1, 0.2, 0], "textured": false}]})"_json,
                      1e-9));
}

TEST(ModelCases, DarkAndLightModelsStandOutInEveryTheme) {
    const Scratch scratch;
    for (const std::string theme : {"dark", "light", "projector"}) {
        for (const char* file : {"01-dark-texture.obj", "02-black-kd-lost-texture.obj", "15-tiff-texture.obj"}) {
            const Image image = frontOf(scratch, file, "--theme " + theme);
            EXPECT_GT(std::abs(pixelOf(image, 150, 200).g - pixelOf(image, 5, 5).g), 40) << theme << " " << file;
        }
    }
    const Image dark = frontOf(scratch, "01-dark-texture.obj");
    EXPECT_GT(std::abs(pixelOf(dark, 150, 200).g - pixelOf(dark, 250, 200).g), 12);
}

TEST(ModelCases, TexturesAndSidesShowAsTheyWereMeant) {
    using Rgb = glm::ivec3;
    const Scratch scratch;
    const auto hueAt = [](const Image& image, int x, int y) {
        return Rgb(glm::greaterThan(Rgb(pixelOf(image, x, y)), Rgb(90)));
    };
    for (const char* file : {"03-whole-model-clear.obj", "05-no-usemtl.obj", "06-map-d.obj"}) {
        const Image image = frontOf(scratch, file);
        EXPECT_EQ(hueAt(image, 170, 230), Rgb(1, 0, 0)) << file;
        EXPECT_EQ(hueAt(image, 230, 170), Rgb(1, 1, 0)) << file;
    }
    const Image discs = frontOf(scratch, "06-map-d.obj");
    EXPECT_EQ(pixelOf(discs, 108, 108), pixelOf(discs, 5, 5));

    const Image orange = frontOf(scratch, "07-two-sided.obj");
    const Image squares = frontOf(scratch, "14-pixel-art.obj");
    for (int at = 101; at < 124; ++at) {
        EXPECT_EQ(hueAt(orange, 2 * at - 60, 3 * at - 190), Rgb(1, 1, 0)) << at;
        EXPECT_EQ(pixelOf(squares, at, at), pixelOf(squares, 112, 112)) << at;
    }
    EXPECT_EQ(hueAt(frontOf(scratch, "13-mrgb.obj"), 200, 200), Rgb(1, 0, 0));
    EXPECT_EQ(meshOfCase("22-options-last.obj")->materials.at(0).textureScale, Vec2(2));
}

const std::string kSquare = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n";

TEST(ModelCases, TwoSidesAreFoundHoweverEachIsSplitButANeighbourThatIsWoundTheOtherWayIsNoSide) {
    const Scratch scratch;
    scratch.write("m.mtl", contentsOf(kModels / "07-two-sided.mtl"));
    const auto isOneSided = [&](const std::string& front, const std::string& back) {
        const std::string text = "mtllib m.mtl\n" + kSquare + "usemtl outside\n" + front + "usemtl inside\n" + back;
        const MeshPtr mesh = meshOfCase(textOf(scratch.write("m.obj", text)));
        return std::pair(mesh->parts.front().oneSided, mesh->parts.back().oneSided);
    };
    EXPECT_EQ(isOneSided("f 1 2 3\nf 1 3 4\n", "f 4 3 2\nf 4 2 1\n"), std::pair(true, true));
    EXPECT_EQ(isOneSided("f 1 2 3 4\n", "f 4 3 2\nf 4 2 1\n"), std::pair(true, true));
    EXPECT_EQ(isOneSided("f 1 2 3\n", "f 4 3 1\n"), std::pair(false, false));
}

TEST(ModelCases, TheSoftEdgeOfACutOutHidesNothingBehindIt) {
    const Scratch scratch;
    scratch.shell("convert -size 4x4 xc:white white.png; convert -size 64x64 gradient: soft.png");
    scratch.write("m.mtl", "newmtl front\nKd 0 1 0\nmap_d soft.png\nnewmtl back\nKd 0 1 0\nmap_d white.png\n");
    const Path model = scratch.write("m.obj", "mtllib m.mtl\n" + kSquare + R"(v -1 -1 -1
        v 1 -1 -1
        v 1 1 -1
        v -1 1 -1
        vt 0 0
        vt 0 1
        usemtl front
        f 1/1 2/1 3/2 4/2
        usemtl back
        f 5 6 7 8
        )");
    const Image image = frontOf(scratch, textOf(model));
    EXPECT_GT(pixelOf(image, 200, 105).g, 150);
    for (int y = 110; y < 295; y += 10) EXPECT_NEAR(pixelOf(image, 200, y).g, pixelOf(image, 200, 105).g, 2) << y;
}

TEST(ModelCases, ASeamThatRepeatsItsVerticesIsSmoothedOnlyWhereItIsShallow) {
    const Scratch scratch;
    const auto normalAtRidge = [&](const std::string& drop) {
        const std::string roof = "v 0 0 0\nv 0 1 0\nv -1 0 -DROP\nv 0 0 0\nv 1 0 -DROP\nv 0 1 0\nvt 0 0\nvt 1 0\n"
                                 "s 1\nf 1/1 2/1 3/1\nf 4/2 5/2 6/2\n";
        return meshOfCase(textOf(scratch.write("m.obj", replacedAll(roof, "DROP", drop))))->vertices[0].normal;
    };
    EXPECT_NEAR(normalAtRidge("0.2").z, 1, 1e-6);
    EXPECT_NEAR(normalAtRidge("1").z, std::sqrt(0.5), 1e-6);
}

TEST(ModelCases, PlainPointsAndADarkBlueStandOut) {
    const Scratch scratch;
    const std::string points = textOf(scratch.write("p.obj", "v 0 0 0\nv 1 1 0\np 1 2\n"));
    for (const std::string theme : {"dark", "light", "projector"}) {
        const Image image = frontOf(scratch, points, "--theme " + theme);
        EXPECT_GT(std::abs(pixelOf(image, 200, 200).g - pixelOf(image, 5, 5).g), 80) << theme;
    }
    scratch.write("m.mtl", "newmtl navy\nKd 0 0 0.15\n");
    const Image navy = frontOf(scratch, textOf(scratch.write("m.obj", "mtllib m.mtl\n" + kSquare + "f 1 2 3 4\n")));
    EXPECT_GT(pixelOf(navy, 200, 200).g, pixelOf(navy, 5, 5).g + 15);
}

TEST(ModelCases, AGltfThatIsWhollyClearIsDrawnOpaque) {
    const Scratch scratch;
    Json file = Json::parse(contentsOf(kModels / "arms.gltf"));
    file["materials"][0]["alphaMode"] = "BLEND";
    file["materials"][0]["pbrMetallicRoughness"]["baseColorFactor"][3] = 0;
    const LoadedDocument opened = documentAt(scratch.write("m.gltf", file.dump()));
    EXPECT_EQ(wholeMeshOf(*opened.model)->materials.at(0).opacity, 1);
    EXPECT_THAT(opened.warnings, testing::Contains(HasSubstr("drawn opaque")));
}

TEST(ModelCases, ATextureThatIsWhollyClearIsDrawnOpaque) {
    const Scratch scratch;
    scratch.shell("convert -size 4x4 xc:black black.png");
    scratch.write("m.mtl", "newmtl a\nKd 1 0 0\nmap_d black.png\n");
    const LoadedDocument opened =
        documentAt(scratch.write("m.obj", "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"));
    EXPECT_EQ(texelAt(wholeMeshOf(*opened.model)->materials.at(0), {0.5, 0.5}).a, 1);
    EXPECT_THAT(opened.warnings, testing::ElementsAre(HasSubstr("transparent")));
}

TEST(ModelCases, NormalsFollowTheSmoothingGroupsAndNotTheSeams) {
    EXPECT_LT(bendOfSides(*meshOfCase("08-smoothing-groups-differ.obj")), 1e-6);
    EXPECT_NEAR(bendOfSides(*meshOfCase("09-smoothing-group-shared.obj")), 2 * sinDegrees(22.5), 1e-4);
    const MeshPtr ball = meshOfCase("10-uv-seams.obj");
    for (const Mesh::Vertex& vertex : ball->vertices) {
        EXPECT_GT(glm::dot(Vec3(vertex.normal), glm::normalize(ball->positions[vertex.position])), 0.99);
    }
}

/// A cube of side 2, with a camera that looks down −z from the given place.
Path cubeWithCamera(const Scratch& scratch, const Json& camera, double z) {
    Json file = Json::parse(contentsOf(kModels / "17-gltf.gltf"));
    file["cameras"] = Json::array({camera});
    file["nodes"].push_back({{"camera", 0}, {"translation", {0, 0, z}}});
    file["scenes"][0]["nodes"].push_back(2);
    scratch.write("17-gltf.bin", contentsOf(kModels / "17-gltf.bin"));
    return scratch.write("cube.gltf", file.dump());
}

/// How many pixels of the middle row, and of the middle column, the model covers.
glm::ivec2 extentOfModel(const Scratch& scratch, const Path& model, const std::string& size) {
    scratch.run("render --samples 1 --transparent -o o.png --size " + size + " " + quote(model));
    const Image image = imageAt(scratch / "o.png");
    glm::ivec2 extent(0);
    for (int x = 0; x < image.width; ++x) extent.x += pixelOf(image, x, image.height / 2).a > 0;
    for (int y = 0; y < image.height; ++y) extent.y += pixelOf(image, image.width / 2, y).a > 0;
    return extent;
}

TEST(ModelCases, APictureOfAnotherShapeStretchesNothing) {
    const Scratch scratch;
    // Each is 4 units high at the cube's near face, which is 4 away, so that face is half the picture's height.
    const Json perspective{{"yfov", 2 * std::atan(0.5)}, {"aspectRatio", 1.5}, {"znear", 1}, {"zfar", 9}};
    const Json orthographic{{"xmag", 3}, {"ymag", 2}, {"znear", 1}, {"zfar", 9}};
    for (const Json& camera : {Json{{"type", "perspective"}, {"perspective", perspective}},
                               Json{{"type", "orthographic"}, {"orthographic", orthographic}}}) {
        const Path model = cubeWithCamera(scratch, camera, 5);
        EXPECT_EQ(extentOfModel(scratch, model, "600x200"), glm::ivec2(100)) << camera;
        EXPECT_EQ(extentOfModel(scratch, model, "300x400"), glm::ivec2(200)) << camera;
    }

    const glm::ivec2 ball = extentOfModel(scratch, kModels / "10-uv-seams.obj", "200x600");
    EXPECT_NEAR(ball.x, ball.y, 10);
    EXPECT_THAT(ball.x, testing::AllOf(testing::Gt(160), testing::Lt(195)));
}

TEST(ModelCases, ACameraThatLooksAwayIsPointedOut) {
    const Scratch scratch;
    const Json camera{{"type", "perspective"}, {"perspective", {{"yfov", 1}, {"znear", 1}, {"zfar", 9}}}};
    EXPECT_THAT(documentAt(cubeWithCamera(scratch, camera, 5)).warnings,
                Not(testing::Contains(HasSubstr("sees none"))));
    EXPECT_THAT(documentAt(cubeWithCamera(scratch, camera, -5)).warnings, testing::Contains(HasSubstr("sees none")));
}

TEST(ModelCases, AZUpModelStandsOnItsBaseAndStaysInView) {
    const Scratch scratch;
    const nlohmann::json trace =
        scratch.run("trace --json --up z --point 0,0,1,0 " + quote(kModels / "04-z-up.obj")).json();
    EXPECT_GT(trace["world"][1], 0);
    EXPECT_EQ(trace["world"][2], 0);

    LoadedDocument spire = documentAt(kModels / "04-z-up.obj");
    const Scene lying = spire.scene;
    toggleStandingUp(spire.scene, spire.view.selected, spire.meshes);
    for (int second = 0; second < 12; ++second) {
        const Pipeline pipeline = evaluate(spire.scene, spire.meshes, second);
        const PlacedObject& object = pipeline.objects[0];
        for (const Vec3& position : object.mesh->positions) {
            EXPECT_TRUE(isInside(pipeline.glClipFromWorld() * object.worldFromObject * asPoint(position)));
        }
    }
    toggleStandingUp(spire.scene, spire.view.selected, spire.meshes);
    EXPECT_EQ(spire.scene.objects, lying.objects);
}

} // namespace

} // namespace clipspace
