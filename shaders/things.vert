#version 330 core
// Places one vertex of a boulder's mesh, and lights it. src/terrain/models/mesh.h explains the inputs.
#include "things.glsl"
#include "facing.glsl"
#include "foliage.glsl"
#include "shadows.glsl"

layout(location = 0) in vec3 position;
layout(location = 2) in vec3 shape_normal;
layout(location = 3) in vec3 traits;  // The second is its brightness.

out vec3 screen_colour;
out vec3 grain_position;

void main() {
  // It grows inside its impostor.
  float grown = min(0.5 + rotation_lod_opacity.z, 1.0) * clear_of_eye(foot.xyz, 2.0 * foot.w, 4.0 * foot.w);
  vec3 local = grown * foot.w * turned_by(rotation_lod_opacity.xy, position);
  gl_Position = clip_from_offset * vec4(foot.xyz + local, 1.0);

  vec3 normal = turned_by(normalize(rotation_lod_opacity.xy), shape_normal);
  float sun = max(0.8 * dot(normal, sun_direction) + 0.16, 0.0) * sun_past_others(foot.xyz, local, exposure.zw, 1.5 * foot.w);
  vec3 colour = tint.rgb * traits.y * (sunlight * exposure.x * sun + skylight * exposure.y * sky_on_leaves(normal));
  screen_colour = toned(through_haze(colour, normalize(foot.xyz), length(foot.xyz) * air_density(tint.a)));
  grain_position = position * (0.1 * foot.w + 0.1) + rotation_lod_opacity.xyx;
}
