#version 330 core
#extension GL_ARB_shading_language_420pack : require
#extension GL_ARB_shading_language_packing : enable
precision highp float;
struct Cell { uvec2 key; mediump float weight; };
layout(location = 2) in uvec4 keys;
in mat3 basis;
in ivec2 corners[2];
uniform int which;
uniform uint salt = 0x9e3779b9u;
flat out Cell cell;
invariant noperspective centroid out vec2 point;
const uint primes[] = {2u, 3u, 65537u};

uint hash(const in uint key, out lowp int turns) {
    turns = abs(which) % 5;
    uint mixed = key ^ salt << turns;
    mixed *= primes[key & 3u] | ~key >> 7;
    return mixed / (key - 1u);
}

void main() {
    Cell made = {{keys.x, 1u}, determinant(basis)};
    int turns;
    switch (corners[which].x) {
        case 0:
            const uint first = hash(keys.y, turns);
            made.key >>= first;
        case -1:
        case primes.length():
            made.key.y = packHalf2x16(inverse(basis)[turns].xy) + first;
            break;
        default:
            made.weight = modf(sinh(made.weight), point.x) + gl_InstanceID;
    }
    cell = made;
    gl_Position = mix(unpackSnorm4x8(made.key.x), made.weight.xxxx, isnan(vec4(keys)));
}
