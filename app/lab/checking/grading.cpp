#include "lab/checking/grading.h"

#include "base/files.h"
#include "base/input_error.h"
#include "base/text_decoding.h"
#include "base/words.h"

#include <algorithm>
#include <deque>
#include <future>
#include <mutex>
#include <thread>

namespace clipspace {

namespace {

namespace fs = std::filesystem;

bool isClutter(const Path& path) {
    const std::string name = textOf(path.filename());
    return name.starts_with('.') || name == "__pycache__" || name == "__MACOSX";
}

/// Shallowest first. Links are left out: one could lead to the instructor's solution.
std::vector<Path> filesUnder(const Path& top, const std::function<bool(const Path&)>& skips) {
    std::vector<Path> files;
    for (std::deque<Path> folders{top}; !folders.empty(); folders.pop_front()) {
        for (const Path& entry : entriesOf(folders.front())) {
            if (isClutter(entry) || fs::is_symlink(entry) || skips(entry)) continue;
            if (isFolder(entry)) folders.push_back(entry);
            if (isFile(entry)) files.push_back(entry);
        }
    }
    return files;
}

/// By its name, or else the only file of its kind, since upload forms rename files.
std::optional<Path> handedInAs(const Path& wanted, const std::vector<Path>& handedIn, const Lab& lab) {
    const auto nameOf = [](const Path& path) { return lowerCase(textOf(path.filename())); };
    const auto depthOf = [](const Path& path) { return std::distance(path.begin(), path.end()); };
    std::vector<Path> ofItsName, ofItsKind;
    for (const Path& file : handedIn) {
        if (nameOf(file) == nameOf(wanted)) ofItsName.push_back(file);
        const bool isAnother = isFile(lab.folder / file.filename()) && handedIn.size() > 1;
        if (extensionOf(file) == extensionOf(wanted) && !isAnother) ofItsKind.push_back(file);
    }
    if (ofItsName.size() > 1 && depthOf(ofItsName[0]) == depthOf(ofItsName[1]))
        throw InputError("There are two files to choose from: " + textOf(ofItsName[0]) + " and " +
                         textOf(ofItsName[1]) + ". Hand in only one.");
    if (!ofItsName.empty()) return ofItsName[0];
    if (handedIn.size() == 1 && extensionOf(handedIn[0]) == ".zip")
        throw InputError(textOf(handedIn[0].filename()) + " is an archive. Unpack it, and grade its folder.");
    return ofItsKind.size() == 1 ? std::optional(ofItsKind[0]) : std::nullopt;
}

void copyTo(const Path& from, const Path& to) {
    fs::create_directories(to.parent_path());
    fs::copy_file(from, to, fs::copy_options::overwrite_existing);
}

LabReport gradeOne(const Lab& lab, const std::vector<Path>& ownFiles, const Path& submission, std::uint64_t seed) {
    try {
        if (!isFile(submission) && !isFolder(submission))
            throw InputError(textOf(submission) + ": There is no such file or folder.");
        const TemporaryFolder folder;
        Lab copy = lab;
        copy.folder = folder.path();
        for (const Path& file : ownFiles) copyTo(lab.folder / file, copy.folder / file);
        const auto handedIn =
            isFile(submission) ? std::vector{submission} : filesUnder(submission, [](const Path&) { return false; });
        for (const std::string& name : lab.files) {
            const auto file = handedInAs(pathFromText(name), handedIn, lab);
            if (!file) continue;
            fs::create_directories((copy.folder / pathFromText(name)).parent_path());
            // Compilers do not read UTF-16, which is what some Windows tools save.
            const std::string bytes = readFile(*file, {4U << 20U, "a submitted file is 4 MiB"});
            writeFileAtomically(copy.folder / pathFromText(name), decodeText(bytes).text);
        }
        const Progress progress;
        return LabRun(copy, progress).check(seed);
    } catch (const std::exception& error) {
        LabReport report{seed};
        for (const Lab::Entry& entry : lab.tasks)
            report.tasks.push_back({entry, Status::Error, printable(error.what(), 400)});
        return report;
    }
}

std::string nameOfSubmission(const Path& submission, const Lab& lab) {
    Path path = absolutePath(submission);
    const bool isLabsFile = std::find(lab.files.begin(), lab.files.end(), textOf(path.filename())) != lab.files.end();
    if (!path.has_filename() || isLabsFile) path = path.parent_path();
    return textOf(isFile(path) ? path.stem() : path.filename());
}

} // namespace

std::vector<Path> instructorFiles(const Lab& lab, const std::vector<Path>& leftOut) {
    std::vector<Path> skipped;
    for (const Path& path : leftOut) skipped.push_back((absolutePath(path) / "").parent_path());
    for (const std::string& name : lab.files) skipped.push_back(absolutePath(lab.folder / pathFromText(name)));
    std::vector<Path> files = filesUnder(
        lab.folder, [&](const Path& path) { return std::find(skipped.begin(), skipped.end(), path) != skipped.end(); });
    std::uintmax_t bytes = 0;
    for (Path& file : files) {
        bytes += stampOf(file).size;
        file = file.lexically_relative(lab.folder);
    }
    if (bytes > 256U << 20U)
        throw InputError(
            textOf(lab.folder) +
            ": It holds more than 256 MiB, and is copied for each submission. Move out what the lab does not need.");
    return files;
}

std::vector<Grade> gradeAll(const Lab& lab, const std::vector<Path>& submissions, std::uint64_t seed,
                            const std::function<void(const Grade&)>& onGraded) {
    const std::vector<Path> ownFiles = instructorFiles(lab, submissions);
    std::vector<Grade> grades;
    std::map<std::string, int> uses;
    for (const Path& submission : submissions)
        ++uses[grades.emplace_back(Grade{nameOfSubmission(submission, lab)}).name];
    for (size_t i = 0; i < grades.size(); ++i)
        grades[i].name = validUtf8(uses[grades[i].name] > 1 ? textOf(submissions[i]) : grades[i].name);

    std::atomic<size_t> next{0};
    std::mutex reporting;
    const auto work = [&] {
        for (size_t i = next++; i < grades.size(); i = next++) {
            grades[i].report = gradeOne(lab, ownFiles, submissions[i], seed);
            const std::lock_guard lock(reporting);
            onGraded(grades[i]);
        }
    };
    std::vector<std::future<void>> workers(std::max(std::thread::hardware_concurrency(), 1U));
    for (auto& worker : workers) worker = std::async(std::launch::async, work);
    for (auto& worker : workers) worker.get();
    return grades;
}

} // namespace clipspace
