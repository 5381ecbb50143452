#include "lab/checking/submission.h"

#include "base/words.h"
#include "lab/checking/lab_copy.h"

#include <fmt/format.h>

#include <tuple>

namespace clipspace {
namespace {

/// How surely a file is the wanted one.
enum class Likeness { None, SameKind, Renamed, SameName };

struct Candidate {
    const HandedInFile* file;
    Likeness likeness;
    double copyNumber;

    /// Larger is better. Between files that bear its name, the later upload counts.
    auto rank() const {
        const auto depth = std::count(file->path.begin(), file->path.end(), '/');
        return std::tuple(likeness > Likeness::SameKind, file->upload, likeness, -depth, copyNumber);
    }
};

Path lowerCaseNameOf(const std::string& path) {
    return pathFromText(lowerCase(path.substr(path.rfind('/') + 1)));
}

/// The 2 of "transforms (2)" or "transforms-2".
double copyNumberIn(const std::string& stem) {
    const size_t last = stem.find_last_of("0123456789");
    if (last == std::string::npos) return 0;
    const size_t first = stem.find_last_not_of("0123456789", last) + 1;
    return parseNumber(stem.substr(first, last + 1 - first)).value_or(0);
}

Candidate candidateFor(const Path& wanted, const HandedInFile& file) {
    Path name = lowerCaseNameOf(file.path);
    if (name == wanted) return {&file, Likeness::SameName, 0};
    if (name.extension() == ".txt") name = name.stem(); // Notepad adds it, and some sites take nothing else.
    if (name == wanted.stem()) return {&file, Likeness::Renamed, 0};

    // A browser may put its number after the first ending, as in "transforms.py (1).txt".
    const std::string ending = textOf(wanted.extension());
    const bool isOfKind =
        extensionOf(name) == ending || holdsText(textOf(name), ending + " (") || holdsText(textOf(name), ending + "-");
    if (!isOfKind) return {&file, Likeness::None, 0};
    const bool bearsName = holdsText(textOf(name), textOf(wanted.stem())) && !textOf(name).starts_with("test");
    if (!bearsName) return {&file, Likeness::SameKind, 0};
    return {&file, Likeness::Renamed, copyNumberIn(textOf(name))};
}

} // namespace

HandedInFiles filesHandedInAt(const Files& files, const Path& path) {
    const auto fileAt = [&files](const Path& file, const Path& name) {
        return HandedInFile{portableTextOf(name),
                            [&files, file](const SizeLimit& limit) { return files.read(file, limit); }};
    };
    if (files.isFile(path)) return {fileAt(path, path.filename())};
    if (!files.isFolder(path)) throw InputError(textOf(path) + ": There is no such file or folder.");
    HandedInFiles found;
    for (const Path& file : filesUnder(files, path)) found.push_back(fileAt(file, file.lexically_relative(path)));
    return found;
}

const HandedInFile* handedInAs(const std::string& wanted, const HandedInFiles& handedIn,
                               const std::set<std::string>& labsOwn) {
    std::vector<Candidate> candidates;
    for (const HandedInFile& file : handedIn) {
        const Candidate candidate = candidateFor(lowerCaseNameOf(wanted), file);
        const bool isAnotherOfTheLabs = candidate.likeness != Likeness::SameName && handedIn.size() > 1 &&
                                        labsOwn.contains(file.path.substr(file.path.rfind('/') + 1));
        if (candidate.likeness != Likeness::None && !isAnotherOfTheLabs) candidates.push_back(candidate);
    }
    if (candidates.empty()) return nullptr;
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const Candidate& a, const Candidate& b) { return a.rank() > b.rank(); });

    const Candidate& best = candidates[0];
    if (candidates.size() > 1 && (best.likeness == Likeness::SameKind || best.rank() == candidates[1].rank())) {
        throw InputError(fmt::format("There are two files to choose from: {} and {}. Hand in only one, named {}.",
                                     best.file->path, candidates[1].file->path, wanted));
    }
    return best.file;
}

} // namespace clipspace
