// The libraries' links keep most of the layers apart. This checks what a link cannot.
#include "base/words.h"
#include "support/support.h"

#include <regex>

namespace clipspace {
namespace {

/// Each line of the program that matches, outside the hosts and the commands that start them.
std::vector<std::string> linesOutsideHosts(const std::string& pattern) {
    const std::regex forbidden(pattern);
    std::vector<std::string> found;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(kRoot / "app")) {
        const std::string name = entry.path().lexically_relative(kRoot / "app").generic_string();
        const bool isSource = name.ends_with(".cpp") || name.ends_with(".h");
        const bool mayTouchMachine =
            name.starts_with("hosts/") || name.starts_with("cli/") || name.starts_with("lab/grader/");
        if (!isSource || mayTouchMachine) continue;
        for (const std::string& line : split(contentsOf(entry.path()), '\n')) {
            if (std::regex_search(line, forbidden)) found.push_back(name + ": " + line);
        }
    }
    return found;
}

TEST(Layers, OnlyAHostNamesAPlatform) {
    EXPECT_THAT(linesOutsideHosts(R"(_WIN32|__APPLE__|__linux__|__EMSCRIPTEN__|GLFW|include "hosts/)"),
                testing::IsEmpty());
}

TEST(Layers, OnlyAHostStartsThreadsOrSleeps) {
    EXPECT_THAT(linesOutsideHosts("include <(thread|future|mutex|condition_variable|uv.h|unistd.h)>"),
                testing::IsEmpty());
}

TEST(Layers, OnlyAHostTouchesTheDisk) {
    EXPECT_THAT(linesOutsideHosts(
                    "<fstream>|fopen|filesystem::(exists|is_|create|remove|rename|copy|status|[a-z_]*directory_it)"),
                testing::IsEmpty());
}

} // namespace

} // namespace clipspace
