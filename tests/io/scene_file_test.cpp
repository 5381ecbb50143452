#include "base/words.h"
#include "io/scene_json.h"
#include "support/support.h"

#include <cmath>
#include <utility>

namespace clipspace {
namespace {

const std::string kSceneText = "{\n\"objects\": [\n{\"name\": \"café // x\", \"mesh\": \"cube\"}\n]\n}\n";

TEST(SceneFile, VersionOneOpensWholeAndSavesAsItWas) {
    const LoadedDocument document = documentAt(kData / "scenes/version-1.json");
    EXPECT_THAT(document.warnings, testing::IsEmpty());
    const std::string saved = sceneFileText(document.scene, document.view, kData / "scenes");
    EXPECT_EQ(nlohmann::json::parse(saved), nlohmann::json::parse(contentsOf(kData / "scenes/version-1.json")));
    const Pipeline pipeline = evaluate(document.scene, document.meshes, 10);
    EXPECT_EQ(pipeline.objects.size(), 8U);
    EXPECT_TRUE(isNear(pipeline.objects[0].worldFromObject * Vec4(1, 0, 0, 1), Vec4(1 + std::sqrt(3), 0, 0, 1)));
}

TEST(SceneFile, SavingAndOpeningGivesTheSameScene) {
    for (const std::string name : {"every-step", "off-axis", "negative-near", "version-1"}) {
        const LoadedDocument document = documentAt(kData / "scenes" / (name + ".json"));
        EXPECT_TRUE(documentOf(sceneFileText(document.scene, document.view, kData / "scenes")).scene == document.scene)
            << name;
    }
}

TEST(SceneFile, ReadsLikeTheCleanOneHoweverItWasSaved) {
    const std::string legacy = replacedAll(kSceneText, "é", "\xE9");
    std::string utf16 = "\xFF\xFE";
    for (const char c : legacy) utf16 += std::string{c, '\0'};
    for (const std::string& bytes : {"\xEF\xBB\xBF" + kSceneText, legacy, utf16, replacedAll(kSceneText, "\n", "\r\n"),
                                     replacedAll(kSceneText, "\n", " // \"note\r"),
                                     replacedAll(replacedAll(kSceneText, "\n]", ", /* a\nb */ ],"), "\"}", "\",}")}) {
        EXPECT_TRUE(documentOf(bytes).scene == documentOf(kSceneText).scene) << bytes;
    }
}

TEST(SceneFile, AMarkdownFenceAndTheWordsAroundItAreSkipped) {
    EXPECT_EQ(documentAt(kData / "fenced.json.txt").scene.objects.at(0).mesh, "cube");
    EXPECT_TRUE(documentOf("Here's a scene:\n\n```json\n" + kSceneText + "```\nIt has {one} cube.").scene ==
                documentOf(kSceneText).scene);
    EXPECT_THAT(refusalOf([] { documentOf("```\n{\n\"objects\": [{} {}]}\n```"); }), StartsWith("scene.json:3:"));
}

TEST(SceneFile, ErrorsNameThePlaceAndTheCause) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "scene.json:1: The file is empty"},
        {"{\n\"objects\": [\n{} {}]}", "scene.json:3: This is not valid JSON"},
        {"{\n“objects”: []}", "scene.json:2: These are curly quotes"},
        {R"({"objets": []})", "Did you mean \"objects\"?"},
        {R"({"version": 2, "things": 1})", "version 2"},
        {R"({"objects": [{"transform": [{"scale": 1}, {"scale": 1}, {"rotate_Y": 3}]}]})",
         "objects[0].transform[2]: \"rotate_Y\" is not a known step. Did you mean \"rotate_y\"?"},
        {R"({"objects": [{"transform": [{"scale": 1, "translate": [0, 0, 0]}]}]})", "only one step"},
        {R"({"objects": [{"transform": [{"translate": [1, 2]}]}]})",
         "objects[0].transform[0].translate: It should be a list of 3"},
        {R"({"parameters": {"turn": 1}, "objects": [{"transform": [{"scale": "trun", "enabled": false}]}]})",
         "Did you mean \"turn\"?"},
        {R"({"objects": [{"mesh": "cubee"}]})", "Did you mean \"cube\"?"},
        {R"({"objects": [{"mesh": "gone.obj"}]})", "objects[0].mesh"},
        {R"({"objects": [], "convention": "vulcan"})", "Did you mean \"vulkan\"?"}};
    for (const auto& entry : cases) EXPECT_THAT(refusalOf([&] { documentOf(entry.first); }), HasSubstr(entry.second));
}

