#version 330 core

in vec2 vTexCoord;
uniform sampler2D uTexture;
uniform bool uIsDepth;
uniform float uOpacity;
out vec4 fragColor;

void main() {
    vec4 texel = texture(uTexture, vTexCoord);
    bool onWindow = vTexCoord == clamp(vTexCoord, 0.0, 1.0);
    fragColor = vec4(uIsDepth ? texel.rrr : texel.rgb, onWindow ? uOpacity : 0.0);
}
