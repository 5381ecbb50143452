#version 330 core
// Grids, axes and frusta arrive already projected, as triangles.

layout(location = 0) in vec3 aNdc;
layout(location = 1) in vec4 aColor;
layout(location = 2) in vec4 aLine;  // In pixels: along the line, across it, its half width, and its dash or 0.

out vec4 vColor;
out vec4 vLine;

void main() {
    gl_Position = vec4(aNdc, 1.0);
    vColor = aColor;
    vLine = aLine;
}
