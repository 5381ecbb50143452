#version 330 core
// camera.vert with a mistake: it divides by w itself, before the hardware has clipped.

layout(location = 0) in vec4 aPosition;
layout(location = 1) in vec3 aNormal;
layout(location = 2) in vec2 aTexCoord;
layout(location = 3) in vec3 aColor;

uniform mat4 uModel;
uniform mat4 uView;
uniform mat4 uProjection;
uniform mat3 uNormalMatrix;

// Dividing by |w| leaves clipping right, and loses only the perspective correction.
// Dividing by w also brings what is behind the eye round to the front.
uniform bool uKeepSign;

out vec4 vPosition;
out vec3 vNormal;
out vec2 vTexCoord;
out vec3 vColor;

void main() {
    vPosition = uView * (uModel * aPosition);
    vec4 clip = uProjection * vPosition;
    gl_Position = clip.w == 0.0 ? clip : clip / (uKeepSign ? abs(clip.w) : clip.w);

    vNormal = uNormalMatrix * aNormal;
    vTexCoord = aTexCoord;
    vColor = aColor;
}
