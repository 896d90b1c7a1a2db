#version 300 es
precision mediump float;
precision lowp sampler2DArray;
struct Cell { vec2 point; int mark; };
uniform highp int which;
uniform sampler2DArray layers;
flat in Cell cell;
centroid in vec2 point;
layout(location = 0) out vec4 colors[2];
layout(location = 3) out lowp uvec2 marks;

void main() {
    colors[1] = textureOffset(layers, vec3(point, cell.mark), ivec2(1, -1), 0.5);
    marks = uvec2(cell.point);
    gl_FragDepth = fwidth(point.x);
}
