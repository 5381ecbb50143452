#include "support/support.h"

#include "base/words.h"
#include "figure/chain_reading.h"
#include "hosts/desktop/system/desktop_system.h"
#include "io/lesson_file.h"
#include "lab/substitution/substitute.h"
#include "math/step_kinds.h"
#include "models/image_file.h"

#include <fstream>

namespace clipspace {

testing::AssertionResult isNear(const Mat4& actual, const Mat4& expected, double tolerance) {
    if (largestMagnitude(actual - expected) <= tolerance * std::max(1.0, largestMagnitude(expected))) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "\n" << rowsAsText(actual) << "\nis not\n" << rowsAsText(expected);
}

testing::AssertionResult isNear(const Vec4& actual, const Vec4& expected, double tolerance) {
    const Vec4 zero(0);
    return isNear(fromRows(actual, zero, zero, zero), fromRows(expected, zero, zero, zero), tolerance);
}

testing::AssertionResult isNear(const Vec3& actual, const Vec3& expected, double tolerance) {
    return isNear(Vec4(actual, 0), Vec4(expected, 0), tolerance);
}

testing::AssertionResult holds(const nlohmann::json& actual, const nlohmann::json& expected, double tolerance) {
    const auto differs = [&] { return testing::AssertionFailure() << actual.dump() << " is not " << expected.dump(); };
    if (expected.is_number() && actual.is_number()) {
        return std::abs(actual.get<double>() - expected.get<double>()) <=
                       tolerance * std::max(1.0, std::abs(expected.get<double>()))
                   ? testing::AssertionSuccess()
                   : differs();
    }
    if (!expected.is_structured()) return actual == expected ? testing::AssertionSuccess() : differs();
    if (actual.type() != expected.type() || (expected.is_array() && actual.size() != expected.size())) return differs();
    for (const auto& item : expected.items()) {
        auto result = holds(expected.is_array() ? actual[std::stoul(item.key())]
                                                : actual.value(item.key(), nlohmann::json("missing")),
                            item.value(), tolerance);
        if (!result) return result << ", in " << item.key();
    }
    return testing::AssertionSuccess();
}

Step Random::step(const StepKind& kind) {
    Step made{&kind, {}};
    for (const Field& field : kind.fields) {
        made.values.push_back(field.unit == Unit::Degrees ? between(10, 170) : between(0.2, 2) * (below(2) ? 1 : -1));
    }
    if (contains(kinds::forProjections(), &kind)) {
        made.values[made.values.size() - 2] = between(0.1, 2);
        made.values.back() = between(3, 50);
    }
    if (&kind == &kinds::viewport()) {
        made.values = {
            10, 20, std::round(between(50, 500)), std::round(between(50, 500)), between(0, 0.4), between(0.5, 1)};
    }
    return made;
}

const System& desktop() {
    static DesktopSystem machine;
    static const System kSystem = machine.system();
    return kSystem;
}

Image imageAt(const Path& path) {
    return readImage(desktop().files, path);
}

std::string contentsOf(const Path& path) {
    return desktop().files.read(path, {kGibibyte, "a test's file is 1 GiB"});
}

LoadedDocument documentOf(const std::string& json) {
    Progress progress;
    return parseDocument(json, "scene.json", kData / "scenes", Leniency::None,
                         {desktop().files, desktop().jobs, progress});
}

LoadedDocument documentAt(const Path& path) {
    Progress progress;
    return loadDocument(textOf(path), Leniency::None, {desktop().files, desktop().jobs, progress});
}

Pipeline pipelineOf(const std::string& json) {
    const LoadedDocument document = documentOf(json);
    return evaluateWithMistakes(document.scene, document.meshes, 0);
}

std::string refusalOf(const std::function<void()>& call) {
    try {
        call();
    } catch (const InputError& error) {
        return error.what();
    }
    return "nothing was refused";
}

std::string quote(const Path& path) {
    return "'" + replacedAll(textOf(path), "'", "'\\''") + "'";
}

Path Scratch::write(const std::string& name, const std::string& bytes) const {
    std::filesystem::create_directories((*this / name).parent_path());
    std::ofstream(*this / name, std::ios::binary) << bytes;
    return *this / name;
}

glm::ivec4 pixelOf(const Image& image, int x, int y) {
    const std::uint8_t* p = &image.pixels.at(4 * static_cast<size_t>((image.height - 1 - y) * image.width + x));
    return {p[0], p[1], p[2], p[3]};
}

int countDifferingPixels(const Image& a, const Image& b, int threshold) {
    if (a.width != b.width || a.height != b.height) return a.width * a.height;
    int count = 0;
    for (const std::uint8_t *p = a.pixels.data(), *q = b.pixels.data(), *end = p + a.pixels.size(); p != end;
         p += 4, q += 4) {
        count +=
            std::abs(p[0] - q[0]) > threshold || std::abs(p[1] - q[1]) > threshold || std::abs(p[2] - q[2]) > threshold;
    }
    return count;
}

std::vector<std::string> lessonNames() {
    std::vector<std::string> names;
    for (const LessonEntry& entry : builtInLessons()) names.push_back(entry.name);
    return names;
}

} // namespace clipspace
