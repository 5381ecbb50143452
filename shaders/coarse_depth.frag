#version 330 core

// camera.frag for a 16-bit depth buffer. Firefox and some drivers give 24 bits when asked for 16, and would hide the
// z-fighting, so the rounding is done here too.

vec4 shade();  // In shading.frag.

out vec4 fragColor;

void main() {
    const float steps = 65535.0;
    fragColor = shade();
    if (fragColor.a < 0.01) discard;
    gl_FragDepth = round(gl_FragCoord.z * steps) / steps;
}
