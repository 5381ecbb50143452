#include "lab/checking/lab_copy.h"

#include "base/words.h"
#include "lab/checking/own_tasks.h"

#include <deque>

namespace clipspace {
namespace {

constexpr std::uintmax_t kLargestLab = 256 * kMebibyte;
constexpr SizeLimit kOwnFileLimit{kLargestLab, "a lab is 256 MiB"};

} // namespace

bool isClutter(const std::string& name) {
    return name.starts_with('.') || name == "__pycache__" || name == "__MACOSX" || name == "Thumbs.db";
}

std::vector<Path> filesUnder(const Files& files, const Path& top, const std::vector<Path>& skipped) {
    std::vector<Path> found;
    for (std::deque<Path> folders{top}; !folders.empty(); folders.pop_front()) {
        for (const Path& entry : files.entriesOf(folders.front())) {
            const FileStatus status = files.statusOf(entry);
            if (isClutter(fileNameOf(entry)) || status.isLink || contains(skipped, entry)) continue;
            if (status.kind == FileStatus::Kind::Folder) folders.push_back(entry);
            if (status.kind == FileStatus::Kind::File) found.push_back(entry);
        }
    }
    return found;
}

std::vector<Path> instructorFiles(const Lab& lab, const Files& files, const std::vector<Path>& leftOut) {
    std::vector<Path> skipped;
    for (const Path& path : leftOut) skipped.push_back((absolutePath(path) / "").parent_path()); // With no last slash.
    for (const std::string& name : lab.files) skipped.push_back(absolutePath(lab.pathOf(name)));
    if (!ownTasksOf(lab).empty()) skipped.push_back(lab.pathOf(kAnswersFile));

    std::vector<Path> found;
    std::uintmax_t bytes = 0;
    for (const Path& file : filesUnder(files, lab.folder, skipped)) {
        bytes += files.statusOf(file).size;
        found.push_back(file.lexically_relative(lab.folder));
    }
    if (bytes > kLargestLab) {
        throw InputError(textOf(lab.folder) +
                         ": It holds more than 256 MiB, and is copied for each submission. Move out "
                         "what the lab does not need.");
    }
    return found;
}

std::vector<Path> builtFiles(const Lab& lab) {
    if (lab.build.empty()) return {};
    std::vector<Path> built;
    for (const char* ending : {"", ".exe", ".obj"}) built.push_back(absolutePath(lab.pathOf(lab.run[0] + ending)));
    return built;
}

LabCopy::LabCopy(const Lab& original, Files& files, const std::vector<Path>& copied, const LabTexts& handedIn)
    : folder_(files), lab_(original) {
    lab_.folder = folder_.path();
    for (const Path& file : copied) files.copy(original.folder / file, lab_.folder / file);
    for (const auto& [name, bytes] : handedIn) {
        files.makeFolder(lab_.pathOf(name).parent_path());
        files.write(lab_.pathOf(name), decodedUnlessBinary(bytes));
    }
    for (const auto& [name, text] : ownTaskGlue(lab_)) files.write(lab_.pathOf(name), text);
}

std::unique_ptr<LabCopy> copyIfNeeded(const Lab& lab, Files& files) {
    bool isNeeded = false;
    LabTexts handedIn;
    for (const std::string& name : lab.files) {
        if (!files.isFile(lab.pathOf(name))) continue;
        const std::string& bytes = handedIn[name] = files.read(lab.pathOf(name), kOwnFileLimit);
        const std::string decoded = decodedUnlessBinary(bytes);
        if (decoded != bytes && decoded != replacedAll(bytes, "\r\n", "\n")) isNeeded = true;
    }
    for (const auto& [name, text] : ownTaskGlue(lab)) {
        if (readSource(files, lab.pathOf(name)) != text) isNeeded = true;
    }
    if (!isNeeded) return nullptr;
    return std::make_unique<LabCopy>(lab, files, instructorFiles(lab, files, {}), handedIn);
}

} // namespace clipspace
