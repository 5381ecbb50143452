#include "hosts/desktop/window/system_dialog.h"
#include "workspace/prompts.h"

namespace clipspace {

SystemDialog systemDialogFor(const FilePrompt& /*prompt*/, GLFWwindow* /*owner*/) {
    return {};
}

} // namespace clipspace
