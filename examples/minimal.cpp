// How a vertex becomes a pixel, in one file.
//
//     object ──model──▶ world ──view──▶ view ──projection──▶ clip ──÷ w──▶ NDC ──glViewport──▶ window
//
// The first three arrows are matrices that the vertex shader multiplies by. OpenGL does the last two itself.
// Run it as: minimal [MODEL.obj]

#include <glad/gl.h>

#include <GLFW/glfw3.h>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>
#include <tiny_obj_loader.h>

#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

const char* const kVertexShader = R"(#version 330 core
layout(location = 0) in vec3 position;
uniform mat4 model, view, projection;
out vec3 inView;
void main() {
    inView = vec3(view * model * vec4(position, 1.0));
    gl_Position = projection * view * model * vec4(position, 1.0); // Read it from right to left.
})";

// A face is brighter the more squarely it faces the light. Its normal comes from how the position changes across it.
const char* const kFragmentShader = R"(#version 330 core
in vec3 inView;
out vec4 color;
void main() {
    vec3 normal = normalize(cross(dFdx(inView), dFdy(inView)));
    float light = max(dot(normal, normalize(vec3(-0.5, 0.7, 0.6))), 0.0);
    color = vec4(vec3(1.0, 0.6, 0.2) * (0.3 + 0.7 * light), 1.0);
})";

// All that the sliders change. Angles are in degrees.
struct Numbers {
    glm::vec3 translation{0, 0, 0};
    float angle = -20;
    glm::vec3 scale{1, 1, 1};
    glm::vec3 eye{2, 2, 4};
    glm::vec3 center{0, 0, 0};
    glm::vec3 up{0, 1, 0};
    float fovy = 45;
    float zNear = 1;
    float zFar = 10;
    glm::ivec2 corner{400, 0}; // The viewport's, in pixels from the bottom left.
    glm::ivec2 size{800, 600};
};

[[noreturn]] void fail(const std::string& why) {
    std::cerr << why << "\n";
    std::exit(1);
}

GLFWwindow* openWindow() {
    if (!glfwInit()) fail("There is no display.");
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    GLFWwindow* window = glfwCreateWindow(1200, 600, "minimal", nullptr, nullptr);
    if (!window) fail("There is no OpenGL 3.3.");
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    gladLoadGL(glfwGetProcAddress); // Finds the driver's gl… functions.
    return window;
}

// Three corners for each triangle, in object space.
std::vector<glm::vec3> readTriangles(const std::string& path) {
    tinyobj::ObjReader reader;
    if (!reader.ParseFromFile(path)) fail(path + ": " + reader.Error());
    const auto& coordinates = reader.GetAttrib().vertices;
    std::vector<glm::vec3> corners;
    for (const tinyobj::shape_t& shape : reader.GetShapes()) {
        for (const tinyobj::index_t& index : shape.mesh.indices) {
            const size_t first = 3 * static_cast<size_t>(index.vertex_index);
            if (first >= coordinates.size()) fail(path + ": A face names a vertex that is not there.");
            corners.emplace_back(coordinates[first], coordinates[first + 1], coordinates[first + 2]);
        }
    }
    if (corners.empty()) fail(path + ": It has no faces.");
    return corners;
}

// Copies the corners to the GPU, as the shader's input number 0.
void upload(const std::vector<glm::vec3>& corners) {
    GLuint array = 0;
    GLuint buffer = 0;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, corners.size() * sizeof(glm::vec3), corners.data(), GL_STATIC_DRAW);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof(glm::vec3), nullptr);
    glEnableVertexAttribArray(0);
}

void attachShader(GLuint program, GLenum stage, const char* source) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    char log[1000] = "";
    glGetShaderInfoLog(shader, sizeof log, nullptr, log);
    std::cerr << log;
    glAttachShader(program, shader);
}

GLuint linkProgram() {
    const GLuint program = glCreateProgram();
    attachShader(program, GL_VERTEX_SHADER, kVertexShader);
    attachShader(program, GL_FRAGMENT_SHADER, kFragmentShader);
    glLinkProgram(program);
    GLint isLinked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &isLinked);
    if (!isLinked) fail("The shaders do not link.");
    return program;
}

