#version 330 core
// vertex_shader: take each vertex from object space to clip space.

layout(location = 0) in vec3 aPosition;

uniform mat4 uModel;
uniform mat4 uView;
uniform mat4 uProjection;

void main() {
    // @solution
    gl_Position = uProjection * uView * uModel * vec4(aPosition, 1.0);
    // @end
}
