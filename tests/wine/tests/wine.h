#pragma once

#include "hosts/desktop/driver.h"

#include <string>

namespace clipspace {

/// The unzipped Windows download, under Wine on a display of its own.
class Wine : public Window {
protected:
    void SetUp() override {
        Window::SetUp();
        onScreen("wineserver --persistent && wine cmd /c exit");
        scratch.shell("rm -rf \"$WINEPREFIX\"/drive_c/users/*/AppData/Roaming/clipspace");
    }

    void TearDown() override {
        scratch.shell("wineserver --kill; wineserver --wait"); // It remembers its display.
        if (hasLaunched()) killProgram();
        scratch.shell("kill $(cat xvfb.pid)");
    }

    Outcome run(const std::string& arguments) const { return onScreen("'" CLIPSPACE_PROGRAM "' " + arguments); }

    /// The program for Linux, which the other tests hold to independent values.
    Outcome runOnLinux(const std::string& arguments) const {
        return scratch.shell(quote(kRoot / "build/clipspace") + " " + arguments);
    }

    bool hasLaunched() const { return isFile(scratch / "pid"); }
};

} // namespace clipspace
