#pragma once

#include "hosts/desktop/driver.h"

namespace clipspace {

/// The window, open on a scene of one cube, in scene.json.
class SceneWindow : public Window {
protected:
    void SetUp() override {
        Window::SetUp();
        scratch.write("scene.json", contentsOf(kData / "scenes/trs.json"));
        launch("scene.json --size 1600x900");
    }

    nlohmann::json savedSteps() { return saveAndRead()["objects"][0]["transform"]; }
};

} // namespace clipspace
