// The yardstick for a frame: a bare OpenGL loop that draws one mesh, lit and turning, in two 960 × 720 views of a
// 1920 × 1080 window. It prints the milliseconds that a frame takes.
#include "gl/gpu_mesh.h"
#include "gl/program.h"
#include "hosts/desktop/system/desktop_system.h"
#include "math/transforms.h"
#include "models/model_file.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

namespace {

constexpr std::string_view kVertexShader = R"(#version 330 core
layout(location = 0) in vec4 position;
layout(location = 1) in vec3 normal;
uniform mat4 clipFromObject;
uniform mat3 turn;
out vec3 turned;
void main() { gl_Position = clipFromObject * position; turned = turn * normal; })";

constexpr std::string_view kFragmentShader = R"(#version 330 core
in vec3 turned;
out vec4 color;
void main() { color = vec4(vec3(0.2 + 0.7 * max(normalize(turned).z, 0.0)), 1.0); })";

} // namespace

int main(int argc, char** argv) {
    using namespace clipspace;
    if (argc != 2) return 2;
    DesktopSystem desktop;
    Progress progress;
    const Model model = readModel(argv[1], {desktop.disk, desktop.threads, progress});
    const Mesh& mesh = *model.meshes.begin()->second;
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    GLFWwindow* window = glfwCreateWindow(1920, 1080, "bare loop", nullptr, nullptr);
    if (!window) return 3;
    glfwMakeContextCurrent(window);
    gladLoadGL(glfwGetProcAddress);

    const GpuMesh gpu(mesh);
    const Program program({{GL_VERTEX_SHADER, kVertexShader}, {GL_FRAGMENT_SHADER, kFragmentShader}});
    program.use();
    glEnable(GL_DEPTH_TEST);
    constexpr int kWarmUp = 3;
    int frames = -kWarmUp;
    for (; frames <= 0 || glfwGetTime() < 4; ++frames) {
        if (frames == 0) glfwSetTime(0);
        const Mat4 turn = rotationX(20) * rotationY(30 * glfwGetTime());
        program.set("clipFromObject",
                    frustumMatrix(perspectiveVolume(45, 4.0 / 3, 1, 10)) * translation({0, 0, -5}) * turn);
        program.set("turn", Mat3(turn));
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        for (const int left : {0, 960}) {
            glViewport(left, 180, 960, 720);
            gpu.draw(mesh.parts.front());
        }
        glfwSwapBuffers(window);
        glfwPollEvents();
    }
    fmt::print("{}\n", 1000 * glfwGetTime() / frames);
}
