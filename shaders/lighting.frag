#version 330 core
// Lights a surface from over the viewer's left shoulder.

in vec4 vPosition;
in vec3 vNormal;

uniform vec3 uLight;
uniform float uFacing;  // -1 where the picture is a mirror image of the space that vPosition is in.
uniform bool uOneSided; // Another face lies on its back, and is the one to be seen from there.
uniform bool uGrey;     // For an anaglyph, where a red object would reach only one eye.

vec4 lit(vec4 color) {
    // The face's own normal, on the side that is seen. It turns the given normal round on mirrored and open models,
    // and stands in where a flattening matrix has left none.
    vec3 position = vPosition.xyz / vPosition.w;
    vec3 face = uFacing * cross(normalize(dFdx(position)), normalize(dFdy(position)));
    vec3 normal = dot(vNormal, vNormal) > 1e-20 ? vNormal : face;
    bool isSeenFromBehind = dot(normal, face) < 0.0;
    normal = normalize(isSeenFromBehind ? -normal : normal);
    if (uOneSided && isSeenFromBehind) color.a = 0.0;

    float towardsLight = clamp(0.5 + 0.5 * dot(normal, uLight), 0.0, 1.0);
    color.rgb *= 0.34 + 0.7 * towardsLight * towardsLight;
    return uGrey ? vec4(vec3(dot(color.rgb, vec3(0.3, 0.55, 0.15))), color.a) : color;
}
