#version 330 core
// Follows a student's vertex shader, which gives only gl_Position, and adds what the fragment shader needs.

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;

uniform mat4 uViewFromClip;

out vec4 vPosition;
out vec3 vNormal;
out vec2 vTexCoord;
out vec3 vColor;

void main() {
    for (int i = 0; i < 3; ++i) {
        gl_Position = gl_in[i].gl_Position;
        vPosition = uViewFromClip * gl_Position;
        vNormal = vec3(0.0);  // The face's own is used.
        vTexCoord = vec2(0.0);
        vColor = vec3(1.0);
        EmitVertex();
    }
}
