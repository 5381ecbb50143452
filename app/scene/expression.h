// Arithmetic over a scene's parameters. Trigonometry is in degrees.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace mu {
class Parser;
}

namespace clipspace {

/// Larger numbers are refused, so that no product along the pipeline can overflow.
inline constexpr double kLargestNumber = 1e30;

struct Evaluation {
    double value = 0;
    std::string error = {};  ///< A sentence, or empty.
    bool unreadable = false; ///< The text itself is wrong, whatever the parameters hold.
};

class Evaluator {
public:
    explicit Evaluator(std::map<std::string, double> variables);
    ~Evaluator();
    Evaluator(const Evaluator&) = delete;
    Evaluator& operator=(const Evaluator&) = delete;

    const Evaluation& evaluate(const std::string& expression);

private:
    Evaluation compute(const std::string& expression);
    mu::Parser& parser();
    std::string unknownNameError(const std::string& expression) const;

    std::map<std::string, double> variables_;
    std::map<std::string, Evaluation> known_;
    std::unique_ptr<mu::Parser> parser_; // Made on first use: most scenes hold only literals.
};

/// The names in an expression: parameters, functions and constants alike.
std::vector<std::string> namesIn(std::string_view expression);
bool usesName(std::string_view expression, std::string_view name);
std::string withNameReplaced(std::string_view expression, std::string_view from, std::string_view to);

/// Why a parameter cannot be called this, or empty if it can.
std::string parameterNameError(std::string_view name);

} // namespace clipspace