void showSliders(Numbers& numbers) {
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGui::NewFrame();
    ImGui::SetNextWindowPos({10, 10}, ImGuiCond_Once);
    ImGui::Begin("Matrices", nullptr, ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoSavedSettings);
    ImGui::Text("Model");
    ImGui::SliderFloat3("translate", &numbers.translation.x, -3, 3, "%.2f");
    ImGui::SliderFloat("rotate about y", &numbers.angle, -180, 180, "%.0f");
    ImGui::SliderFloat3("scale", &numbers.scale.x, -3, 3, "%.2f");
    ImGui::Text("View: lookAt");
    ImGui::SliderFloat3("eye", &numbers.eye.x, -8, 8, "%.2f");
    ImGui::SliderFloat3("center", &numbers.center.x, -3, 3, "%.2f");
    ImGui::SliderFloat3("up", &numbers.up.x, -1, 1, "%.2f");
    ImGui::Text("Projection: perspective");
    ImGui::SliderFloat("fovy", &numbers.fovy, 5, 150, "%.0f");
    ImGui::SliderFloat("near", &numbers.zNear, 0.1F, 10, "%.2f");
    ImGui::SliderFloat("far", &numbers.zFar, 1, 20, "%.2f");
    ImGui::Text("Viewport");
    ImGui::SliderInt2("x, y", &numbers.corner.x, -600, 1200);
    ImGui::SliderInt2("width, height", &numbers.size.x, 1, 2400, "%d", ImGuiSliderFlags_AlwaysClamp);
    ImGui::End();
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

void drawModel(GLuint program, size_t cornerCount, const Numbers& numbers) {
    // The last factor acts first: scale, then rotate, then translate.
    const glm::mat4 identity(1);
    const glm::mat4 model = glm::translate(identity, numbers.translation) *
                            glm::rotate(identity, glm::radians(numbers.angle), glm::vec3(0, 1, 0)) *
                            glm::scale(identity, numbers.scale);
    const glm::mat4 view = glm::lookAt(numbers.eye, numbers.center, numbers.up);
    const float aspect = static_cast<float>(numbers.size.x) / static_cast<float>(numbers.size.y);
    const glm::mat4 projection = glm::perspective(glm::radians(numbers.fovy), aspect, numbers.zNear, numbers.zFar);

    // GLM stores a matrix column by column, as OpenGL does, so nothing is transposed.
    glUseProgram(program);
    glUniformMatrix4fv(glGetUniformLocation(program, "model"), 1, GL_FALSE, glm::value_ptr(model));
    glUniformMatrix4fv(glGetUniformLocation(program, "view"), 1, GL_FALSE, glm::value_ptr(view));
    glUniformMatrix4fv(glGetUniformLocation(program, "projection"), 1, GL_FALSE, glm::value_ptr(projection));

    // NDC's square, from −1 to 1, lands on this rectangle of the window.
    glViewport(numbers.corner.x, numbers.corner.y, numbers.size.x, numbers.size.y);
    glEnable(GL_DEPTH_TEST);
    glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(cornerCount));
}

int main(int argc, char** argv) {
    const std::vector<glm::vec3> corners = readTriangles(argc > 1 ? argv[1] : DEFAULT_MODEL);
    GLFWwindow* window = openWindow();
    const GLuint program = linkProgram();
    upload(corners);
    ImGui::CreateContext();
    ImGui_ImplGlfw_InitForOpenGL(window, true);
    ImGui_ImplOpenGL3_Init("#version 330 core");

    Numbers numbers;
    while (!glfwWindowShouldClose(window)) {
        glfwPollEvents();
        glClearColor(0.05F, 0.06F, 0.09F, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        drawModel(program, corners.size(), numbers);
        showSliders(numbers);
        glfwSwapBuffers(window);
    }
    glfwTerminate();
}
