// Runs a student's vertex shader for the lab.

#include "base/words.h"
#include "cli/lab_commands.h"
#include "cli/output.h"
#include "gl/vertex_probe.h"
#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/window/context.h"
#include "lab/checking/lab_folder.h"
#include "lab/checking/shader_source.h"

#include <fmt/format.h>

#include <iostream>

namespace clipspace {
namespace {

struct LogEntry {
    std::optional<size_t> line;
    std::string words;
};

/// Drivers start an entry with "0:12(5): ", "0(12) : " or "ERROR: 0:12: ".
LogEntry parseLogEntry(const std::string& entry) {
    std::string_view rest = entry;
    if (rest.starts_with("ERROR: ")) rest.remove_prefix(std::string_view("ERROR: ").size());
    if (!rest.starts_with("0:") && !rest.starts_with("0(")) return {std::nullopt, entry};
    rest.remove_prefix(2);

    const std::optional<double> line = parseNumber(rest.substr(0, rest.find_first_not_of("0123456789")));
    const size_t colon = rest.find(": ");
    if (!line || colon == std::string_view::npos) return {std::nullopt, entry};
    return {static_cast<size_t>(*line), std::string(rest.substr(colon + 2))};
}

/// Each error as a compiler would write it, with the line that it is about.
std::string readableLog(const std::string& log, const std::string& file, const std::string& source) {
    const std::vector<std::string> lines = split(source, '\n');
    std::string text;
    size_t lastLine = 0;
    for (const std::string& written : split(trimmed(log), '\n')) {
        const LogEntry entry = parseLogEntry(written);
        if (!entry.line) {
            text += file + ": " + entry.words + "\n";
            continue;
        }
        if (*entry.line == lastLine) continue; // The rest follow from the first.
        lastLine = *entry.line;
        text += fmt::format("{}:{}: {}\n", file, lastLine, entry.words);
        if (lastLine >= 1 && lastLine <= lines.size()) text += lines[lastLine - 1] + "\n";
    }
    return text;
}

/// Throws ShaderError.
void loadGuarded(std::optional<VertexProbe>& probe, const std::string& source) {
    try {
        probe.emplace(withLoopsGuarded(source));
    } catch (const ShaderError&) {
        const VertexProbe asWritten(source); // Its errors have the student's own line numbers.
        throw;
    }
}

Numbers numbersOfRequest(const std::string& line) {
    Numbers numbers;
    for (const std::string& word : split(line, ' ')) {
        if (const auto number = parseNumber(word)) numbers.push_back(*number);
    }
    return numbers;
}

} // namespace

int runShaderHarness(const System& system, const LabArguments& arguments) {
    const HeadlessContext context;
    const std::string& file = arguments.folder;
    const std::string source = readSource(system.files, pathFromText(file));
    std::optional<VertexProbe> probe;
    std::string failure;
    try {
        loadGuarded(probe, source);
    } catch (const ShaderError& error) {
        failure = readableLog(error.what(), file, source);
    }
    printError(failure + "@ready");

    for (std::string line; std::getline(std::cin, line);) {
        const Numbers input = numbersOfRequest(line);
        if (!probe || input.size() != findTask(kShaderTask)->inputSize()) {
            printResult("@result error " + failure.substr(0, failure.find('\n')) + "\n");
            continue;
        }
        const Uniforms uniforms{
            .model = matrixAt(input, 0), .view = matrixAt(input, 16), .projection = matrixAt(input, 32)};
        const Vec4 clip = probe->run(uniforms, vec4At(input, 48));
        printResult(fmt::format("@result {} {} {} {}\n", clip.x, clip.y, clip.z, clip.w));
    }
    return kDone;
}

} // namespace clipspace
