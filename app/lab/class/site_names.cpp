#include "lab/class/site_names.h"

#include "base/lists.h"
#include "base/text_decoding.h"
#include "base/words.h"

#include <regex>

namespace clipspace {
namespace {

using SitePaths = std::vector<std::optional<SitePath>>;

/// The parts of the first name in a path that fits a pattern, and whatever lies under that name.
struct NameMatch {
    std::vector<std::string> groups;
    std::string below; ///< Empty, or starting with "/".
};

std::optional<NameMatch> matchName(const std::string& path, const std::regex& pattern) {
    constexpr size_t kLongestName = 512; // The library's matching uses the stack for each character.
    size_t end = 0;
    for (const std::string& name : split(path, '/')) {
        end += name.size();
        std::smatch match;
        if (name.size() <= kLongestName && std::regex_match(name, match, pattern)) {
            return NameMatch{{match.begin() + 1, match.end()}, path.substr(end)};
        }
        ++end;
    }
    return std::nullopt;
}

/// "Jo Doe_1001_assignsubmission_file_/transforms.py". Newer versions drop the last "_", or the folder.
SitePaths readMoodlePaths(const HandedInFiles& files) {
    const std::regex pattern(R"((.+?)_(\d+)_assignsubmission_([a-z]+)_?(.*))");
    SitePaths paths(files.size());
    for (size_t i = 0; i < files.size(); ++i) {
        const auto match = matchName(files[i].path, pattern);
        if (!match) continue;
        const std::vector<std::string>& parts = match->groups;
        const std::string own =
            parts[3].empty() && !match->below.empty() ? match->below.substr(1) : parts[3] + match->below;
        paths[i] = {{parts[0], parts[1], Student::Site::Moodle}, parts[2] == "file" ? own : ""};
    }
    return paths;
}

/// The "jdoe" of a receipt that starts "Name: Jo Doe (jdoe)".
std::string userInReceipt(const HandedInFile& receipt) {
    try {
        const std::string line =
            split(decodeText(receipt.read({kMebibyte, "a receipt is 1 MiB"})).text + "\n", '\n')[0];
        const size_t opener = line.rfind('(');
        return opener == std::string::npos ? "" : line.substr(opener + 1, line.rfind(')') - opener - 1);
    } catch (const InputError&) {
        return ""; // The name of the file will do.
    }
}

/// "Lab 1_jdoe_attempt_2026-10-01-14-22-05_transforms.py", beside a receipt that ends "-05.txt".
SitePaths readBlackboardPaths(const HandedInFiles& files) {
    const std::regex pattern(R"((.+_.+)_attempt_(\d{4}(?:-\d\d){5})(?:\.txt|_(.+)))");
    SitePaths paths(files.size());
    // A title and a user's name may both hold "_". A receipt tells them apart, or else the shortest title does.
    std::optional<std::string> title;
    for (size_t i = 0; i < files.size(); ++i) {
        const auto match = matchName(files[i].path, pattern);
        if (!match) continue;
        const std::string& titleAndUser = match->groups[0];
        paths[i] = {
            {titleAndUser, "", Student::Site::Blackboard}, match->groups[2] + match->below, 0, match->groups[1]};

        const std::string user = paths[i]->ownPath.empty() ? userInReceipt(files[i]) : "";
        const size_t length =
            titleAndUser.ends_with("_" + user) ? titleAndUser.size() - user.size() : titleAndUser.rfind('_') + 1;
        if (!title || length < title->size()) title = titleAndUser.substr(0, length);
    }
    for (std::optional<SitePath>& path : paths) {
        if (!path) continue;
        std::string& name = path->student.name;
        name.erase(0, name.starts_with(*title) ? title->size() : name.rfind('_') + 1);
        path->student.id = name;
    }
    return paths;
}

/// "doejo_LATE_1001_5002_vertex-1.glsl", with the student's number and then the file's. Typed text is
/// "…_1001_text.html".
SitePaths readCanvasPaths(const HandedInFiles& files) {
    const std::regex pattern(R"(([^A-Z]*?)(_LATE|_late)?_([1-9]\d*)_(?:([1-9]\d*)_(.+)|(?:text|link)\.html))");
    SitePaths paths(files.size());
    for (size_t i = 0; i < files.size(); ++i) {
        // The file's own name comes first, since a folder above it may fit by chance.
        auto match = matchName(split(files[i].path, '/').back(), pattern);
        if (!match) match = matchName(files[i].path, pattern);
        if (!match) continue;
        const std::vector<std::string>& parts = match->groups;
        paths[i] = {{parts[0].empty() ? parts[2] : parts[0], parts[2], Student::Site::Canvas, !parts[1].empty()},
                    parts[4] + match->below,
                    parseNumber(parts[3]).value_or(0)};
    }
    return paths;
}

} // namespace

SitePaths readSitePaths(const HandedInFiles& files) {
    // The loosest pattern is last, since a student of another site may give a file such a name.
    for (const auto read : {readMoodlePaths, readBlackboardPaths, readCanvasPaths}) {
        SitePaths paths = read(files);
        if (anyOf(paths, [](const std::optional<SitePath>& path) { return path.has_value(); })) return paths;
    }
    return SitePaths(files.size());
}

} // namespace clipspace
