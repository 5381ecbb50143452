#include "lab/checking/student_program.h"

#include "base/text_decoding.h"
#include "base/words.h"
#include "math/number_text.h"

#include <fmt/format.h>

#include <limits>

namespace clipspace {
namespace {

constexpr std::string_view kResultMark = "@result";
constexpr std::string_view kReadyMark = "@ready";
constexpr size_t kMostOutput = kMebibyte;
constexpr size_t kMostOutputKept = 4000;
constexpr double kSecondsBetweenLooks = 0.02;

/// NaN and infinity count, in the spellings of C, C++ and Python.
std::optional<double> replyNumber(const std::string& word) {
    if (const auto number = parseNumber(word)) return number;
    const bool hasSign = isOneOf(word[0], "+-");
    const std::string name = lowerCase(hasSign ? word.substr(1) : word);
    if (name == "nan" || name.starts_with("nan(")) return std::numeric_limits<double>::quiet_NaN();
    if (name != "inf" && name != "infinity") return std::nullopt;
    const double infinity = std::numeric_limits<double>::infinity();
    return word[0] == '-' ? -infinity : infinity;
}

/// The words after "@result".
Reply parseReply(std::string_view text) {
    text = trimmed(text);
    if (text == "todo") return {.status = Status::Todo};
    if (text == "none") return {.status = Status::Pass, .answer = std::nullopt};
    if (text == "error" || text.starts_with("error ") || text.starts_with("error:")) {
        const size_t wordsStart = std::string_view("error ").size();
        Reply reply = Reply::error("It reported an error.");
        if (text.size() > wordsStart) reply.message = printable(trimmed(text.substr(wordsStart)), 400);
        reply.fromHarness = true;
        return reply;
    }

    Numbers numbers;
    for (const std::string& word : split(replacedAll(std::string(text), "\t", " "), ' ')) {
        if (word.empty()) continue;
        const auto number = replyNumber(word);
        if (!number) {
            return Reply::error(
                fmt::format("Its reply cannot be read: {} is not a number. Only the harness may print @result.",
                            inQuotes(printable(word, 40))));
        }
        numbers.push_back(*number);
    }
    return {.status = Status::Pass, .answer = numbers};
}

/// Whether it is what a working harness says. After a stray "@result", the real one may still be on its way.
bool isHarnessReply(const Reply& reply, const Task& task) {
    if (reply.status == Status::Todo || reply.fromHarness) return true;
    if (reply.broke()) return false;
    return !reply.answer || reply.answer->size() == task.answerSize();
}

} // namespace

std::string printable(std::string_view text, size_t most) {
    std::string clean = replacedAll(validUtf8(text.substr(0, most)), "\t", "    ");
    std::erase_if(clean, [](char c) { return isControl(c) && c != '\n'; });
    return text.size() > most ? clean + "…" : clean;
}

void StudentProgram::keepOutput(std::string& kept, std::string_view text) {
    bytesPrinted_ += text.size();
    if (kept.size() <= kMostOutputKept) kept += text.substr(0, kMostOutputKept + 1);
}

std::string StudentProgram::takeOutput() {
    bytesPrinted_ = 0;
    return printable(std::exchange(output_, ""), kMostOutputKept);
}

void StudentProgram::takeErrorStream() {
    std::string& err = process_->err;
    size_t taken = err.size();
    if (!started_ && !process_->end) taken = err.rfind('\n') + 1; // The last line may be half a mark.
    std::string text = err.substr(0, taken);
    err.erase(0, taken);

    const size_t ready = text.find(kReadyMark);
    if (!started_ && ready != std::string::npos) {
        started_ = true;
        const size_t lineEnd = text.find('\n', ready);
        text.erase(ready, lineEnd == std::string::npos ? lineEnd : lineEnd + 1 - ready);
    }
    keepOutput(errors_, text);
}

/// The rest of the first whole line that has the mark. What comes before it is the student's own output.
std::optional<std::string> StudentProgram::takeResult() {
    std::string& out = process_->out;
    if (process_->end && !out.empty()) out += '\n';

    const size_t mark = out.find(kResultMark);
    const size_t lastLine = out.rfind('\n') + 1; // It is left, since it may be half a mark.
    const size_t ownOutput = mark != std::string::npos ? mark : lastLine;
    keepOutput(output_, std::string_view(out).substr(0, ownOutput));
    out.erase(0, ownOutput);

    const size_t lineEnd = out.find('\n');
    if (mark == std::string::npos || lineEnd == std::string::npos) return std::nullopt;
    std::string result = out.substr(kResultMark.size(), lineEnd - kResultMark.size());
    out.erase(0, lineEnd + 1);
    return result;
}

/// The protocol has no greeting, so a program that has not said "@ready" gets time to start on top of the limit.
double StudentProgram::startingAllowance() const {
    if (secondsToStart_) return 1 + 2 * *secondsToStart_;
    const bool hangsAtEveryStart = silentStarts_ >= 2;
    return hangsAtEveryStart ? 1 : 6;
}

Reply StudentProgram::awaitReply() {
    const double asked = process_->secondsSinceStart();
    double deadline = asked + timeLimit_;
    if (!started_) deadline += startingAllowance();

    while (true) {
        const bool wasStarted = started_;
        const std::optional<std::string> result = takeResult();
        if (result) process_->wait(0); // What it wrote to standard error before its reply may not have been read yet.
        takeErrorStream();
        if (result) started_ = true;
        const double now = process_->secondsSinceStart();
        if (started_ && !wasStarted) {
            secondsToStart_ = now - asked;
            deadline = now + timeLimit_;
        }

        if (bytesPrinted_ + process_->out.size() + process_->err.size() > kMostOutput) {
            return Reply::error("It printed more than 1 MiB. Is there a print inside a loop?");
        }
        if (result) return parseReply(*result);
        if (process_->end) return Reply::error("The program " + process_->end->words + ".");
        if (now > deadline) break;
        progress_.checkCancelled();
        process_->wait(kSecondsBetweenLooks);
    }

    if (!started_) ++silentStarts_;
    return {.status = Status::Timeout,
            .message = fmt::format("There was no answer within {} s. Is there an endless loop, or a wait for input?",
                                   shortText(timeLimit_))};
}

Reply StudentProgram::exchange(const std::string& request) {
    process_->send(request);
    Reply reply = awaitReply();
    keepOutput(errors_, std::exchange(process_->err, ""));
    if (output_.size() <= kMostOutputKept) output_ += errors_;
    errors_.clear();
    return reply;
}

Reply StudentProgram::ask(const Task& task, const Numbers& input) {
    std::string request(task.id);
    for (const double number : input) request += " " + exactText(number);

    const bool wasRunning = process_ != nullptr;
    if (!wasRunning) {
        process_ = processes_.start(command_, folder_);
        started_ = false;
    }
    Reply reply = exchange(request + "\n");
    const bool endedPolitely = reply.broke() && process_->end && process_->end->succeeded;

    // A late reply must not answer the next request, so a program that is out of step is started again.
    const size_t extraResult = process_->out.find(kResultMark);
    if (!isHarnessReply(reply, task) || extraResult != std::string::npos) {
        keepOutput(output_, process_->out.substr(0, extraResult));
        process_.reset();
    }
    if (endedPolitely && wasRunning) return ask(task, input); // A harness may answer once and end.
    return reply;
}

} // namespace clipspace
