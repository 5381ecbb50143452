#include "lab/checking/grading.h"

namespace clipspace {
namespace {

constexpr SizeLimit kSubmittedFileLimit{4 * kMebibyte, "a submitted file is 4 MiB"};

/// The other files that might have been meant for the lab's file `wanted`.
std::vector<std::string> rivalsOf(const HandedInFile& taken, const Path& wanted, const HandedInFiles& handedIn) {
    std::vector<std::string> rivals;
    for (const HandedInFile& other : handedIn) {
        const Path path = pathFromText(other.path);
        const bool bearsName = holdsText(lowerCase(fileNameOf(path)), lowerCase(textOf(wanted.stem())));
        if (&other != &taken && bearsName && extensionOf(path) == extensionOf(wanted)) rivals.push_back(other.path);
    }
    return rivals;
}

/// Grades one submission at a time, in a temporary copy of the lab.
class Grader {
public:
    Grader(const Lab& lab, const System& system, const std::vector<Path>& leftOut, std::uint64_t seed)
        : lab_(lab), system_(system), ownFiles_(instructorFiles(lab, system.files, leftOut)), seed_(seed) {
        for (const Path& file : ownFiles_) labsOwn_.insert(textOf(*file.begin()));
        labsOwn_.insert(lab.files.begin(), lab.files.end());
    }

    Grade grade(const Submission& submission) const {
        Grade grade{submission.student, {seed_}};
        try {
            const HandedInFiles handedIn = submission.files();
            const LabCopy copy(lab_, system_.files, ownFiles_, takeFiles(handedIn, grade.remarks));
            const Progress unwatched;
            grade.report = LabRun(copy.lab(), system_, unwatched, straysAmong(handedIn)).check(seed_);
        } catch (const std::exception& error) {
            for (const Lab::Entry& entry : lab_.tasks) {
                grade.report.tasks.push_back({entry, Status::Error, printable(error.what(), 400)});
            }
        }
        return grade;
    }

private:
    LabTexts takeFiles(const HandedInFiles& handedIn, std::vector<std::string>& remarks) const {
        LabTexts taken;
        for (const std::string& name : lab_.files) {
            const HandedInFile* file = handedInAs(name, handedIn, labsOwn_);
            if (!file) continue;
            taken[name] = file->read(kSubmittedFileLimit);
            const std::vector<std::string> rivals = rivalsOf(*file, pathFromText(name), handedIn);
            if (rivals.empty()) continue;
            remarks.push_back(fmt::format("Of several versions of {}, {} was graded, and not {}.", name, file->path,
                                          joined(rivals, " or ")));
        }
        if (taken.empty()) {
            remarks.emplace_back("None of the lab's files is in what was last handed in, so it scores 0.");
        }
        return taken;
    }

    /// The names of their files and folders that the lab does not have.
    std::set<std::string> straysAmong(const HandedInFiles& handedIn) const {
        std::set<std::string> strays;
        for (const HandedInFile& file : handedIn) {
            for (const std::string& name : split(file.path, '/')) {
                if (!labsOwn_.contains(name)) strays.insert(name);
            }
        }
        return strays;
    }

    const Lab& lab_;
    const System& system_;
    std::vector<Path> ownFiles_;
    std::set<std::string> labsOwn_;
    std::uint64_t seed_;
};

} // namespace

std::vector<Grade> gradeAll(const Lab& lab, const System& system, const std::vector<Submission>& submissions,
                            const std::vector<Path>& leftOut, std::uint64_t seed,
                            const std::function<void(const Grade&)>& onGraded) {
    const Grader grader(lab, system, leftOut, seed);
    std::vector<Grade> grades(submissions.size());
    system.jobs.forEach(submissions.size(), [&](size_t i) {
        grades[i] = grader.grade(submissions[i]);
        onGraded(grades[i]);
    });
    return grades;
}

} // namespace clipspace
