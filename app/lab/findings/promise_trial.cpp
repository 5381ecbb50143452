#include "lab/findings/promise_trial.h"

#include "base/words.h"
#include "math/number_text.h"

#include <fmt/format.h>

#include <limits>

namespace clipspace {
namespace {

double breachBetween(const Numbers& got, const Numbers& due) {
    if (!allFinite(got)) return std::numeric_limits<double>::infinity();
    double breach = 0;
    for (size_t i = 0; i < got.size(); ++i) {
        breach = std::max(breach, std::abs(got[i] - due[i]) / std::max(1.0, std::abs(due[i])));
    }
    return breach;
}

} // namespace

std::string valuesText(const Numbers& values, int decimals) {
    std::vector<std::string> texts;
    for (const double value : values) {
        texts.push_back(std::isnan(value) ? "NaN" : shortText(roundedTo(value, decimals), decimals + 5));
    }
    return texts.size() == 1 ? texts[0] : "(" + joined(texts, ", ") + ")";
}

void PromiseTrial::expect(const Numbers& got, const Numbers& due, const Describe& describe) {
    const double plainBreach = 10 * task.rules.tolerance;
    const double breach = breachBetween(got, due);
    if (breach_ > plainBreach || breach <= breach_) return;

    constexpr int kMostDecimals = 15;
    int decimals = 3;
    while (decimals < kMostDecimals && valuesText(got, decimals) == valuesText(due, decimals)) ++decimals;
    broken_ = describe(valuesText(got, decimals), valuesText(due, decimals));
    breach_ = breach;
}

void PromiseTrial::expectW(const std::string& name, const Vec3& point) {
    const double got = (givenMatrix() * asPoint(point)).w;
    const double due = (rightMatrix() * asPoint(point)).w;
    expect({got}, {due}, [&](const std::string& gotText, const std::string& dueText) {
        return Promise{fmt::format("{} {} comes out with w = {}, and w should be {}", name,
                                   valuesText(numbersOf(point)), gotText, dueText),
                       rulerDiagram("w", {got, due, gotText, dueText})};
    });
}

void PromiseTrial::expectLanding(const std::string& name, const Vec3& point) {
    expectW(name, point);
    const Vec3 got(givenMatrix() * asPoint(point));
    const Vec3 due(rightMatrix() * asPoint(point));
    expect(numbersOf(got), numbersOf(due), [&](const std::string& gotText, const std::string& dueText) {
        return Promise{
            fmt::format("{} {} lands at {}, and belongs at {}", name, valuesText(numbersOf(point)), gotText, dueText),
            pointDiagram({got, due, gotText, dueText}, task.rules.convention)};
    });
}

void PromiseTrial::expectSquare(const std::string& words, const std::string& firstName, const Vec3& first,
                                const std::string& secondName, const Vec3& second) {
    const double angle = glm::degrees(std::atan2(glm::length(glm::cross(first, second)), glm::dot(first, second)));
    expect({angle}, {90}, [&](const std::string& gotText, const std::string& dueText) {
        return Promise{fmt::format("{} {}° apart, where a right angle is due", words, gotText),
                       angleDiagram(firstName, secondName, {angle, 90, gotText, dueText})};
    });
}

} // namespace clipspace
