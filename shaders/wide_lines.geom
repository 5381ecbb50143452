#version 330 core
// Turns each line into a strip, since a forward-compatible context has no lines wider than a pixel.

layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

in vec3 vColor[];
in vec4 vSceneClip[];
uniform vec2 uHalfWidth;  // In NDC.

out vec3 gColor;
out vec4 gSceneClip;

void emitEnd(float t, vec2 side) {
    vec4 position = mix(gl_in[0].gl_Position, gl_in[1].gl_Position, t);
    for (int i = -1; i <= 1; i += 2) {
        gl_Position = position + vec4(float(i) * side * position.w, 0.0, 0.0);
        gColor = mix(vColor[0], vColor[1], t);
        gSceneClip = mix(vSceneClip[0], vSceneClip[1], t);
        EmitVertex();
    }
}

void main() {
    // Cut at the near plane first: an end behind the eye has no place on the screen to take a direction from.
    vec4 a = gl_in[0].gl_Position, b = gl_in[1].gl_Position;
    float da = a.w + a.z, db = b.w + b.z;
    if (da < 0.0 && db < 0.0) return;
    float from = da < 0.0 ? da / (da - db) : 0.0, to = db < 0.0 ? da / (da - db) : 1.0;
    vec4 start = mix(a, b, from), end = mix(a, b, to);

    vec2 along = (end.xy / end.w - start.xy / start.w) / uHalfWidth;
    if (along == vec2(0.0)) return;
    vec2 side = normalize(vec2(-along.y, along.x)) * uHalfWidth;
    emitEnd(from, side);
    emitEnd(to, side);
}
