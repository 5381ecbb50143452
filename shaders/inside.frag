#version 330 core

// What clipping keeps. It is cut here, fragment by fragment, since WebGL has no gl_ClipDistance.

vec4 shade();  // In shading.frag.

in vec4 vSceneClip;
in float vDisplayW;

uniform bool uCutsAtPlanes;

out vec4 fragColor;

void main() {
    fragColor = shade();
    float reach = max(max(abs(vSceneClip.x), abs(vSceneClip.y)), abs(vSceneClip.z));
    bool isOutside = reach > vSceneClip.w * 1.00001;  // A face that lies in a plane is inside.
    if ((uCutsAtPlanes && isOutside) || vDisplayW < 0.0 || fragColor.a < 0.01) discard;
}
