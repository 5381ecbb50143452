#version 330 core
// Draws a model as the observer sees it, at any stage of the pipeline.

layout(location = 0) in vec4 aPosition;
layout(location = 1) in vec3 aNormal;
layout(location = 2) in vec2 aTexCoord;
layout(location = 3) in vec3 aColor;

uniform mat4 uClipFromObject;       // To the observer's clip space.
uniform mat4 uSceneClipFromObject;  // To the scene's.
uniform mat4 uLitFromObject;        // To a space with no perspective in it, so that the shading never changes.
uniform mat3 uNormalMatrix;
uniform vec4 uDisplayW;             // The row that gives the w by which this stage divides.
uniform bool uDivideFirst;

out vec4 vPosition;
out vec3 vNormal;
out vec2 vTexCoord;
out vec3 vColor;
out vec4 vSceneClip;
out float vDisplayW;

void main() {
    vec4 clip = uSceneClipFromObject * aPosition;
    vec4 position = uDivideFirst && clip.w != 0.0 ? aPosition / clip.w : aPosition;
    clip = uSceneClipFromObject * position;
    gl_Position = uClipFromObject * position;

    vDisplayW = dot(uDisplayW, position);

    vSceneClip = clip;
    vPosition = uLitFromObject * aPosition;
    vNormal = uNormalMatrix * aNormal;
    vTexCoord = aTexCoord;
    vColor = aColor;
}
