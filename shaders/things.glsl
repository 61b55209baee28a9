// What things.vert and thing_shadows.vert share. Each scatter instance is one tree, shrub, boulder or tuft.
// src/prepare/prepared_scatter.cpp makes the inputs.
// These files keep their released names, since users' --shaders folders and lessons name them.
#include "air.glsl"
#include "haze.glsl"

// Its world_offset (xyz), and its height in metres.
layout(location = 4) in vec4 foot;
// Its x axis on the map, in heights (xy), how many extra triangles it wants, and its opacity.
layout(location = 5) in vec4 rotation_lod_opacity;
// Its colour, and its altitude.
layout(location = 6) in vec4 tint;
// How much of the sun and of the sky reach its foot (xy), and the ground's slope under its shadow.
layout(location = 7) in vec4 exposure;

uniform mat4 clip_from_offset;
