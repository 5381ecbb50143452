#version 330 core

vec4 shade();  // In shading.frag.

out vec4 fragColor;

void main() {
    fragColor = shade();
    if (fragColor.a < 0.01) discard;  // A hole in a texture must not hide what is behind it.
}
