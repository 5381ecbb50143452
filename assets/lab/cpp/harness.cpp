// Carries clipspace's questions to transforms.cpp, and the answers back. You need not read or change it.

#if !__has_include(<glm/glm.hpp>)
#error "GLM is not installed. On Debian or Ubuntu: sudo apt install libglm-dev. On macOS: brew install glm."
#endif

#include <exception>
#include <iostream>
#include <limits>
#include <sstream>
#include <string>
#include <vector>

// Last, so that a slip in it cannot raise errors inside the standard headers. A main() in it gets another name.
#define main(...)                                                                                                      \
    unused_main();                                                                                                     \
    auto students_own_main(__VA_ARGS__)
#include "transforms.cpp"
#undef main

namespace harness {

/// So that a cell which a task never sets shows as NaN, and is not right or wrong by luck.
void fillStackWithNan() {
    [[maybe_unused]] volatile float cells[8192];
    for (volatile float& cell : cells) cell = std::numeric_limits<float>::quiet_NaN();
}

struct Request {
    std::string task;
    std::vector<float> n;

    bool is(const char* name) const {
        if (task != name) return false;
        fillStackWithNan();
        return true;
    }
    glm::vec2 vec2(int at) const { return {n.at(at), n.at(at + 1)}; }
    glm::vec3 vec3(int at) const { return {n.at(at), n.at(at + 1), n.at(at + 2)}; }
    glm::vec4 vec4(int at) const { return {vec3(at), n.at(at + 3)}; }
    glm::mat4 mat4(int at) const {
        return glm::transpose(glm::mat4(vec4(at), vec4(at + 4), vec4(at + 8), vec4(at + 12)));
    }
};

std::string text(double number) {
    std::ostringstream out;
    out.precision(9);
    out << ' ' << number;
    return out.str();
}

template <typename Cell>
std::string text(const std::vector<Cell>& list) {
    std::string cells;
    for (const Cell& cell : list) cells += text(cell);
    return cells;
}

template <glm::length_t Size, typename Cell>
std::string text(const glm::vec<Size, Cell>& vector) {
    return text(std::vector<Cell>(&vector[0], &vector[0] + Size));
}

template <glm::length_t Size, typename Cell>
std::string text(const glm::mat<Size, Size, Cell>& matrix) {
    std::string rows;
    for (int row = 0; row < Size; ++row) rows += text(glm::transpose(matrix)[row]);
    return rows;
}

std::string answer([[maybe_unused]] const Request& r) {
    // @task translate
    if (r.is("translate")) return text(::translate(r.n[0], r.n[1], r.n[2]));
    // @task scale
    if (r.is("scale")) return text(::scale(r.n[0], r.n[1], r.n[2]));
    // @task rotate_x
    if (r.is("rotate_x")) return text(::rotate_x(r.n[0]));
    // @task rotate_y
    if (r.is("rotate_y")) return text(::rotate_y(r.n[0]));
    // @task rotate_z
    if (r.is("rotate_z")) return text(::rotate_z(r.n[0]));
    // @task rotate_axis
    if (r.is("rotate_axis")) return text(::rotate_axis(r.n[0], r.vec3(1)));
    // @task model
    if (r.is("model")) return text(::model(r.vec3(0), r.n[3], r.vec3(4)));
    // @task look_at
    if (r.is("look_at")) return text(::look_at(r.vec3(0), r.vec3(3), r.vec3(6)));
    // @task ortho
    if (r.is("ortho")) return text(::ortho(r.n[0], r.n[1], r.n[2], r.n[3], r.n[4], r.n[5]));
    // @task frustum
    if (r.is("frustum")) return text(::frustum(r.n[0], r.n[1], r.n[2], r.n[3], r.n[4], r.n[5]));
    // @task perspective
    if (r.is("perspective")) return text(::perspective(r.n[0], r.n[1], r.n[2], r.n[3]));
    // @task mvp
    if (r.is("mvp")) return text(::mvp(r.mat4(0), r.mat4(16), r.mat4(32)));
    // @task normal_matrix
    if (r.is("normal_matrix")) return text(::normal_matrix(r.mat4(0)));
    // @task divide
    if (r.is("divide")) return text(::divide(r.vec4(0)));
    // @task viewport
    if (r.is("viewport")) return text(::viewport(r.n[0], r.n[1], r.n[2], r.n[3]));
    // @task clip_segment
    if (r.is("clip_segment")) {
        glm::vec4 a = r.vec4(0);
        glm::vec4 b = r.vec4(4);
        return ::clip_segment(a, b) ? text(a) + text(b) : " none";
    }
    // @all
#if __has_include("own_tasks.inc")
#include "own_tasks.inc"
#endif
    return " todo";
}

std::string reply(const std::string& line) {
    Request request;
    std::istringstream words(line);
    words >> request.task;
    for (double number = 0; words >> number;) request.n.push_back(static_cast<float>(number));
    try {
        return answer(request);
    } catch (const std::exception& error) {
        const std::string what = error.what();
        return " error It threw an exception: " + what.substr(0, what.find('\n'));
    } catch (const Todo&) {
        return " todo";
    } catch (...) {
        return " error It threw something that is not an exception.";
    }
}

} // namespace harness

int main() {
    std::cout << std::unitbuf; // So that what you print is seen even if the program then crashes.
    std::cerr << "@ready\n";
    for (std::string line; std::getline(std::cin, line);) std::cout << "@result" + harness::reply(line) + "\n";
}
