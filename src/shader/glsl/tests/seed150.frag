#version 150 compatibility
#extension GL_ARB_texture_cube_map_array : enable
#extension GL_ARB_texture_gather : enable
#extension GL_EXT_gpu_shader4 : enable
layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord;
in Corner { centroid vec2 point; flat uint mark; } sides[2];
in vec3 normal;
uniform int which;
uniform sampler2DArrayShadow shadows;
uniform samplerCubeArrayShadow skies;
uniform usampler2DMS samples;
uniform isampler2D images[2];
varying out vec4 color;

void main() {
    vec2 point = sides[which].point;
    unsigned int mark = texelFetch(samples, ivec2(gl_FragCoord), gl_PrimitiveID).x + sides[0].mark;
    color.x = textureGradOffset(shadows, vec4(point, mark, 0.5), point, dFdy(point), ivec2(-8, 7));
    color.y = texture(skies, vec4(normal, 1), gl_ClipDistance[1]);
    color += textureGatherOffset(images[1], point, ivec2(1)) + texture2DProjLod(images[0], normal, 2);
    color.zw *= textureSize(samples);
}
