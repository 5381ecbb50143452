#version 330 core
// Runs once for each vertex, and takes it from object space to clip space.

layout(location = 0) in vec4 aPosition;  // (x, y, z, 1), as the model file gives it
layout(location = 1) in vec3 aNormal;
layout(location = 2) in vec2 aTexCoord;
layout(location = 3) in vec3 aColor;

uniform mat4 uModel;         // object to world
uniform mat4 uView;          // world to view
uniform mat4 uProjection;    // view to clip
uniform mat3 uNormalMatrix;  // the inverse transpose of view times model

out vec4 vPosition;
out vec3 vNormal;
out vec2 vTexCoord;
out vec3 vColor;

void main() {
    vec4 world = uModel * aPosition;
    vec4 view = uView * world;
    gl_Position = uProjection * view;  // The hardware clips, divides by w and applies the viewport.

    vPosition = view;                  // The rest is for lighting.
    vNormal = uNormalMatrix * aNormal;
    vTexCoord = aTexCoord;
    vColor = aColor;
}
