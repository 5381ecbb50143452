#version 330 core

// Writes one pixel's depth as the three bytes of a colour, since WebGL can read back colours and not depths.

uniform highp sampler2D uTexture;
uniform vec2 uPixel;

out vec4 fragColor;

void main() {
    uint steps = uint(min(texelFetch(uTexture, ivec2(uPixel), 0).r * 16777216.0, 16777215.0));
    fragColor = vec4(vec3(uvec3(steps >> 16, steps >> 8, steps) & 255u) / 255.0, 1.0);
}
