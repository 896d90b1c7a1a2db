#version 330 compatibility
struct Cell { uvec2 key; float weight; };
uniform int which;
flat in Cell cell;
invariant noperspective centroid in vec2 point;
smooth in vec4 gl_Color;
layout(location = 1, index = 0) out uvec3 marks[2];
out vec4 color;

void main() {
    uvec2 bits = floatBitsToUint(roundEven(point)) % cell.key;
    for (uint i = 0u; i < min(bits.x, 4u); i++) {
        switch (i + bits.y) {
            case 1u:
                if (isinf(cell.weight)) discard;
                continue;
            default:
                bits &= clamp(bits, 3u, i) << sign(which);
            case 7u:
                marks[i].xz = uvec2(trunc(point * bits));
        }
    }
    color = gl_Color * tanh(uintBitsToFloat(--bits.x));
}
