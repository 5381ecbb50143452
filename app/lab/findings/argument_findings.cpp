#include "lab/findings/argument_findings.h"

#include "base/words.h"

#include <fmt/format.h>

#include <functional>
#include <numbers>
#include <span>

namespace clipspace {
namespace {

using InputChange = std::function<void(Numbers& input)>;

/// A way in which code may scale an argument before it uses it.
struct Scaling {
    double factor;
    std::string_view words;
    bool isForAngles = false;
};

constexpr double kDegreesInRadian = 180 / std::numbers::pi;
constexpr std::array<Scaling, 6> kScalings{{
    {-1, "negated"},
    {2, "doubled"},
    {0.5, "halved"},
    {kDegreesInRadian * kDegreesInRadian, "converted the wrong way, by 180/π in place of π/180", true},
    {kDegreesInRadian, "180/π times too large, as when degrees are used as radians", true},
    {1 / kDegreesInRadian, "180/π times too small, as when an angle that is in radians already is converted", true},
}};

std::string namesOf(const std::vector<ArgumentPart>& parts) {
    std::vector<std::string> names;
    for (const ArgumentPart& part : parts) names.push_back(part.name);
    return listed(names);
}

class Questioner {
public:
    Questioner(const Task& task, const std::vector<Attempt>& attempts, const AskAgain& ask)
        : task_(task), attempts_(attempts), ask_(ask), parts_(partsOfArguments(task)) {}

    std::optional<Finding> swapped() const {
        for (const std::vector<ArgumentPart>& pair : pairsAlike()) {
            const auto swap = [&](Numbers& input) {
                std::swap_ranges(&input[pair[0].first], &input[pair[0].first] + pair[0].count, &input[pair[1].first]);
            };
            if (!isRightAfter(swap)) continue;
            return Finding{Finding::Kind::ArgumentsSwapped,
                           fmt::format("It exchanges {}: passed the other way round, they give the right answers.",
                                       namesOf(pair))};
        }
        return std::nullopt;
    }

    /// Two that belong together, as near and far do, often get the same treatment.
    std::optional<Finding> scaled() const {
        std::vector<std::vector<ArgumentPart>> groups;
        for (const ArgumentPart& part : parts_) groups.push_back({part});
        append(groups, pairsAlike());

        for (const std::vector<ArgumentPart>& group : groups) {
            for (const Scaling& scaling : kScalings) {
                if (scaling.isForAngles && !mayBeAngle(group)) continue;
                const auto undo = [&](Numbers& input) {
                    for (const ArgumentPart& part : group) {
                        for (double& number : std::span(input).subspan(part.first, part.count)) {
                            number /= scaling.factor;
                        }
                    }
                };
                if (!isRightAfter(undo)) continue;
                return Finding{Finding::Kind::ArgumentScaled,
                               fmt::format("It takes {} {}. With that undone beforehand, it gives the right answers.",
                                           namesOf(group), scaling.words)};
            }
        }
        return std::nullopt;
    }

    std::optional<Finding> ignored() const {
        std::vector<ArgumentPart> unused;
        for (const ArgumentPart& part : parts_) {
            const bool isSaidAlready = anyOf(unused, [&](const ArgumentPart& other) {
                return !other.isCoordinate && other.argument == part.argument;
            });
            if (!isSaidAlready && matters(part) && isIgnored(part)) unused.push_back(part);
        }
        if (unused.empty()) return std::nullopt;
        return Finding{Finding::Kind::ArgumentIgnored,
                       fmt::format("Changing {} makes no difference to its answers.", namesOf(unused))};
    }

private:
    /// Two arguments of one size, or two coordinates of one vector.
    std::vector<std::vector<ArgumentPart>> pairsAlike() const {
        std::vector<std::vector<ArgumentPart>> pairs;
        for (size_t i = 0; i < parts_.size(); ++i) {
            for (size_t j = i + 1; j < parts_.size(); ++j) {
                const ArgumentPart& a = parts_[i];
                const ArgumentPart& b = parts_[j];
                if (b.isCoordinate ? a.isCoordinate && a.argument == b.argument : a.count == b.count) {
                    pairs.push_back({a, b});
                }
            }
        }
        return pairs;
    }

    bool mayBeAngle(const std::vector<ArgumentPart>& group) const {
        if (group.size() > 1 || group[0].count > 1) return false;
        return task_.own || task_.arguments[group[0].argument].kind == Task::Argument::Kind::Angle;
    }

    /// Whether every right answer comes back when its input is changed so. The last inputs are the least kind, and
    /// most guesses end at the first question.
    bool isRightAfter(const InputChange& change) const {
        return std::all_of(attempts_.rbegin(), attempts_.rend(), [&](const Attempt& attempt) {
            Numbers input = attempt.input;
            change(input);
            const std::optional<Answer> answer = ask_(input);
            return answer && task_.passes({attempt.input, *answer});
        });
    }

    /// The attempt's input, with this part of the one before it.
    Numbers withOtherPart(size_t attempt, const ArgumentPart& part) const {
        Numbers input = attempts_[attempt].input;
        const Numbers& other = attempts_[(attempt + attempts_.size() - 1) % attempts_.size()].input;
        std::copy_n(&other[part.first], part.count, &input[part.first]);
        return input;
    }

    /// Whether the right answer depends on it. Of an instructor's task, that has to be assumed.
    bool matters(const ArgumentPart& part) const {
        for (size_t i = 0; i < attempts_.size(); ++i) {
            const Numbers changed = withOtherPart(i, part);
            if (changed == attempts_[i].input) continue;
            if (task_.own || !task_.rules.accepts(task_.expected(changed), task_.expected(attempts_[i].input))) {
                return true;
            }
        }
        return false;
    }

    /// Not to the last digit, since "no difference" has to be true.
    bool isIgnored(const ArgumentPart& part) const {
        constexpr Rules kAlmostExact{.tolerance = 1e-6};
        for (size_t i = attempts_.size(); i-- > 0;) {
            const std::optional<Answer> answer = ask_(withOtherPart(i, part));
            if (!answer || !kAlmostExact.accepts(*answer, attempts_[i].answer)) return false;
        }
        return true;
    }

    const Task& task_;
    const std::vector<Attempt>& attempts_;
    const AskAgain& ask_;
    std::vector<ArgumentPart> parts_;
};

} // namespace

std::vector<ArgumentPart> partsOfArguments(const Task& task) {
    std::vector<ArgumentPart> parts;
    std::vector<ArgumentPart> coordinates;
    size_t first = 0;
    for (size_t i = 0; i < task.arguments.size(); ++i) {
        const Task::Argument& argument = task.arguments[i];
        parts.push_back({argument.name, first, argument.count, i});
        const bool isVector = argument.count > 1 && argument.count <= 4;
        for (size_t axis = 0; isVector && axis < argument.count; ++axis) {
            coordinates.push_back({argument.name + "." + axisName(static_cast<int>(axis)), first + axis, 1, i, true});
        }
        first += argument.count;
    }
    append(parts, coordinates);
    return parts;
}

std::vector<Finding> argumentFindings(const Task& task, const std::vector<Attempt>& attempts, const AskAgain& ask) {
    const Questioner questioner(task, attempts, ask);
    std::vector<Finding> findings;
    for (const std::optional<Finding>& finding : {questioner.swapped(), questioner.scaled(), questioner.ignored()}) {
        if (finding) findings.push_back(*finding);
    }
    return findings;
}

} // namespace clipspace
