#include "lab/class/class_list.h"

#include "base/text_decoding.h"
#include "base/words.h"
#include "lab/checking/lab_copy.h"
#include "lab/class/site_names.h"
#include "lab/course/zip_file.h"

#include <fmt/format.h>

#include <deque>

namespace clipspace {
namespace {

constexpr SizeLimit kDownloadLimit{2 * kGibibyte, "a download is 2 GiB"};

bool isZip(const std::string& path) {
    return lowerCase(path).ends_with(".zip");
}

HandedInFiles filesOfZip(std::string bytes, const std::string& source) {
    const auto isHidden = [](const std::string& name) { return name != "." && name != ".." && isClutter(name); };
    HandedInFiles files;
    for (ZippedFile& file : filesInZip(std::move(bytes), source)) {
        if (!anyOf(split(file.name, '/'), isHidden)) files.push_back({file.name, std::move(file.read)});
    }
    return files;
}

/// The contents of each archive among one student's files take its place.
HandedInFiles withArchivesOpened(const HandedInFiles& handedIn) {
    constexpr int kMostArchives = 20;
    SizeLimit left{256 * kMebibyte, "one student's archives is 256 MiB"};
    int opened = 0;
    HandedInFiles files;
    for (std::deque<HandedInFile> waiting(handedIn.begin(), handedIn.end()); !waiting.empty(); waiting.pop_front()) {
        const HandedInFile file = waiting.front();
        if (!isZip(file.path)) {
            files.push_back(file);
            continue;
        }
        if (++opened > kMostArchives || waiting.size() + files.size() > kMostZippedFiles) {
            throw InputError(fmt::format("There are too many archives. The limit for one student is {}, with {} files.",
                                         kMostArchives, kMostZippedFiles));
        }
        std::string bytes = file.read(left);
        left.bytes -= bytes.size();
        for (const HandedInFile& inner : filesOfZip(std::move(bytes), file.path)) {
            waiting.push_back({file.path + "/" + inner.path, inner.read, file.upload});
        }
    }
    return files;
}

/// An archive that cannot be opened is no loss where the lab's files lie beside it.
HandedInFiles gradedFilesOf(const Lab& lab, const HandedInFiles& handedIn) {
    try {
        return withArchivesOpened(handedIn);
    } catch (const InputError&) {
        if (!handedInAs(lab.files[0], handedIn, {})) throw;
        return handedIn;
    }
}

/// Gathers the files of downloads by student.
class Gathering {
public:
    void add(const SitePath& path, const HandedInFile& file) {
        Gathered& own = students_[{path.student.name, path.student.id}];
        if (path.attempt < own.attempt) return;
        if (path.attempt > own.attempt) own = {};
        own.attempt = path.attempt;
        const bool wasLate = own.student.isLate;
        own.student = path.student;
        if (wasLate) own.student.isLate = true;
        if (!path.ownPath.empty()) own.files.push_back({path.ownPath, file.read, path.upload});
    }

    std::vector<Submission> submissions(const Lab& lab) const {
        std::vector<Submission> all;
        for (const auto& entry : students_) {
            all.push_back(
                {entry.second.student, [&lab, files = entry.second.files] { return gradedFilesOf(lab, files); }});
        }
        return all;
    }

private:
    struct Gathered {
        Student student;
        std::string attempt;
        HandedInFiles files;
    };

    std::map<std::pair<std::string, std::string>, Gathered> students_;
};

Path withoutLastSlash(const Path& path) {
    return (absolutePath(path) / "").parent_path();
}

bool holdsSiteName(const HandedInFiles& files) {
    return anyOf(readSitePaths(files), [](const std::optional<SitePath>& path) { return path.has_value(); });
}

class ClassReader {
public:
    ClassReader(const Lab& lab, const Files& files, const std::vector<Path>& arguments)
        : lab_(lab), files_(files), arguments_(arguments) {}

    ClassList read() {
        std::vector<Path> others;
        HandedInFiles loose; // The parts of a download that are arguments themselves, as after "download/*".
        std::set<Path> foldersOfLoose;
        for (const Path& argument : arguments_) {
            const HandedInFiles underOwnName = filesUnderOwnName(argument);
            const HandedInFiles inside = filesInside(argument);
            if (isPartOfDownload(argument, underOwnName, inside)) {
                append(loose, underOwnName);
                foldersOfLoose.insert(withoutLastSlash(argument).parent_path());
            } else if (holdsSiteName(inside)) {
                gather(inside, textOf(argument) + ": ");
            } else {
                others.push_back(argument);
                if (arguments_.size() == 1) warnIfWholeClass(argument, inside);
            }
        }
        gather(loose, "");
        list_.submissions = gathering_.submissions(lab_);
        std::erase_if(others, [&](const Path& other) { return reportIfStray(other, foldersOfLoose); });
        addPlainSubmissions(others);
        return std::move(list_);
    }

private:
    HandedInFiles filesUnderOwnName(const Path& argument) const {
        if (files_.isFile(argument)) return filesHandedInAt(files_, argument);
        if (!files_.isFolder(argument)) return {};
        HandedInFiles found = filesHandedInAt(files_, argument);
        // An empty folder stands for a student too.
        if (found.empty()) found.push_back({"", [](const SizeLimit&) { return std::string(); }});
        for (HandedInFile& file : found) file.path = fileNameOf(withoutLastSlash(argument)) + "/" + file.path;
        return found;
    }

