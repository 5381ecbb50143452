#include "lab/checking/student_program.h"

#include "base/text_decoding.h"
#include "base/words.h"
#include "math/number_text.h"

#include <fmt/core.h>

#include <utility>

namespace clipspace {

namespace {

constexpr std::string_view kResultMark = "@result", kReadyMark = "@ready";
constexpr size_t kMostOutput = 1U << 20U, kMostOutputKept = 4000;

std::optional<double> replyNumber(const std::string& word) {
    if (const auto number = parseNumber(word)) return number;
    const std::string name = lowerCase(word.substr(word[0] == '-' || word[0] == '+'));
    if (name == "nan" || name.starts_with("nan(")) return std::numeric_limits<double>::quiet_NaN();
    if (name == "inf" || name == "infinity") return std::numeric_limits<double>::infinity() * (word[0] == '-' ? -1 : 1);
    return std::nullopt;
}

/// The words after "@result".
Reply parseReply(std::string_view text) {
    text = trimmed(text);
    if (text == "todo") return {Status::Todo};
    if (text == "none") return {};
    if (text == "error" || text.starts_with("error ") || text.starts_with("error:"))
        return {Status::Error,
                {},
                text.size() > 6 ? printable(trimmed(text.substr(6)), 400) : "It reported an error.",
                true};
    Numbers numbers;
    for (const std::string& word : split(replacedAll(std::string(text), "\t", " "), ' ')) {
        if (word.empty()) continue;
        const auto number = replyNumber(word);
        if (!number)
            return {Status::Error,
                    {},
                    fmt::format("Its reply cannot be read: {} is not a number. Only the harness may print @result.",
                                inQuotes(printable(word, 40)))};
        numbers.push_back(*number);
    }
    return {Status::Pass, numbers};
}

} // namespace

std::string printable(std::string_view text, size_t most) {
    std::string clean = replacedAll(validUtf8(text.substr(0, most)), "\t", "    ");
    std::erase_if(clean, [](char c) { return (static_cast<unsigned char>(c) < 32 && c != '\n') || c == 127; });
    return text.size() > most ? clean + "…" : clean;
}

void StudentProgram::keepOutput(std::string_view text) {
    printed_ += text.size();
    if (output_.size() <= kMostOutputKept) output_ += text.substr(0, kMostOutputKept + 1);
}

std::string StudentProgram::takeOutput() {
    printed_ = 0;
    return printable(std::exchange(output_, ""), kMostOutputKept);
}

std::optional<std::string> StudentProgram::takeResult() {
    std::string &out = child_->out, &err = child_->err;
    if (const size_t ready = started_ ? std::string::npos : err.find(kReadyMark); ready != std::string::npos) {
        started_ = true;
        err.erase(ready, err.find_first_not_of("\r\n", ready + kReadyMark.size()) - ready);
    }
    keepOutput(std::exchange(err, ""));

    if (child_->end && !out.empty()) out += '\n';
    const size_t mark = out.find(kResultMark), end = out.find('\n', mark);
    const size_t theirs = mark != std::string::npos ? mark : out.rfind('\n') + 1; // A last line may be half a mark.
    keepOutput(std::string_view(out).substr(0, theirs));
    if (mark == std::string::npos || end == std::string::npos) {
        out.erase(0, theirs);
        return std::nullopt;
    }
    std::string result = out.substr(mark + kResultMark.size(), end - mark - kResultMark.size());
    out.erase(0, end + 1);
    return result;
}

/// The protocol has no greeting, so a program that has not said "@ready" gets time to start on top of the limit.
double StudentProgram::startingAllowance() const {
    return secondsToStart_ ? 1 + 2 * *secondsToStart_ : silentStarts_ < 2 ? 6 : 1;
}

Reply StudentProgram::exchange(const std::string& request) {
    const double asked = secondsNow();
    double deadline = asked + timeLimit_ + (started_ ? 0 : startingAllowance());
    child_->send(request);
    for (;;) {
        const bool wasStarted = started_;
        const auto result = takeResult();
        started_ |= result.has_value();
        if (started_ && !wasStarted) {
            secondsToStart_ = secondsNow() - asked;
            deadline = secondsNow() + timeLimit_;
        }
        if (printed_ + child_->out.size() > kMostOutput)
            return {Status::Error, {}, "It printed more than 1 MiB. Is there a print inside a loop?"};
        if (result) return parseReply(*result);
        if (child_->end) return {Status::Error, {}, "The program " + child_->end->words + "."};
        if (secondsNow() > deadline) break;
        progress_.checkCancelled();
        child_->wait(0.02);
    }
    silentStarts_ += !started_;
    return {Status::Timeout,
            {},
            fmt::format("There was no answer within {} s. Is there an endless loop, or a wait for input?",
                        shortText(timeLimit_))};
}

Reply StudentProgram::ask(const Task& task, const Numbers& input) {
    std::string request(task.id);
    for (const double number : input) request += " " + exactText(number);

    const bool fresh = !child_;
    if (fresh) {
        child_.emplace(command_, folder_);
        started_ = false;
    }
    Reply reply = exchange(request + "\n");
    const bool failed = reply.status == Status::Error || reply.status == Status::Timeout;
    const bool leftPolitely = failed && child_->end && child_->end->succeeded;
    // After a stray "@result", the real one may be on its way, and must not answer the next request.
    const bool inStep = reply.status == Status::Todo || reply.fromHarness ||
                        (!failed && (!reply.answer || reply.answer->size() == task.answerSize()));
    if (!inStep || child_->out.find(kResultMark) != std::string::npos) {
        keepOutput(child_->out.substr(0, child_->out.find(kResultMark)));
        child_.reset();
    }
    return leftPolitely && !fresh ? ask(task, input) : reply; // A harness may answer once and end.
}

} // namespace clipspace
