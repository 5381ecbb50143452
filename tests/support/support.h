#pragma once

#include "io/document_file.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <functional>
#include <random>
#include <string>
#include <vector>

namespace clipspace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

inline const Path kRoot = CLIPSPACE_ROOT;
inline const Path kData = kRoot / "tests/data";

testing::AssertionResult isNear(const Mat4& actual, const Mat4& expected, double tolerance = 1e-9);
testing::AssertionResult isNear(const Vec4& actual, const Vec4& expected, double tolerance = 1e-9);
testing::AssertionResult isNear(const Vec3& actual, const Vec3& expected, double tolerance = 1e-9);

/// Compares numbers within a tolerance, and only the keys that `expected` has.
testing::AssertionResult holds(const nlohmann::json& actual, const nlohmann::json& expected, double tolerance);

struct Random {
    std::mt19937 engine{7};
    double between(double low, double high) { return std::uniform_real_distribution(low, high)(engine); }
    size_t below(size_t count) { return engine() % count; }
    Vec3 vec3(double reach = 3) { return {between(-reach, reach), between(-reach, reach), between(-reach, reach)}; }
    template <typename Item>
    Item oneOf(const std::vector<Item>& items) {
        return items[below(items.size())];
    }
    Step step(const StepKind& kind);
};

/// The real disk, threads and processes.
const System& desktop();
inline bool isFile(const Path& path) {
    return desktop().files.isFile(path);
}
inline std::vector<Path> entriesOf(const Path& folder) {
    return desktop().files.entriesOf(folder);
}
Image imageAt(const Path& path);

std::string contentsOf(const Path& path);
LoadedDocument documentOf(const std::string& json);
LoadedDocument documentAt(const Path& path);
Pipeline pipelineOf(const std::string& json);

/// The message of the InputError that the call throws.
std::string refusalOf(const std::function<void()>& call);

struct Outcome {
    int code = -1;
    std::string out, err;
    nlohmann::json json() const { return nlohmann::json::parse(out); }
};

/// A folder to run things in, with its own settings and no display.
class Scratch {
public:
    Path operator/(const std::string& name) const { return folder_.path() / pathFromText(name); }
    Path write(const std::string& name, const std::string& bytes) const;
    Outcome shell(const std::string& command) const;
    Outcome run(const std::string& arguments) const { return shell("'" CLIPSPACE_PROGRAM "' " + arguments); }

private:
    TemporaryFolder folder_{desktop().files};
};

std::string quote(const Path& path);

/// Counted from the bottom left, as OpenGL does.
glm::ivec4 pixelOf(const Image& image, int x, int y);
int countDifferingPixels(const Image& a, const Image& b, int threshold = 8);

std::vector<std::string> lessonNames();

} // namespace clipspace
