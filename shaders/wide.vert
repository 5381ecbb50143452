#version 330 core

// A model's lines, points and wireframe, as two triangles each. Neither WebGL nor a forward-compatible context has
// lines wider than a pixel.

uniform highp sampler2D uEnds;      // For each end of a line, or each point: x, y, z, and a colour as one number.
uniform bool uArePoints;
uniform vec2 uHalfWidth;            // In NDC.
uniform mat4 uClipFromObject;       // As in stage.vert.
uniform mat4 uSceneClipFromObject;
uniform bool uDivideFirst;

out vec3 vColor;
out vec4 vSceneClip;

struct End {
    vec4 position;
    vec4 sceneClip;
    vec3 color;
};

End endAt(int index) {
    int width = textureSize(uEnds, 0).x;
    vec4 texel = texelFetch(uEnds, ivec2(index % width, index / width), 0);
    vec4 position = vec4(texel.xyz, 1.0);
    float w = (uSceneClipFromObject * position).w;
    if (uDivideFirst && w != 0.0) position /= w;
    uint bytes = uint(texel.w);
    vec3 color = vec3(uvec3(bytes >> 16, bytes >> 8, bytes) & 255u) / 255.0;
    return End(uClipFromObject * position, uSceneClipFromObject * position, color);
}

// Narrows the part of a line that is kept to where a distance, given at both ends, is positive.
vec2 keepPositive(vec2 kept, float atStart, float atEnd) {
    if (atStart < 0.0 && atEnd < 0.0) return vec2(1.0, 0.0);
    if (atStart < 0.0) kept.x = max(kept.x, atStart / (atStart - atEnd));
    if (atEnd < 0.0) kept.y = min(kept.y, atStart / (atStart - atEnd));
    return kept;
}

void main() {
    const int kCornerOfVertex[6] = int[6](0, 1, 2, 2, 1, 3);
    int item = gl_VertexID / 6;
    int corner = kCornerOfVertex[gl_VertexID % 6];
    vec2 way = vec2(corner % 2, corner / 2) * 2.0 - 1.0;

    End a = endAt(uArePoints ? item : 2 * item);
    End b = endAt(uArePoints ? item : 2 * item + 1);
    float t = 0.0;
    vec2 offset = way * uHalfWidth;
    if (!uArePoints) {
        // Cut at the near and far planes first: an end behind the eye has no place on screen to take a direction from.
        vec2 kept = keepPositive(vec2(0.0, 1.0), a.position.w + a.position.z, b.position.w + b.position.z);
        kept = keepPositive(kept, a.position.w - a.position.z, b.position.w - b.position.z);
        vec4 start = mix(a.position, b.position, kept.x);
        vec4 end = mix(a.position, b.position, kept.y);
        vec2 along = (end.xy / end.w - start.xy / start.w) / uHalfWidth;
        bool shows = kept.x < kept.y && along != vec2(0.0);
        t = way.y < 0.0 ? kept.x : kept.y;
        offset = shows ? way.x * normalize(vec2(-along.y, along.x)) * uHalfWidth : vec2(0.0);
    }

    gl_Position = mix(a.position, b.position, t);
    gl_Position.xy += offset * gl_Position.w;
    vColor = mix(a.color, b.color, t);
    vSceneClip = mix(a.sceneClip, b.sceneClip, t);
}
