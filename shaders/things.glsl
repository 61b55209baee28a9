// The inputs of each scatter instance that is near enough to have a mesh.
// src/prepare/prepared_scatter.cpp makes the inputs.
// These files keep their released names, since users' --shaders folders and lessons name them.
#include "air.glsl"
#include "haze.glsl"

// Its world_offset (xyz), and its height in metres.
layout(location = 4) in vec4 foot;
// Its x axis on the map, in heights (xy), how far its mesh has taken over from its impostor, and 1.
layout(location = 5) in vec4 rotation_lod_opacity;
// Its colour, and its altitude.
layout(location = 6) in vec4 tint;
// How much of the sun and of the sky reach its foot (xy), and the ground's gradient under its shadow.
layout(location = 7) in vec4 exposure;

uniform mat4 clip_from_offset;
