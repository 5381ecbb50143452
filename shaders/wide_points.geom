#version 330 core
// Turns each point into a small square.

layout(points) in;
layout(triangle_strip, max_vertices = 4) out;

in vec3 vColor[];
in vec4 vSceneClip[];
uniform vec2 uHalfWidth;  // In NDC.

out vec3 gColor;
out vec4 gSceneClip;

void main() {
    vec4 position = gl_in[0].gl_Position;
    for (int i = 0; i < 4; ++i) {
        vec2 corner = vec2(i % 2, i / 2) * 2.0 - 1.0;
        gl_Position = position + vec4(corner * uHalfWidth * position.w, 0.0, 0.0);
        gColor = vColor[0];
        gSceneClip = vSceneClip[0];
        EmitVertex();
    }
}
