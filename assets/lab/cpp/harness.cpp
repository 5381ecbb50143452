// Carries clipspace's questions to transforms.cpp, and the answers back. You need not read or change it.

#if !__has_include(<glm/glm.hpp>)
#error "GLM is not installed. On Debian or Ubuntu: sudo apt install libglm-dev. On macOS: brew install glm."
#endif

#include <exception>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

// Last, so that a slip in it cannot raise errors inside the standard headers.
#include "transforms.cpp"

namespace harness {

struct Request {
    std::string task;
    std::vector<float> n;

    glm::vec3 vec3(int at) const { return {n.at(at), n.at(at + 1), n.at(at + 2)}; }
    glm::vec4 vec4(int at) const { return {vec3(at), n.at(at + 3)}; }
    glm::mat4 mat4(int at) const {
        return glm::transpose(glm::mat4(vec4(at), vec4(at + 4), vec4(at + 8), vec4(at + 12)));
    }
};

template <glm::length_t Size, typename Cell>
std::string text(const glm::vec<Size, Cell>& vector) {
    std::ostringstream out;
    out.precision(9);
    for (int i = 0; i < Size; ++i) out << ' ' << vector[i];
    return out.str();
}

template <glm::length_t Size, typename Cell>
std::string text(const glm::mat<Size, Size, Cell>& matrix) {
    std::string rows;
    for (int row = 0; row < Size; ++row) rows += text(glm::transpose(matrix)[row]);
    return rows;
}

std::string answer([[maybe_unused]] const Request& r) {
    // @task translate
    if (r.task == "translate") return text(::translate(r.n[0], r.n[1], r.n[2]));
    // @task scale
    if (r.task == "scale") return text(::scale(r.n[0], r.n[1], r.n[2]));
    // @task rotate_x
    if (r.task == "rotate_x") return text(::rotate_x(r.n[0]));
    // @task rotate_y
    if (r.task == "rotate_y") return text(::rotate_y(r.n[0]));
    // @task rotate_z
    if (r.task == "rotate_z") return text(::rotate_z(r.n[0]));
    // @task rotate_axis
    if (r.task == "rotate_axis") return text(::rotate_axis(r.n[0], r.vec3(1)));
    // @task model
    if (r.task == "model") return text(::model(r.vec3(0), r.n[3], r.vec3(4)));
    // @task look_at
    if (r.task == "look_at") return text(::look_at(r.vec3(0), r.vec3(3), r.vec3(6)));
    // @task ortho
    if (r.task == "ortho") return text(::ortho(r.n[0], r.n[1], r.n[2], r.n[3], r.n[4], r.n[5]));
    // @task frustum
    if (r.task == "frustum") return text(::frustum(r.n[0], r.n[1], r.n[2], r.n[3], r.n[4], r.n[5]));
    // @task perspective
    if (r.task == "perspective") return text(::perspective(r.n[0], r.n[1], r.n[2], r.n[3]));
    // @task mvp
    if (r.task == "mvp") return text(::mvp(r.mat4(0), r.mat4(16), r.mat4(32)));
    // @task normal_matrix
    if (r.task == "normal_matrix") return text(::normal_matrix(r.mat4(0)));
    // @task divide
    if (r.task == "divide") return text(::divide(r.vec4(0)));
    // @task viewport
    if (r.task == "viewport") return text(::viewport(r.n[0], r.n[1], r.n[2], r.n[3]));
    // @task clip_segment
    if (r.task == "clip_segment") {
        glm::vec4 a = r.vec4(0);
        glm::vec4 b = r.vec4(4);
        return ::clip_segment(a, b) ? text(a) + text(b) : " none";
    }
    // @all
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
