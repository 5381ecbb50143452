// Links and exported pages: what is packed on one machine opens whole on another.
#include "support/test_host.h"
#include "workspace/address_bar.h"

#include <regex>

namespace clipspace {
namespace {

const std::string kEmptyPage = R"(<title>clipspace</title><script id="parcel" type="text/plain"></script><p>)";

class Sharing : public WorkspaceTest {
protected:
    /// On another machine, which has none of this one's files.
    void visit(const std::string& link, const std::string& ownParcel = "") {
        AddressBar bar(visitor, ownParcel, [this](const Parcel& parcel) {
            for (const ParcelFile& file : parcel) {
                elsewhere.files.makeFolder((Path("/page") / file.name).parent_path());
                elsewhere.files.write(Path("/page") / file.name, file.bytes);
            }
            return Path("/page");
        });
        bar.go(Address::parse(link.substr(link.find('#'))));
        elsewhere.jobs.runAll();
        visitor.poll(0, false);
        visitor.evaluate();
    }

    std::string visitorsNotice() const {
        return visitor.notices.list().empty() ? "" : visitor.notices.list().back().text;
    }

    TestMachine elsewhere;
    TestHost visitorsHost{elsewhere};
    Workspace visitor{visitorsHost, startingDocument()};
};

TEST_F(Sharing, ALinkCarriesTheSceneTheViewAndTheModels) {
    write("/home/parts/sail.obj", "mtllib sail.mtl\nusemtl red\nv 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3");
    write("/home/parts/sail.mtl", "newmtl red\nKd 1 0 0");
    open(R"({"objects": [{"mesh": "parts/sail.obj", "transform": [{"translate": [0.1, 2, 3]}]}]})");
    edit([](Draft& draft) { draft.view.stage = 4.5; });

    const std::string link = linkTo(workspace, "https://example.org/course/clipspace.html#old");
    EXPECT_TRUE(std::regex_match(link, std::regex("https://example.org/course/clipspace.html#scene=[-A-Za-z0-9_.]+")))
        << link;
    visit(link);
    const PlacedObject& sail = visitor.document.pipeline().objects.at(0);
    EXPECT_EQ(sail.mesh->area, 1);
    EXPECT_EQ(sail.mesh->materials.at(0).diffuse, Vec3(1, 0, 0));
    EXPECT_EQ(visitor.document.pipeline().matrixOf(Arrow::Model, &sail)[3], Vec4(0.1, 2, 3, 1));
    EXPECT_EQ(visitor.document.view.stage, 4.5);
}

TEST_F(Sharing, ABuiltInLessonIsNamedUntilItIsChanged) {
    workspace.files.startOpening("lesson:tour");
    settle();
    workspace.player.goTo(2);
    workspace.animator.finish();
    EXPECT_EQ(linkTo(workspace, "p.html"), "p.html#lesson=tour&step=3");

    edit([](Draft& draft) { draft.scene.parameters[0].value = 17; });
    visit(linkTo(workspace, "p.html"));
    EXPECT_EQ(visitor.player.index(), 2U);
    EXPECT_EQ(visitor.document.scene.parameters[0].value, 17);
}

TEST_F(Sharing, ALinkThatIsCutAnywhereIsRefusedAsThat) {
    const std::string link = linkTo(workspace, "");
    for (size_t length = std::string("#scene=").size(); length < link.size(); length += 1 + length / 8) {
        visit(link.substr(0, length));
        EXPECT_THAT(visitorsNotice(), HasSubstr("cut short")) << length;
    }
}

TEST_F(Sharing, OtherBadLinksAreRefusedByCause) {
    std::string changed = linkTo(workspace, "");
    changed[60] = changed[60] == 'a' ? 'b' : 'a';
    const std::vector<std::pair<std::string, std::string>> cases{
        {changed, "damaged"},
        {"#scene=" + packParcel({{"a.json", std::string(17 << 20, ' ')}}), "limit for a scene file is 16 MiB"},
        {"#scene=" + packParcel({{"a.json", "{}"}, {"../../config/settings.json", ""}}), "damaged"},
        {"#scene=2.a.b", "newer clipspace"},
        {"#lesson=nonsense", "nonsense"},
        {"#lesson=tour&step=99", "step 99"},
    };
    for (const auto& [link, cause] : cases) {
        visit(link);
        EXPECT_THAT(visitorsNotice(), HasSubstr(cause));
    }
}

TEST_F(Sharing, APageKeepsTitlesAndTextsAsText) {
    open(
        R"({"title": "</title><script>", "objects": [], "lesson": {"steps": [{"title": "T", "text": "</script><!--"}]}})");
    const std::string page = pageHolding(document, machine.files, kEmptyPage);
    EXPECT_EQ(std::count(page.begin(), page.end(), '<'), std::count(kEmptyPage.begin(), kEmptyPage.end(), '<'));

    const size_t start = page.find("plain\">") + 7;
    visit("#", page.substr(start, page.find('<', start) - start));
    EXPECT_EQ(visitor.player.step().text, "</script><!--");
}

} // namespace

} // namespace clipspace
