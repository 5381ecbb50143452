#version 330 core
// For the moving sketch of a plain solid. Its triangles are a few pixels across, so it looks the same when it is lit
// at their corners, as lighting.frag would light it there, and a software renderer has far less to do.

layout(location = 0) in vec4 aPosition;
layout(location = 1) in vec3 aNormal;
layout(location = 3) in vec3 aColor;

uniform mat4 uClipFromObject;
uniform mat3 uNormalMatrix;
uniform vec3 uLight;
uniform vec4 uColor;

out vec3 vColor;

void main() {
    gl_Position = uClipFromObject * aPosition;
    float towardsLight = 0.5 + 0.5 * dot(normalize(uNormalMatrix * aNormal + 1e-12), uLight);  // It may be zero.
    vColor = uColor.rgb * aColor * (0.34 + 0.7 * towardsLight * towardsLight);
}
