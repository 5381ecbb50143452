#version 330 core
// A textured quadrilateral, given by its corners in clip space.

uniform mat4 uCorners;
uniform mat4 uTexCoords;  // A corner in each column, as above.
out vec2 vTexCoord;

void main() {
    gl_Position = uCorners[gl_VertexID];
    vTexCoord = uTexCoords[gl_VertexID].xy;
}
