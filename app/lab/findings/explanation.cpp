#include "lab/findings/explanation.h"

#include "base/words.h"
#include "lab/findings/cell_findings.h"
#include "lab/findings/diagnosis.h"
#include "lab/findings/promise.h"

#include <fmt/format.h>

#include <utility>

namespace clipspace {
namespace {

std::string shapeWords(size_t count) {
    if (count == 16) return "a 4×4";
    if (count == 9) return "a 3×3";
    return count == 1 ? "one number" : fmt::format("{} numbers", count);
}

Finding shapeFinding(const Task& task, const Answer& answer) {
    const std::string due = task.id == kClipTask ? "two points of 4 numbers" : shapeWords(task.answerSize());
    if (!answer) {
        return {Finding::Kind::Shape,
                fmt::format("It returns nothing, and should return {}. Is a return missing, for this input or for all?",
                            due)};
    }
    return {Finding::Kind::Shape, fmt::format("It returns {}, and should return {}.", shapeWords(answer->size()), due)};
}

/// The conventions in which every answer is right, with these vectors.
std::vector<std::string> conventionsThatPass(const Task& task, const std::vector<Attempt>& attempts,
                                             Rules::Vectors vectors) {
    std::vector<std::string> titles;
    Task other = task;
    other.rules.vectors = vectors;
    for (size_t i = 0; i < kConventionKeys.size(); ++i) {
        other.rules.convention = static_cast<Convention>(i);
        if (allOf(attempts, [&](const Attempt& attempt) { return other.passes(attempt); })) {
            titles.push_back(split(traitsOf(other.rules.convention).title, ',')[0]);
        }
    }
    return titles;
}

std::optional<Finding> conventionFinding(const Task& task, const std::vector<Attempt>& attempts) {
    if (task.own || task.id == kShaderTask) return std::nullopt;
    const std::string ownTitle = split(traitsOf(task.rules.convention).title, ',')[0];
    const auto finding = [](std::string message) { return Finding{Finding::Kind::Convention, std::move(message)}; };

    const std::vector<std::string> withSameVectors = conventionsThatPass(task, attempts, task.rules.vectors);
    if (!withSameVectors.empty()) {
        const bool hasUsualVectors = !task.rules.usesRows() && !contains(withSameVectors, "Direct3D");
        const std::string vectors = task.rules.usesRows() ? " for row vectors" : " for column vectors";
        return finding(fmt::format("It is right in the convention of {}{}, and this lab has that of {}.",
                                   listed(withSameVectors), hasUsualVectors ? "" : vectors, ownTitle));
    }

    const bool usesRows = task.rules.usesRows();
    const std::vector<std::string> withOtherVectors =
        conventionsThatPass(task, attempts, usesRows ? Rules::Vectors::Columns : Rules::Vectors::Rows);
    if (withOtherVectors.empty()) return std::nullopt;
    const std::string theirs = usesRows ? "column vectors" : "row vectors";
    const std::string ours = usesRows ? "row vectors" : "column vectors";
    if (contains(withOtherVectors, ownTitle)) {
        return finding(fmt::format("It is right for {}, and this lab has {}.", theirs, ours));
    }
    return finding(fmt::format("It is right in the convention of {} for {}, and this lab has that of {} for {}.",
                               listed(withOtherVectors), theirs, ownTitle, ours));
}

/// Whether the answer is the identity, or is the input, an argument, or the front of one.
bool isNoTry(const Task& task, const Attempt& attempt) {
    const int side = static_cast<int>(task.rows);
    std::vector<Numbers> effortless{attempt.input};
    if (task.returnsMatrix()) effortless.push_back(numbersOf(kIdentity, side));
    for (const ArgumentPart& part : partsOfArguments(task)) {
        const auto first = attempt.input.begin() + static_cast<std::ptrdiff_t>(part.first);
        if (part.count == 16 && task.returnsMatrix()) {
            effortless.push_back(numbersOf(matrixAt(attempt.input, part.first), side));
        }
        if (part.count >= task.answerSize()) {
            effortless.emplace_back(first, first + static_cast<std::ptrdiff_t>(task.answerSize()));
        }
    }
    return anyOf(effortless, [&](const Numbers& numbers) { return task.rules.accepts(attempt.answer, numbers); });
}

/// Of two mistakes, or of one after a simpler story, it is known only that they give the same answers.
std::string mistakesText(const std::vector<Mistake>& mistakes, bool followsAnother) {
    std::vector<std::string> causes;
    std::vector<std::string> hints;
    for (const Mistake mistake : mistakes) {
        causes.emplace_back(causeOf(mistake));
        hints.emplace_back(hintFor(mistake));
    }
    const std::string cause = joined(causes, " and, besides, ");
    if (followsAnother) return fmt::format("This is also what you get if {}. {}", cause, joined(hints, " "));
    if (mistakes.size() == 2) return fmt::format("This is what you get if {}. {}", cause, joined(hints, " "));
    return fmt::format("{}. {}", cause.starts_with("the ") ? capitalized(cause) : "It looks as if " + cause, hints[0]);
}

bool isMultiple(const Finding& finding) {
    return finding.kind == Finding::Kind::Sign || finding.kind == Finding::Kind::Factor;
}

/// The findings that the cause starts with. None where a named mistake is the simplest story.
std::vector<Finding> leadingFindings(const Explanation& explanation) {
    const std::vector<Finding>& findings = explanation.findings;
    const size_t mistakes = explanation.named.list.size();
    if (findings.empty()) return {};
    if (explanation.isOneCell) {
        const bool secondSaysWhy = mistakes == 0 && findings.size() > 1 && findings[0].kind == Finding::Kind::Cell;
        return {findings.begin(), findings.begin() + (secondSaysWhy ? 2 : 1)};
    }
    if (mistakes == 1) return {};

    const auto whole =
        std::find_if(findings.begin(), findings.end(), [](const Finding& finding) { return finding.tellsAll; });
    if (whole == findings.end()) return mistakes == 2 ? std::vector<Finding>() : findings;
    if (!isMultiple(*whole)) return {*whole};

    // Signs and factors tell the story between them.
    std::vector<Finding> multiples;
    std::copy_if(findings.begin(), findings.end(), std::back_inserter(multiples), isMultiple);
    return multiples;
}

void putInOrder(Explanation& explanation) {
    std::vector<Finding>& findings = explanation.findings;
    const auto isAboutTheOneCell = [&](const Finding& finding) {
        return explanation.isOneCell && (isMultiple(finding) || finding.kind == Finding::Kind::Cell);
    };
    std::stable_sort(findings.begin(), findings.end(), [&](const Finding& a, const Finding& b) {
        return std::pair(!isAboutTheOneCell(a), a.kind) < std::pair(!isAboutTheOneCell(b), b.kind);
    });

    // Beside a whole story, that some of its cells are multiples of the right ones is only chance.
    const bool hasWholeStory =
        !explanation.named.list.empty() || anyOf(findings, [](const Finding& finding) { return finding.tellsAll; });
    std::erase_if(findings,
                  [&](const Finding& finding) { return hasWholeStory && isMultiple(finding) && !finding.tellsAll; });
}

void wordCause(Explanation& explanation) {
    const std::vector<Mistake> mistakes = explanation.named.mistakes();
    const std::vector<Finding> leading = leadingFindings(explanation);
    std::vector<std::string> sentences;
    for (const Finding& finding : leading) sentences.push_back(finding.message);
    if (!mistakes.empty()) sentences.push_back(mistakesText(mistakes, !leading.empty()));
    explanation.cause = joined(sentences, " ");

    std::vector<std::string> ids;
    for (const Mistake mistake : mistakes) ids.emplace_back(idOf(mistake));
    explanation.label = leading.empty() ? joined(ids, " + ") : std::string(idOf(leading[0].kind));
    if (!leading.empty() && ids.size() == 1) explanation.label += " or " + ids[0];
}

} // namespace

Explanation explain(const Task& task, const Evidence& evidence) {
    const std::vector<Attempt>& attempts = evidence.attempts;
    for (const Attempt& attempt : attempts) {
        if (task.hasShapeOf(attempt.answer)) continue;
        const Finding shape = shapeFinding(task, attempt.answer);
        return {.findings = {shape}, .cause = shape.message, .label = std::string(idOf(shape.kind))};
    }

    Task suspected = task;
    std::erase_if(suspected.flaws, [&](const Flaw& flaw) {
        return flaw.mistake == Mistake::ElementwiseProduct && !evidence.mayMultiplyElementwise;
    });
    Explanation explanation{.named = diagnose(suspected, attempts),
                            .findings = cellFindings(task, attempts, evidence.dividesWholeNumbers),
                            .isOneCell = wrongCellsOf(task, attempts).size() == 1 && task.answerSize() > 1};
    append(explanation.findings, argumentFindings(task, attempts, evidence.ask));
    if (const auto convention = conventionFinding(task, attempts)) explanation.findings.push_back(*convention);
    putInOrder(explanation);
    wordCause(explanation);

    const bool isRealTry = !allOf(attempts, [&](const Attempt& attempt) { return isNoTry(task, attempt); });
    explanation.isOneSlip = isRealTry && (explanation.isOneCell || explanation.named.list.size() == 1);

    const Attempt& simplest =
        *std::find_if(attempts.begin(), attempts.end(), [&](const Attempt& attempt) { return !task.passes(attempt); });
    explanation.findings.push_back({Finding::Kind::Promise, fmt::format("For {}, {}.", callText(task, simplest.input),
                                                                        brokenPromise(task, simplest).words)});
    return explanation;
}

} // namespace clipspace
