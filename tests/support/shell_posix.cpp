#include "support/support.h"

#include <sys/wait.h>

namespace clipspace {

Outcome Scratch::shell(const std::string& command) const {
    const std::string line = "cd " + quote(folder_.path()) +
                             " && unset DISPLAY WAYLAND_DISPLAY && export XDG_CONFIG_HOME=\"$PWD/.config\" "
                             "XDG_STATE_HOME=\"$PWD/.state\" && (" +
                             command + ") >.out 2>.err </dev/null";
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contentsOf(*this / ".out"), contentsOf(*this / ".err")};
}

} // namespace clipspace
