#version 330 core
// A model's lines, points and wireframe.

float ghostOpacity(vec4 sceneClip);  // In ghost.frag.

in vec3 vColor;
in vec4 vSceneClip;
uniform vec4 uColor;
out vec4 fragColor;

void main() {
    float opacity = ghostOpacity(vSceneClip);
    if (opacity == 0.0) discard;
    fragColor = uColor * vec4(vColor, opacity < 0.0 ? 1.0 : min(2.0 * opacity, 1.0));
}
