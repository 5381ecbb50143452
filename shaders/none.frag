#version 330 core

// For a program that is run only for its gl_Position. WebGL will not link one without a fragment shader.

out vec4 fragColor;

void main() {
    fragColor = vec4(0.0);
}
