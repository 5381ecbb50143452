#include "lab/course/autograder.h"

#include "base/embedded.h"
#include "base/files.h"
#include "base/input_error.h"
#include "base/words.h"
#include "lab/checking/grading.h"

#include <minizip/zip.h>

#include <algorithm>

namespace clipspace {

namespace {

constexpr SizeLimit kPackedLimit{300U << 20U, "an autograder is 300 MiB"};

struct ZipEntry {
    std::string name, bytes;
    bool executable = false;
};

std::string zipped(const std::vector<ZipEntry>& entries) {
    constexpr unsigned long kMadeOnUnix = 3U << 8U, kNamesAreUtf8 = 1U << 11U;
    const TemporaryFolder folder;
    const Path path = folder.path() / "autograder.zip";
    zipFile zip = zipOpen64(textOf(path).c_str(), APPEND_STATUS_CREATE);
    bool written = zip != nullptr;
    for (const ZipEntry& entry : entries) {
        zip_fileinfo info{};
        info.tmz_date = {0, 0, 0, 1, 0, 2000};
        info.external_fa = (entry.executable ? 0100755UL : 0100644UL) << 16U;
        written = written &&
                  zipOpenNewFileInZip4(zip, entry.name.c_str(), &info, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                                       Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, 8, Z_DEFAULT_STRATEGY, nullptr, 0,
                                       kMadeOnUnix, kNamesAreUtf8) == ZIP_OK &&
                  zipWriteInFileInZip(zip, entry.bytes.data(), static_cast<unsigned>(entry.bytes.size())) == ZIP_OK &&
                  zipCloseFileInZip(zip) == ZIP_OK;
    }
    if (zipClose(zip, nullptr) != ZIP_OK || !written)
        throw InputError(textOf(path) + ": It was not written. Is the disk full?");
    return readFile(path, kPackedLimit);
}

/// Beside the program in a build folder, and in libexec once installed.
Path graderPath() {
    const Path beside = executablePath().parent_path();
    for (const Path& folder : {beside, beside / "../libexec/clipspace"}) {
        if (isFile(folder / "clipspace-grader")) return folder / "clipspace-grader";
    }
    throw InputError("clipspace-grader was not found beside clipspace. It is built on Linux only, where the static C "
                     "library and libuv are installed. Pack the lab on such a machine.");
}

std::string packagesOf(const Lab& lab) {
    std::vector<std::string> packages = lab.packages;
    if (packages.empty() && lab.run[0].starts_with("python")) packages = {"python3", "python3-numpy"};
    if (packages.empty() && !lab.build.empty() && lab.build[0].find("++") != std::string::npos)
        packages = {"g++", "libglm-dev"};
    for (std::string& name : packages) name = "'" + replacedAll(name, "'", "'\\''") + "'";
    return joined(packages, " ");
}

} // namespace

void packAutograder(const Lab& lab, const Path& output, std::uint64_t seed) {
    const auto script = [](const std::string& name, std::string_view blank, const std::string& value) {
        return ZipEntry{name, replacedAll(std::string(embeddedAsset("assets/lab/gradescope/" + name)), blank, value),
                        true};
    };
    std::vector<ZipEntry> entries{script("setup.sh", "@PACKAGES@", packagesOf(lab)),
                                  script("run_autograder", "@SEED@", std::to_string(seed)),
                                  {"clipspace-grader", readFile(graderPath(), kPackedLimit), true}};
    std::vector<Path> leftOut{output};
    if (!lab.build.empty())
        leftOut.push_back(lab.folder / pathFromText(lab.run[0])); // It holds the solution, compiled.
    for (const Path& file : instructorFiles(lab, leftOut)) {
        const auto permissions = std::filesystem::status(lab.folder / file).permissions();
        entries.push_back({"lab/" + replacedAll(textOf(file), "\\", "/"), readFile(lab.folder / file, kPackedLimit),
                           (permissions & std::filesystem::perms::owner_exec) != std::filesystem::perms::none});
    }
    writeFileAtomically(output, zipped(entries));
}

} // namespace clipspace
