#version 300 es
#if defined GL_ES && __VERSION__ >= 300
#define SCALE(x) ((x) * 2.0)
#endif
struct Cell { mediump vec2 point; lowp int mark; };
layout(location = 1) in highp vec4 position;
layout(std140) uniform Scene { mat3x4 view; Cell cells[2]; } scene;
uniform highp int which;
flat out Cell cell;
invariant smooth out vec2 point;

lowp int mark(in mediump uint key) {
    precision mediump int;
    int marks[] = int[](1, 2, 3);
    return marks[key % 3u];
}

void main() {
    cell = scene.cells[which];
    cell.mark += mark(packSnorm2x16(position.xy));
    point = SCALE(cell.point);
    gl_Position = scene.view * position.xyz;
}
