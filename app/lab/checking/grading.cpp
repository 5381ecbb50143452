#include "lab/checking/grading.h"

#include "base/text_decoding.h"
#include "base/words.h"

#include <fmt/format.h>

#include <cstddef>
#include <deque>

namespace clipspace {
namespace {

constexpr SizeLimit kSubmittedFileLimit{4 * kMebibyte, "a submitted file is 4 MiB"};
constexpr std::uintmax_t kLargestLab = 256 * kMebibyte;

bool isClutter(const Path& path) {
    const std::string name = fileNameOf(path);
    return name.starts_with('.') || name == "__pycache__" || name == "__MACOSX";
}

/// Shallowest first. Links are left out: one could lead to the instructor's solution.
std::vector<Path> filesUnder(const Files& files, const Path& top, const std::vector<Path>& skipped = {}) {
    std::vector<Path> found;
    for (std::deque<Path> folders{top}; !folders.empty(); folders.pop_front()) {
        for (const Path& entry : files.entriesOf(folders.front())) {
            const FileStatus status = files.statusOf(entry);
            if (isClutter(entry) || status.isLink || contains(skipped, entry)) continue;
            if (status.kind == FileStatus::Kind::Folder) folders.push_back(entry);
            if (status.kind == FileStatus::Kind::File) found.push_back(entry);
        }
    }
    return found;
}

std::ptrdiff_t depthOf(const Path& path) {
    return std::distance(path.begin(), path.end());
}

/// Grades one submission at a time, in a temporary copy of the lab.
struct Grader {
    const Lab& lab;
    const System& system;
    std::vector<Path> ownFiles;
    std::uint64_t seed;

    /// By its name, or else the only file of its kind, since upload forms rename files.
    std::optional<Path> handedInAs(const Path& wanted, const std::vector<Path>& handedIn) const {
        std::vector<Path> ofItsName;
        std::vector<Path> ofItsKind;
        for (const Path& file : handedIn) {
            if (lowerCase(fileNameOf(file)) == lowerCase(fileNameOf(wanted))) ofItsName.push_back(file);
            const bool isAnotherOfTheLabs = handedIn.size() > 1 && system.files.isFile(lab.folder / file.filename());
            if (extensionOf(file) == extensionOf(wanted) && !isAnotherOfTheLabs) ofItsKind.push_back(file);
        }

        if (ofItsName.size() > 1 && depthOf(ofItsName[0]) == depthOf(ofItsName[1])) {
            throw InputError(fmt::format("There are two files to choose from: {} and {}. Hand in only one.",
                                         textOf(ofItsName[0]), textOf(ofItsName[1])));
        }
        if (!ofItsName.empty()) return ofItsName[0];
        if (handedIn.size() == 1 && extensionOf(handedIn[0]) == ".zip") {
            throw InputError(fileNameOf(handedIn[0]) + " is an archive. Unpack it, and grade its folder.");
        }
        if (ofItsKind.size() == 1) return ofItsKind[0];
        return std::nullopt;
    }

    std::vector<Path> filesOf(const Path& submission) const {
        if (system.files.isFile(submission)) return {submission};
        if (system.files.isFolder(submission)) return filesUnder(system.files, submission);
        throw InputError(textOf(submission) + ": There is no such file or folder.");
    }

    /// The instructor's files and the student's, together in a new lab.
    Lab assemble(const Path& submission, const Path& folder) const {
        const std::vector<Path> handedIn = filesOf(submission);
        Files& files = system.files;
        Lab copy = lab;
        copy.folder = folder;
        for (const Path& file : ownFiles) files.copy(lab.folder / file, folder / file);
        for (const std::string& name : lab.files) {
            const auto file = handedInAs(pathFromText(name), handedIn);
            if (!file) continue;
            files.makeFolder(copy.pathOf(name).parent_path());
            // Compilers do not read UTF-16, which is what some Windows tools save.
            files.write(copy.pathOf(name), decodeText(files.read(*file, kSubmittedFileLimit)).text);
        }
        return copy;
    }

    LabReport grade(const Path& submission) const {
        try {
            const TemporaryFolder folder(system.files);
            const Progress unwatched;
            return LabRun(assemble(submission, folder.path()), system, unwatched).check(seed);
        } catch (const std::exception& error) {
            LabReport report{seed};
            for (const Lab::Entry& entry : lab.tasks) {
                report.tasks.push_back({entry, Status::Error, printable(error.what(), 400)});
            }
            return report;
        }
    }
};

/// A folder's name, or a file's without its extension. A file that has the lab's own name goes by its folder.
std::string nameOfSubmission(const Path& submission, const Lab& lab, const Files& files) {
    Path path = absolutePath(submission);
    if (!path.has_filename() || contains(lab.files, fileNameOf(path))) path = path.parent_path();
    return textOf(files.isFile(path) ? path.stem() : path.filename());
}

/// Where two would get the same name, they go by their whole paths.
std::vector<std::string> namesOfSubmissions(const std::vector<Path>& submissions, const Lab& lab, const Files& files) {
    std::vector<std::string> names;
    std::map<std::string, int> uses;
    for (const Path& submission : submissions) {
        names.push_back(nameOfSubmission(submission, lab, files));
        ++uses[names.back()];
    }
    for (size_t i = 0; i < names.size(); ++i) {
        if (uses[names[i]] > 1) names[i] = textOf(submissions[i]);
    }
    return names;
}

} // namespace

std::vector<Path> instructorFiles(const Lab& lab, const Files& files, const std::vector<Path>& leftOut) {
    std::vector<Path> skipped;
    for (const Path& path : leftOut) skipped.push_back((absolutePath(path) / "").parent_path()); // With no last slash.
    for (const std::string& name : lab.files) skipped.push_back(absolutePath(lab.pathOf(name)));

    std::vector<Path> found;
    std::uintmax_t bytes = 0;
    for (const Path& file : filesUnder(files, lab.folder, skipped)) {
        bytes += files.statusOf(file).size;
        found.push_back(file.lexically_relative(lab.folder));
    }
    if (bytes > kLargestLab) {
        throw InputError(
            textOf(lab.folder) +
            ": It holds more than 256 MiB, and is copied for each submission. Move out what the lab does not need.");
    }
    return found;
}

std::vector<Grade> gradeAll(const Lab& lab, const System& system, const std::vector<Path>& submissions,
                            std::uint64_t seed, const std::function<void(const Grade&)>& onGraded) {
    const Grader grader{lab, system, instructorFiles(lab, system.files, submissions), seed};
    const std::vector<std::string> names = namesOfSubmissions(submissions, lab, system.files);
    std::vector<Grade> grades(submissions.size());
    system.jobs.forEach(submissions.size(), [&](size_t i) {
        grades[i] = {validUtf8(names[i]), grader.grade(submissions[i])};
        onGraded(grades[i]);
    });
    return grades;
}

} // namespace clipspace
