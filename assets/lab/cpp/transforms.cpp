// Your transforms. handout.html explains each one, under the same name.
//
// Check them with `clipspace lab check .`, and see them with `clipspace lab open .`.
// Matrices act on @VECTORS@, and angles are @ANGLES@. GLM indexes m[column][row], and its constructors take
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
    const glm::mat4 m(glm::mat3({1, 0, 0}, {0, c, s}, {0, -s, c}));
    return m;
    // @end
}
// @task rotate_y

/// The matrix that turns z towards x.
glm::mat4 rotate_y(float angle) {
    // @solution
    const float c = std::cos(glm::radians(angle)), s = std::sin(glm::radians(angle));
    const glm::mat4 m(glm::mat3({c, 0, -s}, {0, 1, 0}, {s, 0, c}));
    return m;
    // @end
}
// @task rotate_z

/// The matrix that turns x towards y.
glm::mat4 rotate_z(float angle) {
    // @solution
    const float c = std::cos(glm::radians(angle)), s = std::sin(glm::radians(angle));
    const glm::mat4 m(glm::mat3({c, s, 0}, {-s, c, 0}, {0, 0, 1}));
    return m;
    // @end
}
// @task rotate_axis

/// The matrix that turns about an axis of any length, @TURN@ from its tip.
glm::mat4 rotate_axis(float angle, glm::vec3 axis) {
    // @solution
    const float c = std::cos(glm::radians(angle)), s = std::sin(glm::radians(angle));
    const glm::vec3 a = glm::normalize(axis);
    const glm::mat3 cross({0, a.z, -a.y}, {-a.z, 0, a.x}, {a.y, -a.x, 0});
    const glm::mat4 m(glm::mat3(c) + s * cross + (1 - c) * glm::outerProduct(a, a));
    return m;
    // @end
}
// @task model

/// The matrix that scales by the factors, then turns about y, then moves by the translation.
glm::mat4 model(glm::vec3 translation, float angle, glm::vec3 factors) {
    // @solution
    const float c = std::cos(glm::radians(angle)), s = std::sin(glm::radians(angle));
    glm::mat4 m(glm::mat3(factors.x * glm::vec3(c, 0, -s), {0, factors.y, 0}, factors.z * glm::vec3(s, 0, c)));
    m[3] = glm::vec4(translation, 1);
    return m;
    // @end
}
// @task look_at

/// The view matrix: the eye goes to the origin, and the center onto the @AHEAD@ axis.
glm::mat4 look_at(glm::vec3 eye, glm::vec3 center, glm::vec3 up) {
    // @solution
    glm::vec3 w = glm::normalize(eye - center);
    w = -w; // @if direct3d
    const glm::vec3 u = glm::normalize(glm::cross(up, w));
    glm::mat4 m(glm::transpose(glm::mat3(u, glm::cross(w, u), w)));
    m[3] = m * glm::vec4(-eye, 1);
    return m;
    // @end
}
// @task ortho

/// The matrix that takes a box to NDC, with z from @NEAR_Z@ to @FAR_Z@. near and far are distances down @AHEAD@.
glm::mat4 ortho(float left, float right, float bottom, float top, float near, float far) {
    // @solution
    glm::mat4 m(glm::mat3({2 / (right - left), 0, 0}, {0, 2 / (top - bottom), 0}, {0, 0, -2 / (far - near)}));
    m[3] = m * glm::vec4(-(left + right) / 2, -(bottom + top) / 2, (near + far) / 2, 1);
    m[2][2] = -1 / (far - near);                                   // @if direct3d vulkan webgpu
    m[3][2] = -near / (far - near);                                // @if direct3d vulkan webgpu
    m[2] *= -1;                                                    // @if direct3d
    for (int column = 0; column < 4; ++column) m[column][1] *= -1; // @if vulkan
    for (int column = 0; column < 4; ++column) m[column][2] *= -1; // @if shirley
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
    m[3][2] = -2 * far * near / (far - near);                                         // @if opengl shirley
    m[2][2] = -far / (far - near);                                                    // @if direct3d vulkan webgpu
    m[3][2] = -far * near / (far - near);                                             // @if direct3d vulkan webgpu
    m[2] *= -1;                                                                       // @if direct3d
    for (int column = 0; column < 4; ++column) m[column][1] *= -1;                    // @if vulkan
    for (int column = 0; column < 4; ++column) m[column] *= glm::vec4(-1, -1, 1, -1); // @if shirley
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
    m[3][2] = -2 * far * near / (far - near);                                         // @if opengl shirley
    m[2][2] = -far / (far - near);                                                    // @if direct3d vulkan webgpu
    m[3][2] = -far * near / (far - near);                                             // @if direct3d vulkan webgpu
    m[2] *= -1;                                                                       // @if direct3d
    for (int column = 0; column < 4; ++column) m[column][1] *= -1;                    // @if vulkan
    for (int column = 0; column < 4; ++column) m[column] *= glm::vec4(-1, -1, 1, -1); // @if shirley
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

/// The matrix that takes NDC to this rectangle of pixels, and to depths from @DEPTHS@.
glm::mat4 viewport(float x, float y, float width, float height) {
    // @solution
    glm::mat4 m(glm::mat3({width / 2, 0, 0}, {0, height / 2, 0}, {0, 0, 0.5}));
    m[3] = {x + width / 2, y + height / 2, 0.5, 1};
    m[2][2] = 1;                       // @if direct3d vulkan webgpu shirley
    m[3][2] = 0;                       // @if direct3d vulkan webgpu shirley
    m[1][1] *= -1;                     // @if direct3d webgpu
    m[3] -= glm::vec4(0.5, 0.5, 0, 0); // @if shirley
    return m;
    // @end
}
// @task clip_segment

/// Moves a and b to the ends of the part where @INSIDE@, still in clip coordinates.
/// Returns false if there is no such part.
bool clip_segment(glm::vec4& a, glm::vec4& b) {
    // @solution
    float enter = 0, leave = 1;
    for (int axis = 0; axis < 3; ++axis) {
        for (const float side : {1.0F, -1.0F}) {
            glm::vec4 plane(0, 0, 0, 1);
            plane[axis] = side;
            if (axis == 2 && side > 0) plane.w = 0; // @if direct3d vulkan webgpu
            plane.w = -1;                           // @if shirley
            const float atA = glm::dot(plane, a), atB = glm::dot(plane, b);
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
