#version 330 core
// The ghost of what clipping throws away.

vec4 shade();                       // In shading.frag.
float ghostOpacity(vec4 sceneClip); // In ghost.frag.

in vec4 vSceneClip;
in float vDisplayW;
out vec4 fragColor;

void main() {
    fragColor = shade();
    float opacity = ghostOpacity(vSceneClip);
    if (opacity < 0.0 || vDisplayW < 0.0) discard;
    fragColor.a *= opacity;
}
