#version 150 compatibility
#extension GL_ARB_cull_distance : enable
in gl_PerVertex { vec4 gl_Position; float gl_ClipDistance[2]; vec4 gl_TexCoord[]; } gl_in[];
in Corner { noperspective vec3 normal; flat int marks[2]; } corners[];
layout(lines_adjacency) in;
layout(triangle_strip, max_vertices = 12) out;
in float weight[4];
layout(std140) uniform Model { ivec2 cell; } models[2];
uniform int which;
out Corner { centroid vec2 point; flat uint mark; } sides[2];
out vec3 normal;

void emit(int index) {
    gl_Position = gl_in[index].gl_Position + gl_in[0].gl_TexCoord[1];
    gl_CullDistance[0] = gl_in[index].gl_ClipDistance[which];
    EmitVertex();
}

void main() {
    gl_Layer = models[0].cell.y;
    gl_PrimitiveID = gl_PrimitiveIDIn;
    for (int i = 0; i < corners.length(); i++) {
        sides[i & 1].point = corners[i].normal.xy * weight[i];
        sides[1].mark = uint(corners[which].marks[i]);
        normal = corners[3].normal;
        emit(i);
        EndPrimitive();
    }
}
