#version 150 compatibility
#extension GL_ARB_cull_distance : enable
#extension GL_ARB_shading_language_420pack : enable
struct Light { vec3 direction; bool is_on; mat2x3 spread[2]; };
layout(std140, row_major) uniform;
layout(binding = 2) uniform Scene { mat4 view; layout(column_major) Light lights[3]; float fades[]; };
uniform Model { ivec2 cell; } models[2];
uniform isamplerBuffer table;
uniform int which;
in vec4 position;
out gl_PerVertex { vec4 gl_Position; float gl_ClipDistance[2]; vec4 gl_TexCoord[]; };
out Corner { noperspective vec3 normal; flat int marks[2]; } corner;
out float weight;

void main() {
    gl_Position = view * position;
    gl_ClipDistance[which] = fades[1] * textureSize(table);
    gl_TexCoord[1] = vec4(texelFetch(table, gl_VertexID));
    corner.normal = lights[which].spread[gl_InstanceID] * models[1].cell;
    corner.marks[which] = int(lights[2].is_on);
    weight = corner.normal.z;
}
