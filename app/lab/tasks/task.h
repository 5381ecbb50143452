// The lab's tasks. Each has one formula, which is right when given no flaws, and makes the ones that it is given.
#pragma once

#include "lab/tasks/dice.h"
#include "lab/tasks/flaws.h"
#include "lab/tasks/rules.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

/// A task that an instructor has added. Their own solution says what is right.
struct OwnTask {
    struct Range {
        double low = 0;
        double high = 0;
        double step = 1;
    };

    std::string text;
    std::vector<Range> ranges;         ///< One for each number of the input.
    std::vector<Attempt> answers = {}; ///< Worked out beforehand. They are the only inputs that it is checked on.
};

/// The formula works on column vectors and in degrees. The methods take and give numbers as the course's rules have
/// them, which is as a student's program does.
struct Task {
    struct Argument {
        enum class Kind { Plain, Angle, ClipPoint };

        std::string name;
        size_t count = 1; ///< How many numbers it is.
        Kind kind = Kind::Plain;
    };

    std::string id;
    std::vector<Argument> arguments;
    size_t rows = 4; ///< Of its answer.
    size_t columns = 4;
    Answer (*formula)(const Numbers& input, Convention convention, const Flaws& flaws) = nullptr;
    std::vector<Flaw> flaws = {};         ///< Where two explain the same answers, the earlier is named.
    std::vector<Numbers> easyInputs = {}; ///< Simplest first.
    size_t workedInput = 0;               ///< The easy input that the handout works out.
    Numbers (*randomInput)(Dice&) = nullptr;

    /// Where more than one answer is right: the one of them that `given` comes nearest to.
    Numbers (*nearestRight)(const Numbers& right, const Numbers& given, const Rules& rules) = nullptr;

    Rules rules = {};
    std::optional<OwnTask> own = {}; ///< It has no formula.

    size_t inputSize() const;
    size_t answerSize() const { return rows * columns; }
    bool returnsMatrix() const { return rows > 1 && rows == columns; }

    /// Whether the answer has the right count of numbers, or is a "none" that may be right.
    bool hasShapeOf(const Answer& answer) const;

    Answer compute(const Numbers& input, const Flaws& made) const;
    Answer expected(const Numbers& input) const { return compute(input, {}); }

    /// The right answer to compare this one with.
    Answer rightAnswerFor(const Attempt& attempt) const;

    bool passes(const Attempt& attempt) const { return rules.accepts(attempt.answer, rightAnswerFor(attempt)); }

    // Between the course's numbers and the formula's.
    Numbers plainInput(Numbers input) const;
    Numbers courseInput(Numbers plain) const;
    Answer transposedIfRows(Answer answer) const;

    /// Those that its flaws make, each once.
    std::vector<Mistake> mistakes() const;
};

inline constexpr std::string_view kShaderTask = "vertex_shader";
inline constexpr std::string_view kClipTask = "clip_segment";

/// The built-in ones, in teaching order and under OpenGL's rules.
const std::vector<Task>& allTasks();

std::vector<std::string> taskIds();

/// Null if there is none.
const Task* findTask(std::string_view id);

/// The same task in a course with these rules.
Task underRules(Task task, const Rules& rules);

/// The easy inputs, then random ones: tilted, off-centre and not square, so that no mistake can hide.
std::vector<Numbers> inputsOf(const Task& task, std::uint64_t seed);

/// "look_at(eye = (1, 2, 3), …)"
std::string callText(const Task& task, const Numbers& input);

// The table's parts.
std::vector<Task> modelTasks();
std::vector<Task> cameraTasks();
std::vector<Task> pipelineTasks();
Task vertexShaderTask();

} // namespace clipspace
