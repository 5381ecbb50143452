// What a desktop with a window offers the workspace.
#pragma once

#include "hosts/desktop/system/built_page.h"
#include "workspace/host.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

class WindowHost : public Host {
public:
    explicit WindowHost(const System& desktop);

    std::string clipboardText() override;
    void setClipboardText(const std::string& text) override;
    std::vector<std::string> monitorNames() const override;
    std::string_view shortcutKeyName() const override;
    std::string emptyPage() const override { return readBuiltPage(system.files); }
    std::unique_ptr<PictureExport> startExport(const PictureOrder& order, const Document& document) override;
    bool chooseFile(const FilePrompt& prompt) override;

    /// What follows from the system's dialog, once a file has been chosen in it.
    Deed takeAnswer();

private:
    FilePrompt asked_;
    std::optional<Background<std::optional<Path>>> dialog_;
};

} // namespace clipspace