    HandedInFiles filesInside(const Path& argument) const {
        if (files_.isFolder(argument)) return filesHandedInAt(files_, argument);
        if (!files_.isFile(argument) || !isZip(textOf(argument))) return {};
        try {
            return filesOfZip(files_.read(argument, kDownloadLimit), textOf(argument));
        } catch (const InputError&) {
            if (arguments_.size() == 1) throw;
            return {}; // It is one student's, and grading will say so.
        }
    }

    /// Canvas's pattern is loose enough to fit the name of a whole download by chance.
    static bool isPartOfDownload(const Path& argument, const HandedInFiles& underOwnName, const HandedInFiles& inside) {
        if (underOwnName.empty()) return false;
        const auto own = readSitePaths({{fileNameOf(withoutLastSlash(argument)), underOwnName[0].read}})[0];
        return own && (own->student.site != Student::Site::Canvas || !holdsSiteName(inside));
    }

    void gather(const HandedInFiles& files, const std::string& source) {
        const std::vector<std::optional<SitePath>> paths = readSitePaths(files);
        for (size_t i = 0; i < files.size(); ++i) {
            if (paths[i]) {
                gathering_.add(*paths[i], files[i]);
            } else {
                reportStray(source + files[i].path);
            }
        }
    }

    void warnIfWholeClass(const Path& argument, const HandedInFiles& inside) {
        const auto isAnswer = [&](const HandedInFile& file) { return file.path.ends_with("/" + lab_.files[0]); };
        const auto answers = std::count_if(inside.begin(), inside.end(), isAnswer);
        if (answers < 2) return;
        list_.warnings.push_back(fmt::format(
            "{}: It is graded as one student's, but holds {} files named {}. If it is a class with a folder for each "
            "student, unpack it and name them all, as in class/*.",
            textOf(argument), answers, lab_.files[0]));
    }

    void reportStray(const std::string& name) {
        list_.warnings.push_back(name + ": It fits no student of the download, and is not graded.");
    }

    /// A file beside those of a download is one of them. So is a folder, if all that lies there has been named.
    bool reportIfStray(const Path& other, const std::set<Path>& foldersOfLoose) {
        const Path folder = withoutLastSlash(other).parent_path();
        if (!foldersOfLoose.contains(folder)) return false;
        const auto isNamed = [&](const Path& entry) {
            return isClutter(fileNameOf(entry)) ||
                   anyOf(arguments_, [&](const Path& argument) { return withoutLastSlash(argument) == entry; });
        };
        if (!files_.isFile(other) && !(files_.isFolder(other) && allOf(files_.entriesOf(folder), isNamed))) {
            return false;
        }
        reportStray(textOf(other));
        return true;
    }

    /// A folder's name, or a file's without its extension. A file that has the lab's own name goes by its folder.
    std::string nameOf(const Path& submission) const {
        Path path = withoutLastSlash(submission);
        if (contains(lab_.files, fileNameOf(path))) path = path.parent_path();
        return textOf(files_.isFile(path) ? path.stem() : path.filename());
    }

    /// Where two would get the same name, they go by their whole paths.
    void addPlainSubmissions(const std::vector<Path>& paths) {
        std::map<std::string, int> uses;
        for (const Path& path : paths) ++uses[nameOf(path)];
        for (const Path& path : paths) {
            const std::string name = uses[nameOf(path)] > 1 ? textOf(path) : nameOf(path);
            list_.submissions.push_back({{name}, [&lab = lab_, &files = files_, path] {
                                             return gradedFilesOf(lab, filesHandedInAt(files, path));
                                         }});
            if (files_.isFile(path) || files_.isFolder(path)) continue;
            list_.warnings.push_back(textOf(path) + ": There is no such file or folder, so it scores 0.");
        }
    }

    const Lab& lab_;
    const Files& files_;
    const std::vector<Path>& arguments_;
    Gathering gathering_;
    ClassList list_;
};

} // namespace

ClassList readClass(const Lab& lab, const Files& files, const std::vector<Path>& arguments) {
    ClassList list = ClassReader(lab, files, arguments).read();
    for (Submission& submission : list.submissions) submission.student.name = validUtf8(submission.student.name);
    return list;
}

} // namespace clipspace