TEST(SceneFile, UnknownAndRepeatedKeysAreWarnedOfAndUnknownOnesKept) {
    LoadedDocument document = documentOf(
        R"({"objects": [{}, {"colour": [1, 0, 0], "name": "a", "name": "b"}], "camera": {"look_at": {"centre": [1, 1, 1]}}})");
    EXPECT_THAT(document.warnings,
                testing::UnorderedElementsAre(HasSubstr("given twice"), HasSubstr("Did you mean \"center\"?"),
                                              HasSubstr("Did you mean \"color\"?")));
    document.scene.objects.erase(document.scene.objects.begin());
    const auto saved = nlohmann::json::parse(sceneFileText(document.scene, {}, "."));
    EXPECT_EQ(saved["objects"][0]["colour"][0], 1);
    EXPECT_EQ(saved["camera"]["look_at"]["centre"][0], 1);
}

TEST(SceneFile, AFolderCanBeMoved) {
    const Scratch scratch;
    const LoadedDocument model = documentAt(scratch.write("a/parts/Wheel.OBJ", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"));
    saveScene(desktop().files, scratch / "a/scene.json", model.scene, model.view);
    std::filesystem::rename(scratch / "a", scratch / "b");
    EXPECT_EQ(documentAt(scratch / "b/scene.json").meshes.begin()->second->area, 0.5);
    EXPECT_EQ(
        documentAt(scratch.write("b/windows.json", R"({"objects": [{"mesh": "Parts\\wheel.obj"}]})")).meshes.size(),
        1U);
}

TEST(SceneFile, ALetterWhoseSecondByteIsABackslashIsNoEscape) {
    const LoadedDocument document =
        documentOf("{\"objects\": [{\"name\": \"\x95\\\", \"mesh\": \"cube\"}]}"); // Shift JIS.
    EXPECT_EQ(document.scene.objects.at(0).mesh, "cube");
    EXPECT_THAT(document.warnings, testing::ElementsAre(HasSubstr("not UTF-8")));
}

TEST(SceneFile, ItsSchemasPathIsSavedWhateverItHolds) {
    const LoadedDocument document = documentOf(R"({"$schema": "C:\temp\"a\".json", "objects": []})");
    const Scratch scratch;
    saveScene(desktop().files, scratch / "a.json", document.scene, document.view);
    EXPECT_EQ(nlohmann::json::parse(contentsOf(scratch / "a.json"))["$schema"], "C:\temp\"a\".json");
}

TEST(Schema, HasEveryKeyThatTheReaderHasAndNoOther) {
    JsonReport report{"schema"};
    for (const std::string name : {"version-1", "off-axis", "mistakes"}) {
        const ParsedJson parsed = parseJson(contentsOf(kData / "scenes" / (name + ".json")), name);
        JsonNode root(*parsed.root, report);
        const Scene scene = readScene(root, {desktop().files, kData / "scenes"});
        if (const auto view = root.find("view")) readView(*view, scene);
    }
    std::set<std::string, std::less<>> inSchema{"turn"};
    const std::function<void(const nlohmann::json&)> collect = [&](const nlohmann::json& node) {
        for (const auto& item : node.items()) {
            if (item.key() == "lesson") inSchema.insert(item.key());
            if (item.key() == "lesson" || !item.value().is_structured()) continue;
            if (item.key() == "properties") {
                for (const auto& property : item.value().items()) inSchema.insert(property.key());
            }
            collect(item.value());
        }
    };
    collect(nlohmann::json::parse(contentsOf(kRoot / "assets/scene.schema.json")));
    EXPECT_EQ(inSchema, report.keysAskedFor);
}

} // namespace
} // namespace clipspace
