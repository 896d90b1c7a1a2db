#version 120
#extension GL_ARB_draw_instanced : enable
#define SQUARE(x) ((x) * (x))
#if defined(SQUARE) && __VERSION__ > 110
const int COUNT = 2 + 1;
#else
#error too old
#endif
struct Light { vec3 position; float weights[2]; bool is_on; };
uniform Light lights[COUNT];
uniform mat3x2 warp = mat3x2(1.0);
uniform int which;
attribute mat2 twist;
attribute vec3 offset;
invariant varying vec2 points[3];
centroid varying float shade;
varying float fades[4];
float history[];
float total = lights[0].weights[1];
const float steps[] = float[](0.5, 1, 2.5);

float add(const in Light light, inout vec3 sum, out int count) {
    count = 1;
    if (!light.is_on) return 0.0;
    sum += normalize(light.position - offset) * light.weights[which];
    return SQUARE(length(sum));
}

void main() {
    vec3 sum = gl_NormalMatrix * gl_Normal;
    for (int i = 0; i < lights.length(); i++) {
        float count;
        if (i == which) continue;
        total += add(lights[i], sum.zyx, count) * steps[i];
        points[i] = twist * (warp * sum).yx + count;
    }
    history[2] = sum.yzx[which]--;
    shade = history[2] > total || which == gl_InstanceIDARB ? total : gl_LightSource[which].spotCutoff;
    gl_TexCoord[1] = gl_TextureMatrix[1] * gl_MultiTexCoord0;
    fades[which] = shade;
    gl_Position = ftransform();
    gl_ClipVertex = vec4(sum, 1);
}
