#pragma once

// The lab's tasks. Each has one function, which is right when given no flaws, and makes the ones that it is given.

#include "lab/tasks/flaws.h"
#include "lab/tasks/numbers.h"

#include <cstdint>
#include <random>

namespace clipspace {

/// Random eighths, which a float holds exactly. A seed gives the same ones on every system.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}
    double between(double low, double high) {
        const auto choices = static_cast<std::uint64_t>(8 * (high - low) + 1);
        return low + static_cast<double>(engine_() % choices) / 8;
    }
    double eitherSign(double low, double high) {
        const double size = between(low, high);
        return engine_() % 2 == 0 ? size : -size;
    }
    Numbers several(size_t count, double low, double high) {
        Numbers numbers;
        while (numbers.size() < count) numbers.push_back(eitherSign(low, high));
        return numbers;
    }

private:
    std::mt19937_64 engine_;
};

struct Task {
    struct Argument {
        std::string_view name;
        size_t count = 1; ///< How many numbers it is.
    };

    std::string_view id;
    std::vector<Argument> arguments;
    size_t rows = 4; ///< Of its answer.
    size_t columns = 4;
    Answer (*compute)(const Numbers& input, const Flaws& flaws) = nullptr;
    std::vector<Flaw> flaws;         ///< Where two explain the same answers, the earlier is named.
    std::vector<Numbers> easyInputs; ///< Simplest first.
    Numbers (*randomInput)(Dice&) = nullptr;

    size_t inputSize() const;
    size_t answerSize() const { return rows * columns; }
    Answer expected(const Numbers& input) const { return compute(input, {}); }
    /// Those that its flaws make, each once.
    std::vector<Mistake> mistakes() const;
};

inline constexpr std::string_view kShaderTask = "vertex_shader";

/// In teaching order.
const std::vector<Task>& allTasks();
std::vector<std::string> taskIds();
/// Null if there is none.
const Task* findTask(std::string_view id);

/// The easy inputs, then random ones: tilted, off-centre and not square, so that no mistake can hide.
std::vector<Numbers> inputsOf(const Task& task, std::uint64_t seed);

/// "look_at(eye = (1, 2, 3), …)"
std::string callText(const Task& task, const Numbers& input);

// The table's parts.
std::vector<Task> modelTasks();
std::vector<Task> cameraTasks();
std::vector<Task> pipelineTasks();

} // namespace clipspace
