// What a desktop with a window offers the workspace.
#pragma once

#include "hosts/desktop/system/built_page.h"
#include "workspace/host.h"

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
};

} // namespace clipspace
