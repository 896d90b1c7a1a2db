#extension GL_ARB_shader_texture_lod : require
#define JOIN(a, b) a ## b
struct Layer { sampler2D image; ivec2 size; };
uniform Layer layers[2];
uniform sampler2DShadow depths;
uniform samplerCube sky;
uniform int which;
varying vec4 gl_TexCoord[2];
varying float fades[4];

vec4 fetch(Layer layer, vec2 point);
vec4 fetch(sampler2D image) { return JOIN(texture, 2DProj)(image, gl_TexCoord[which], 0.5); }

void main() {
    vec4 color = fetch(layers[which], gl_FragCoord.xy) + fetch(layers[0].image);
    mat3 basis = mat3(color.rgb, gl_Color, 1, 2);
    int turns = 0;
    while (bool goes_on = turns++ < 3 && (color.a *= 0.5, gl_FrontFacing)) {
        do {
            basis[turns][which] = fwidth(color.x);
            if (any(lessThan(color.gb, vec2(0.25)))) break; else if (basis != mat3(2.0)) discard;
        } while (--color.r > 0.0 ^^ goes_on);
    }
    gl_FragDepth = shadow2D(depths, basis[1]).r;
    gl_FragData[which] = mix(color, textureCubeLod(sky, -basis[0], fades[which]), gl_Fog.density);
}

vec4 fetch(Layer layer, vec2 point) { return texture2DGradARB(layer.image, point / vec2(layer.size), point, point); }
