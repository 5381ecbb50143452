#version 330 core

uniform float uOutsideOpacity;
uniform float uBehindEyeOpacity;
uniform float uDistanceFade;

// How strongly a point outside the scene's view volume shows. Negative for a point inside it.
float ghostOpacity(vec4 clip) {
    float reach = max(max(abs(clip.x), abs(clip.y)), abs(clip.z));
    if (reach <= clip.w * 1.00001) return -1.0;
    if (clip.w <= 0.0) return uBehindEyeOpacity;
    return uOutsideOpacity * (1.0 - min(4.0 * uDistanceFade, 1.0) * smoothstep(1.3, 2.4, reach / clip.w));
}
