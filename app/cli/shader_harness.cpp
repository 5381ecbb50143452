#include "base/words.h"
#include "cli/arguments.h"
#include "cli/lab_commands.h"
#include "gl/context.h"
#include "gl/vertex_probe.h"
#include "lab/checking/lab_folder.h"

#include <fmt/core.h>

#include <iostream>

namespace clipspace {

namespace {

/// Drivers write the line as "0:12(5):", "0(12) :" or "ERROR: 0:12:".
std::string atItsLine(const std::string& log, const std::string& file, const std::string& source) {
    std::string text;
    double lastLine = 0;
    const auto lines = split(source, '\n');
    for (const std::string& entry : split(trimmed(log), '\n')) {
        const size_t start = entry.starts_with("ERROR: ") ? 7 : 0;
        const size_t end = entry.find_first_not_of("0123456789", start + 2), words = entry.find(": ", end);
        const auto line = words != std::string::npos && entry[start] == '0'
                              ? parseNumber(entry.substr(start + 2, end - start - 2))
                              : std::nullopt;
        if (line && std::exchange(lastLine, *line) == *line) continue; // The rest follow from the first.
        text += line ? fmt::format("{}:{}: {}\n", file, *line, entry.substr(words + 2)) : file + ": " + entry + "\n";
        if (line && *line >= 1 && *line <= static_cast<double>(lines.size()))
            text += lines[static_cast<size_t>(*line) - 1] + "\n";
    }
    return text;
}

} // namespace

int runShaderHarness(const std::string& file) {
    const HeadlessContext context;
    const std::string source = readSource(pathFromText(file));
    std::optional<VertexProbe> probe;
    std::string failure;
    try {
        probe.emplace(source);
    } catch (const ShaderError& error) {
        failure = atItsLine(error.what(), file, source);
    }
    fmt::print(stderr, "{}@ready\n", failure);
    for (std::string line; std::getline(std::cin, line);) {
        Numbers in;
        for (const std::string& word : split(line, ' ')) {
            if (const auto number = parseNumber(word)) in.push_back(*number);
        }
        if (!probe || in.size() != 52) {
            printResult("@result error " + failure.substr(0, failure.find('\n')) + "\n");
            continue;
        }
        const Vec4 clip = probe->run({matrixAt(in, 0), matrixAt(in, 16), matrixAt(in, 32)}, vec4At(in, 48));
        printResult(fmt::format("@result {} {} {} {}\n", clip.x, clip.y, clip.z, clip.w));
    }
    return kDone;
}

} // namespace clipspace
