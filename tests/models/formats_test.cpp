#include "base/words.h"
#include "support/support.h"

#include <fmt/format.h>
#include <glm/gtc/matrix_transform.hpp>

namespace clipspace {

// glTF, STL and PLY.

namespace {

const Path kAssimp = "/usr/share/assimp/models";

MeshPtr wholeMeshAt(const Path& path) {
    return wholeMeshOf(*documentAt(path).model);
}

template <typename Number>
std::string bigEndian(std::initializer_list<Number> numbers) {
    std::string bytes;
    for (const Number number : numbers) {
        const std::string own(reinterpret_cast<const char*>(&number), sizeof number);
        bytes.append(own.rbegin(), own.rend());
    }
    return bytes;
}

TEST(Gltf, NodesBecomeObjectsAndItsCameraTheViewAndSavingKeepsThem) {
    const Scratch scratch;
    const Path file = scratch.write("two arms.gltf", contentsOf(kData / "models/arms.gltf"));
    const LoadedDocument opened = documentAt(file);
    saveScene(desktop().files, scratch / "saved.json", opened.scene, opened.view);
    EXPECT_THAT(contentsOf(scratch / "saved.json"), HasSubstr("\"two arms.gltf#0\""));

    const Mat4 arm =
        glm::scale(glm::rotate(glm::translate(kIdentity, {1, 2, 3}), glm::radians(90.0), {0, 0, 1}), {2, 2, 2});
    const Mat4 hand = arm * glm::scale(glm::translate(kIdentity, {1, 0, 0}), {-1, 1, 1});
    for (const LoadedDocument& document : {opened, documentAt(scratch / "saved.json")}) {
        const Pipeline pipeline = evaluate(document.scene, document.meshes, 0);
        EXPECT_EQ(pipeline.objects.at(1).name, "hand");
        EXPECT_EQ(pipeline.objects[1].steps.size(), 3);
        EXPECT_TRUE(isNear(pipeline.objects[0].worldFromObject, arm));
        EXPECT_TRUE(isNear(pipeline.objects[1].worldFromObject, hand));
        EXPECT_TRUE(isNear(pipeline.viewFromWorld, glm::lookAt(Vec3(20, 2, 7), Vec3(0, 2, 7), Vec3(0, 1, 0))));
        EXPECT_TRUE(isNear(pipeline.clipFromView, glm::perspective(0.5, 2.0, 0.1, 100.0)));
    }

    EXPECT_THAT(opened.warnings, testing::ElementsAre(HasSubstr("animation")));
    EXPECT_THAT(
        refusalOf([&] { documentAt(scratch.write("s.json", R"({"objects": [{"mesh": "two arms.gltf#1"}]})")); }),
        HasSubstr("no mesh #1"));
}

TEST(Gltf, EachWayToStoreABoxGivesTheSameOne) {
    for (const char* file : {"glTF/BoxTextured.gltf", "glTF-Binary/BoxTextured.glb", "glTF-Embedded/BoxTextured.gltf",
                             "glTF-pbrSpecularGlossiness/BoxTextured.gltf"}) {
        const MeshPtr box = wholeMeshAt(kAssimp / ("glTF2/BoxTextured-" + std::string(file)));
        EXPECT_NEAR(box->area, 6, 1e-6) << file;
        EXPECT_TRUE(box->materials.at(0).texture) << file;
    }
}

TEST(Gltf, StripsAndFansFaceTheSameWayAsTriangles) {
    for (const char* number : {"04", "05", "06", "11", "12", "13"}) {
        const MeshPtr square = wholeMeshAt(
            kAssimp / fmt::format("glTF2/glTF-Asset-Generator/Mesh_PrimitiveMode/Mesh_PrimitiveMode_{}.gltf", number));
        EXPECT_EQ(square->area, 1) << number;
        for (const Mesh::Vertex& vertex : square->vertices) EXPECT_EQ(vertex.normal.z, 1) << number;
    }
}

TEST(Formats, OneModelHasOneAreaInEachOfThem) {
    const double wuson = wholeMeshAt(kAssimp / "OBJ/WusonOBJ.obj")->area;
    EXPECT_NEAR(wholeMeshAt(kAssimp / "PLY/Wuson.ply")->area, wuson, 1e-4);
    EXPECT_NEAR(wholeMeshAt(kAssimp / "STL/Wuson.stl")->area, wuson, 1e-4);
    EXPECT_NEAR(wholeMeshAt(kAssimp / "STL/Spider_ascii.stl")->area,
                wholeMeshAt(kAssimp / "STL/Spider_binary.stl")->area, 1e-3);
    EXPECT_EQ(wholeMeshAt(kAssimp / "PLY/cube_binary.ply")->area, 6);
    EXPECT_EQ(wholeMeshAt(kAssimp / "PLY/issue623.ply")->points.size(), 24);
}

TEST(Formats, ABinaryStlMayStartLikeText) {
    const Scratch scratch;
    const std::string bytes = contentsOf(kData / "models/18-binary-stl.stl").replace(0, 11, "solid facet");
    EXPECT_EQ(wholeMeshAt(scratch.write("a.STL", bytes))->area, 24);
    EXPECT_THAT(refusalOf([&] { documentAt(scratch.write("a.obj", bytes)); }), HasSubstr("must end in .stl"));
}

TEST(Formats, PlyHasColoursCloudsAndEitherByteOrder) {
    const Scratch scratch;
    const MeshPtr cloud = wholeMeshAt(scratch.write(
        "a.ply",
        "ply\nformat binary_big_endian 1.0\nelement vertex 2\nproperty double x\nproperty double y\nproperty double z\n"
        "property uchar red\nproperty uchar green\nproperty uchar blue\nend_header\n" +
            bigEndian({1.5, 2.0, 3.0}) + bigEndian<std::uint8_t>({255, 51, 0}) + bigEndian({0.0, 0.0, -1.0}) +
            bigEndian<std::uint8_t>({0, 0, 255})));
    EXPECT_EQ(cloud->points.size(), 2);
    EXPECT_EQ(cloud->positions[0], Vec3(1.5, 2, 3));
    EXPECT_EQ(cloud->colors[0], glm::vec3(1, 0.2F, 0));

    const MeshPtr faces = wholeMeshAt(kData / "models/faces.ply");
    EXPECT_EQ(faces->area, 1.5);
    EXPECT_EQ(faces->lines.size(), 2);
    EXPECT_EQ(faces->materials.at(1).diffuse, Vec3(0, 0, 1));
}

TEST(Formats, RefusalsGiveThePlaceAndTheCause) {
    const Scratch scratch;
    const std::string ply = contentsOf(kData / "models/faces.ply");
    const std::string gltf = contentsOf(kData / "models/arms.gltf");
    const std::vector<std::array<std::string, 3>> cases{
        {"a.ply", replacedAll(ply, "3 0 1 4", "3 0 1 5"), "a.ply:22: It uses vertex 5"},
        {"a.ply", replacedAll(ply, "face 2", "face 60000000"), "50 million"},
        {"a.ply", contentsOf(kAssimp / "PLY/cube_binary.ply").substr(0, 300), "byte 300: The file ends"},
        {"a.stl", contentsOf(kData / "models/18-binary-stl.stl").substr(0, 400),
         "should hold 12 triangles, but ends after 6"},
        {"a.stl", "solid a\nfacet\nvertex 1 x 2", "a.stl:3: \"x\" is not a number"},
        {"a.gltf", replacedAll(gltf, "\"count\": 3", "\"count\": 4"), "accessors[0]: Its 4 items reach past"},
        {"a.gltf", replacedAll(gltf, "\"children\": [1]", "\"children\": [0]"), "nodes[0]: It has two parents"},
        {"a.gltf",
         replacedAll(gltf, "\"asset\"", "\"extensionsRequired\": [\"KHR_draco_mesh_compression\"], \"asset\""),
         "Draco"},
        {"a.gltf", "{\"extras\": " + std::string(100000, '['), "nests over 200"},
        {"a.glb", contentsOf(kAssimp / "glTF2/BoxTextured-glTF-Binary/BoxTextured.glb").substr(0, 3000), "cut off"},
        {"a.json", gltf, "must end in .gltf"},
        {"a.gltf", R"({"asset": {"generator": "an old converter"}})", "glTF 1.0"},
        {"a.nff", "v\nf 0 0 0 1", "the NFF format"},
        {"a.fbx", "; FBX 7.3.0", "the FBX format"},
        {"a.dae", "<?xml", "COLLADA"}};
    for (const auto& entry : cases) {
        EXPECT_THAT(refusalOf([&] { documentAt(scratch.write(entry[0], entry[1])); }), HasSubstr(entry[2]));
    }
}

} // namespace

} // namespace clipspace
