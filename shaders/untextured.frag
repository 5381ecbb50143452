#version 330 core
// For a surface with no texture, of which nothing is cut away. It gives the same picture as the general shaders,
// and a software renderer runs it far faster.

vec4 lit(vec4 color);  // In lighting.frag.

in vec3 vColor;
uniform vec4 uColor;
out vec4 fragColor;

void main() {
    fragColor = lit(uColor * vec4(vColor, 1.0));
}
