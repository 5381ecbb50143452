#include "lab/checking/shader_source.h"

#include "lab/checking/source_words.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// Text to put in, by the offset that it goes before.
using Insertions = std::multimap<size_t, std::string>;

/// The condition lies between these two words.
void guardCondition(Insertions& insertions, const SourceWords& words, size_t before, size_t after) {
    if (after >= words.size()) return;
    const bool isEmpty = after == before + 1;
    insertions.emplace(words[before].offset + 1, isEmpty ? "labTurn()" : "labTurn() && (");
    if (!isEmpty) insertions.emplace(words[after].offset, ")");
}

/// Nothing may be declared before #version and #extension.
size_t endOfPreamble(const std::string& source, const SourceWords& words) {
    size_t end = 0;
    for (size_t at = 0; at < words.size(); ++at) {
        if (!words.has(at, {"#", "version"}) && !words.has(at, {"#", "extension"})) continue;
        end = std::min(source.find('\n', words[at].offset), source.size());
    }
    return end;
}

} // namespace

bool isShaderStub(const std::string& source) {
    const SourceWords words(source);
    const SourceWords stub("gl_Position = vec4(0.0);");
    bool setsPosition = false;
    for (size_t at = 0; at < words.size(); ++at) {
        if (words[at].text != "gl_Position") continue;
        if (!words.has(at, stub)) return false;
        setsPosition = true;
    }
    return setsPosition;
}

std::string withLoopsGuarded(const std::string& source) {
    const SourceWords words(source);
    Insertions insertions;
    for (size_t at = 0; at < words.size(); ++at) {
        if (words.has(at, {"while", "("})) guardCondition(insertions, words, at + 1, words.closerOf(at + 1));
        if (!words.has(at, {"for", "("})) continue;
        const std::vector<size_t> semicolons = words.separatorsIn(at + 1, ";");
        if (semicolons.size() == 2) guardCondition(insertions, words, semicolons[0], semicolons[1]);
    }
    if (insertions.empty()) return source;

    insertions.emplace(
        endOfPreamble(source, words),
        fmt::format("\nint labTurns = 0;\nbool labTurn() {{ return ++labTurns <= {}; }}\n#define main labMain\n",
                    kMostShaderTurns));
    std::string guarded = source;
    for (auto last = insertions.rbegin(); last != insertions.rend(); ++last) guarded.insert(last->first, last->second);
    return guarded + fmt::format("\n#undef main\nvoid main() {{\n    labMain();\n"
                                 "    if (labTurns > {}) gl_Position = vec4({:.1f});\n}}\n",
                                 kMostShaderTurns, kOutOfTurns);
}

} // namespace clipspace
