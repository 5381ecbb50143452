// Your transforms. handout.html explains each one, under the same name.
//
// Check them with `clipspace lab check .`, and see them with `clipspace lab open .`.
// Matrices act on column vectors, and angles are degrees. GLM indexes m[column][row], and its constructors take
// columns. Use its types, and functions such as cross, normalize and inverse, but none of its ready-made transforms.

#include <glm/glm.hpp>

#include <algorithm>
#include <cmath>
#include <iostream>

struct Todo {}; // Thrown by a task that is not written yet.
// @task translate

/// The matrix that moves a point by (x, y, z).
glm::mat4 translate(float x, float y, float z) {
    // @solution
    glm::mat4 m(1);
    m[3] = {x, y, z, 1};
    return m;
    // @end
}
// @task scale

/// The matrix that stretches each axis by its factor.
glm::mat4 scale(float x, float y, float z) {
    // @solution
    return glm::mat4(glm::mat3({x, 0, 0}, {0, y, 0}, {0, 0, z}));
    // @end
}
// @task rotate_x

/// The matrix that turns y towards z.
glm::mat4 rotate_x(float angle) {
    // @solution
    const float c = std::cos(glm::radians(angle)), s = std::sin(glm::radians(angle));
    return glm::mat4(glm::mat3({1, 0, 0}, {0, c, s}, {0, -s, c}));
    // @end
}
// @task rotate_y

/// The matrix that turns z towards x.
glm::mat4 rotate_y(float angle) {
    // @solution
    const float c = std::cos(glm::radians(angle)), s = std::sin(glm::radians(angle));
    return glm::mat4(glm::mat3({c, 0, -s}, {0, 1, 0}, {s, 0, c}));
    // @end
}
// @task rotate_z

/// The matrix that turns x towards y.
glm::mat4 rotate_z(float angle) {
    // @solution
    const float c = std::cos(glm::radians(angle)), s = std::sin(glm::radians(angle));
    return glm::mat4(glm::mat3({c, s, 0}, {-s, c, 0}, {0, 0, 1}));
    // @end
}
// @task rotate_axis

/// The matrix that turns about an axis of any length, counter-clockwise as seen from its tip.
glm::mat4 rotate_axis(float angle, glm::vec3 axis) {
    // @solution
    const float c = std::cos(glm::radians(angle)), s = std::sin(glm::radians(angle));
    const glm::vec3 a = glm::normalize(axis);
    const glm::mat3 cross({0, a.z, -a.y}, {-a.z, 0, a.x}, {a.y, -a.x, 0});
    return glm::mat4(glm::mat3(c) + s * cross + (1 - c) * glm::outerProduct(a, a));
    // @end
}
// @task model

/// The matrix that scales by the factors, then turns about y, then moves by the translation.
glm::mat4 model(glm::vec3 translation, float angle, glm::vec3 factors) {
    // @solution
    const float c = std::cos(glm::radians(angle)), s = std::sin(glm::radians(angle));
    return {factors.x * glm::vec4(c, 0, -s, 0), factors.y * glm::vec4(0, 1, 0, 0), factors.z * glm::vec4(s, 0, c, 0),
            glm::vec4(translation, 1)};
    // @end
}
// @task look_at

/// The view matrix: the eye goes to the origin, and the center onto the -z axis.
glm::mat4 look_at(glm::vec3 eye, glm::vec3 center, glm::vec3 up) {
    // @solution
    const glm::vec3 w = glm::normalize(eye - center);
    const glm::vec3 u = glm::normalize(glm::cross(up, w));
    glm::mat4 m(glm::transpose(glm::mat3(u, glm::cross(w, u), w)));
    m[3] = m * glm::vec4(-eye, 1);
    return m;
    // @end
}
// @task ortho

/// The matrix that takes a box to the cube from -1 to 1. near and far are distances down -z.
glm::mat4 ortho(float left, float right, float bottom, float top, float near, float far) {
    // @solution
    glm::mat4 m(glm::mat3({2 / (right - left), 0, 0}, {0, 2 / (top - bottom), 0}, {0, 0, -2 / (far - near)}));
    m[3] = m * glm::vec4(-(left + right) / 2, -(bottom + top) / 2, (near + far) / 2, 1);
    return m;
    // @end
}
// @task frustum

/// The perspective matrix for this rectangle on the near plane.
glm::mat4 frustum(float left, float right, float bottom, float top, float near, float far) {
    // @solution
    glm::mat4 m(0);
    m[0][0] = 2 * near / (right - left);
    m[1][1] = 2 * near / (top - bottom);
    m[2] = {(right + left) / (right - left), (top + bottom) / (top - bottom), -(far + near) / (far - near), -1};
    m[3][2] = -2 * far * near / (far - near);
    return m;
    // @end
}
// @task perspective

/// The perspective matrix for a field of view from bottom to top. aspect is width over height.
glm::mat4 perspective(float fovy, float aspect, float near, float far) {
    // @solution
    glm::mat4 m(0);
    m[1][1] = 1 / std::tan(glm::radians(fovy) / 2);
    m[0][0] = m[1][1] / aspect;
    m[2] = {0, 0, -(far + near) / (far - near), -1};
    m[3][2] = -2 * far * near / (far - near);
    return m;
    // @end
}
// @task mvp

/// The one matrix that does what the model, view and projection matrices do in turn.
glm::mat4 mvp(glm::mat4 m, glm::mat4 v, glm::mat4 p) {
    // @solution
    return p * v * m;
    // @end
}
// @task normal_matrix

/// The matrix that keeps normals at right angles to a surface that m transforms.
glm::mat3 normal_matrix(glm::mat4 m) {
    // @solution
    return glm::transpose(glm::inverse(glm::mat3(m)));
    // @end
}
// @task divide

/// A point's normalised device coordinates, from its clip coordinates.
glm::vec3 divide(glm::vec4 clip) {
    // @solution
    return glm::vec3(clip) / clip.w;
    // @end
}
// @task viewport

/// The matrix that takes the cube from -1 to 1 to this rectangle of pixels, and to depths from 0 to 1.
glm::mat4 viewport(float x, float y, float width, float height) {
    // @solution
    glm::mat4 m(glm::mat3({width / 2, 0, 0}, {0, height / 2, 0}, {0, 0, 0.5}));
    m[3] = {x + width / 2, y + height / 2, 0.5, 1};
    return m;
    // @end
}
// @task clip_segment

/// Moves a and b to the ends of the part where -w <= x, y, z <= w, still in clip coordinates.
/// Returns false if there is no such part.
bool clip_segment(glm::vec4& a, glm::vec4& b) {
    // @solution
    float enter = 0, leave = 1;
    for (int axis = 0; axis < 3; ++axis) {
        for (const float side : {1.0F, -1.0F}) {
            const float atA = a.w + side * a[axis], atB = b.w + side * b[axis];
            if (atA < 0 && atB < 0) return false;
            if (atA < 0) enter = std::max(enter, atA / (atA - atB));
            if (atB < 0) leave = std::min(leave, atA / (atA - atB));
        }
    }
    const glm::vec4 along = b - a;
    b = a + leave * along;
    a = a + enter * along;
    return enter <= leave;
    // @end
}
