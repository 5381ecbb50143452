#version 330 core

in vec4 vColor;
in vec4 vLine;
uniform float uOpacity;
out vec4 fragColor;

void main() {
    float covered = clamp(vLine.z + 0.5 - abs(vLine.y), 0.0, 1.0);
    if (vLine.w > 0.0 && fract(vLine.x / vLine.w) > 0.55) covered = 0.0;
    fragColor = vec4(vColor.rgb, vColor.a * covered * uOpacity);
}
