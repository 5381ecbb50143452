// Tries a task's promises on one answer, and keeps the one to tell of.
#pragma once

#include "lab/findings/promise.h"

#include <functional>
#include <string>

namespace clipspace {

class PromiseTrial {
public:
    /// Is given the two values as text, with enough digits to differ.
    using Describe = std::function<Promise(const std::string& got, const std::string& due)>;

    PromiseTrial(const Task& tried, const Attempt& attempt)
        : task(tried), input(tried.plainInput(attempt.input)), given(tried.transposedIfRows(attempt.answer)),
          right(tried.transposedIfRows(tried.rightAnswerFor(attempt))) {}

    /// The first promise that is plainly broken is kept, or else the one that is broken most. So try the most telling
    /// ones first.
    void expect(const Numbers& got, const Numbers& due, const Describe& describe);

    /// That the given 4×4 gives the point the w that the right one does. `name` is as in "the eye".
    void expectW(const std::string& name, const Vec3& point);

    /// For an affine task: that the point keeps its w, and lands where it should.
    void expectLanding(const std::string& name, const Vec3& point);

    /// That the two directions are at right angles. `words` completes "… 80° apart".
    void expectSquare(const std::string& words, const std::string& firstName, const Vec3& first,
                      const std::string& secondName, const Vec3& second);

    Mat4 givenMatrix() const { return matrixAt(*given, 0, static_cast<int>(task.rows)); }
    Mat4 rightMatrix() const { return matrixAt(*right, 0, static_cast<int>(task.rows)); }
    const Promise& broken() const { return broken_; }

    const Task& task;

    // For column vectors and in degrees, whatever the course's rules.
    const Numbers input;
    const Answer given;
    const Answer right;

private:
    Promise broken_;
    double breach_ = -1;
};

/// "2.5" or "(1, 2, 3)", to a few decimals.
std::string valuesText(const Numbers& values, int decimals = 3);

// Each task's promises.
void tryAffinePromises(PromiseTrial& trial);
void tryTurnPromises(PromiseTrial& trial);
void tryViewPromises(PromiseTrial& trial);
void tryNormalPromises(PromiseTrial& trial);
void tryProjectionPromises(PromiseTrial& trial);
void tryViewportPromises(PromiseTrial& trial);
void tryProductPromises(PromiseTrial& trial);
void tryNumberPromises(PromiseTrial& trial);
void tryClippingPromises(PromiseTrial& trial);

} // namespace clipspace
