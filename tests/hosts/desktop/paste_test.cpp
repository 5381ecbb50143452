// Pasting in the real window.

#include "hosts/desktop/scene_window.h"

namespace clipspace {
namespace {

class PasteWindow : public SceneWindow {
protected:
    void copy(const std::string& text) {
        scratch.write("copied.txt", text);
        onScreen("xclip -selection clipboard copied.txt >/dev/null 2>&1");
    }
};

TEST_F(PasteWindow, ATransposedProjectionIsPastedMendedAndTakenApart) {
    const nlohmann::json before = saveAndRead();
    copy("view [1 0 0 0; 0 1 0 0; 0 0 1 -4; 0 0 0 1]\nproj [1 0 0 0; 0 1 0 0; 0 0 -3 -1; 0 0 -12 0]");
    click("model/0/0"); // Even while a field is being typed into.
    send("key ctrl+v");
    EXPECT_TRUE(shows("paste/1/mend"));
    click("dialog/accept");
    EXPECT_EQ(saveAndRead()["projection"]["transform"][0]["matrix"][3], R"([0, 0, -12, 0])"_json);
    send("key ctrl+z");
    EXPECT_EQ(saveAndRead()["objects"], before["objects"]);
    EXPECT_EQ(saveAndRead()["camera"], before["camera"]);

    send("key ctrl+shift+z");
    click("projection/0/mend");
    click("projection/0/as-steps");
    EXPECT_TRUE(holds(saveAndRead()["projection"],
                      R"({"perspective": {"fovy": 90, "aspect": 1, "near": 3, "far": 6}})"_json, 0));
    EXPECT_FALSE(shows("fix"));
}

} // namespace

} // namespace clipspace
