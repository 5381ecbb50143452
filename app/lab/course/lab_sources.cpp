#include "lab/course/lab_sources.h"

#include "base/embedded.h"
#include "base/words.h"
#include "exports/code_listing.h"
#include "lab/checking/own_tasks.h"
#include "lab/course/course_words.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

using Rewrites = std::vector<std::pair<std::string, std::string>>;

struct LanguageFacts {
    std::string extension;
    std::string stub;
    // The solutions are written for column vectors and degrees.
    Rewrites forRows;
    Rewrites forRadians;
};

LanguageFacts factsOf(Language language) {
    if (language == Language::Python) {
        return {.extension = ".py",
                .stub = "raise NotImplementedError  # Replace this line.",
                .forRows = {{"return m\n", "return m.T\n"}, {"p @ v @ m", "m @ v @ p"}},
                .forRadians = {{"np.radians(angle)", "angle"}, {"np.radians(fovy)", "fovy"}}};
    }
    return {.extension = ".cpp",
            .stub = "throw Todo(); // Replace this line.",
            .forRows = {{"return m;", "return glm::transpose(m);"}, {"p * v * m", "m * v * p"}},
            .forRadians = {{"glm::radians(angle)", "angle"}, {"glm::radians(fovy)", "fovy"}}};
}

constexpr std::string_view kShaderStub = "gl_Position = vec4(0.0);  // Replace this line.";

/// A line that ends in a comment such as "@if vulkan webgpu" is for those conventions alone.
std::optional<std::string> lineFor(Convention convention, const std::string& line) {
    const size_t guard = line.find(" @if ");
    if (guard == std::string::npos) return line;
    if (!contains(split(line.substr(guard), ' '), keyOf(convention))) return std::nullopt;
    return line.substr(0, line.find_last_not_of("#/ ", guard) + 1);
}

/// The templates are working solutions. A comment "@task ID" starts one task's part and "@all" a part for every lab;
/// the lines from "@solution" to "@end" give way to the stub.
std::string fromTemplate(const std::string& name, const Lab& lab, Filling filling, std::string_view stub) {
    constexpr std::string_view kTaskMark = "@task ";
    std::string text;
    bool isWanted = true;
    bool isHidden = false;
    for (const std::string& line : split(embeddedAsset("assets/lab/" + name), '\n')) {
        if (holdsText(line, kTaskMark)) {
            isWanted = lab.hasTask(line.substr(line.find(kTaskMark) + kTaskMark.size()));
        } else if (line.ends_with(" @all")) {
            isWanted = true;
        } else if (line.ends_with(" @solution")) {
            isHidden = filling == Filling::Stubs;
            if (isHidden && isWanted) text += fmt::format("    {}\n", stub);
        } else if (line.ends_with(" @end")) {
            isHidden = false;
        } else if (const auto kept = lineFor(lab.rules.convention, line); kept && isWanted && !isHidden) {
            text += *kept + "\n";
        }
    }
    while (text.ends_with("\n\n")) text.pop_back();
    return withRulesFilledIn(text, lab.rules, Spelling::Code);
}

std::string cppTypeOf(size_t count) {
    if (count == 1) return "float";
    if (count <= 4) return fmt::format("glm::vec{}", count);
    if (count == 9) return "glm::mat3";
    return count == 16 ? "glm::mat4" : "std::vector<float>";
}

std::string pythonTypeOf(size_t count) {
    return count == 1 ? "float" : "np.ndarray";
}

std::string ownStub(const Task& task, Language language) {
    const bool isPython = language == Language::Python;
    std::vector<std::string> arguments;
    for (const Task::Argument& argument : task.arguments) {
        arguments.push_back(isPython ? argument.name + ": " + pythonTypeOf(argument.count)
                                     : cppTypeOf(argument.count) + " " + argument.name);
    }
    const std::string head = fmt::format("{}({})", task.id, joined(arguments, ", "));
    const std::string words = task.own->text.empty() ? "See the handout." : commentText(task.own->text);
    const std::string stub = factsOf(language).stub;
    if (isPython) {
        return fmt::format("\n\ndef {} -> {}:\n    # {}\n    {}\n", head, pythonTypeOf(task.answerSize()), words, stub);
    }
    return fmt::format("\n/// {}\n{} {} {{\n    {}\n}}\n", words, cppTypeOf(task.answerSize()), head, stub);
}

} // namespace

std::string sourceFileOf(Language language) {
    return "transforms" + factsOf(language).extension;
}

LabTexts labSources(const Lab& lab, Language language, Filling filling) {
    const LanguageFacts facts = factsOf(language);
    LabTexts texts = ownTaskGlue(lab);
    for (const std::string& name : {sourceFileOf(language), "harness" + facts.extension}) {
        texts[name] =
            fromTemplate(fmt::format("{}/{}", kLanguageKeys[indexOf(language)], name), lab, filling, facts.stub);
    }

    Rewrites rewrites;
    if (lab.rules.usesRows()) append(rewrites, facts.forRows);
    if (lab.rules.usesRadians()) append(rewrites, facts.forRadians);
    std::string& source = texts[sourceFileOf(language)];
    for (const auto& [from, to] : rewrites) source = replacedAll(source, from, to);
    for (const Task* task : ownTasksOf(lab)) source += ownStub(*task, language);

    const std::string shader(kShaderFile);
    if (lab.hasTask(kShaderTask)) texts[shader] = fromTemplate(shader, lab, filling, kShaderStub);
    return texts;
}

} // namespace clipspace
