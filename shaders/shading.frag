#version 330 core
// The colour of any surface. Where its alpha is next to nothing, the fragment is to be discarded.

vec4 lit(vec4 color);  // In lighting.frag.

in vec2 vTexCoord;
in vec3 vColor;

uniform vec4 uColor;
uniform bool uTextured;
uniform sampler2D uTexture;
uniform vec4 uTextureScaleAndOffset;
uniform bool uSolidTexelsOnly;

vec4 shade() {
    vec4 color = uColor * vec4(vColor, 1.0);
    if (uTextured) {
        vec2 uv = vTexCoord * uTextureScaleAndOffset.xy + uTextureScaleAndOffset.zw;
        color *= texture(uTexture, vec2(uv.x, 1.0 - uv.y));
        if (uSolidTexelsOnly) color.a = step(0.9, color.a);
    }
    return lit(color);
}
