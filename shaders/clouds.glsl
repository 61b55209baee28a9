// Fair-weather cumulus, by ray marching through a slab of noise. It is a small version of Schneider, "The
// Real-time Volumetric Cloudscapes of Horizon: Zero Dawn", SIGGRAPH 2015. The clouds are too high to move as
// the camera does. Lengths are in heights of their base.

uniform vec3 cloud_sunlight;

vec4 cloud_noise(vec3 position) { return textureLod(detail_noise, position, 0.0) - 0.5; }

vec3 behind_clouds(vec3 sky, vec3 direction) {
  const float STEPS = 10.0;
  const float THICKNESS = 0.42;
  const float DENSITY = 4.5;
  const float CURVATURE = 0.06;  // The layer bends down with the Earth, and so has a far edge.

  float to_base = 1.0 / (max(direction.y, 0.0) + CURVATURE);
  vec3 at_base = vec3(to_base * direction.xz, 1.0).xzy;
  float cover = 0.5 * cloud_noise(at_base * 0.017 + vec3(0.55, 0.4, 0.13)).w - 0.19;
  // The fine billows are read once for the whole line, or the steps would show in them.
  vec3 on_face = vec3(direction.xz * sqrt(to_base), -0.75 * sqrt(to_base)).xzy;
  vec4 fine = cloud_noise(1.5 * on_face);
  vec4 billows = cloud_noise(0.55 * on_face) + 0.45 * fine;
  // Steps of one length would show as slices. Staggered by noise, they show as more billows.
  float stagger = clamp(0.5 + 1.6 * billows.y + 1.6 * fine.x, 0.0, 1.0);

  float clear = 1.0;       // How much of what is behind still shows.
  vec2 light = vec2(0.0);  // From the sun, and from the sky.
  // A count that is not a constant keeps a compiler from unrolling this, which would slow the start.
  for (float rise = 0.99 * stagger / STEPS; rise < 0.9995; rise += 1.0 / STEPS) {
    vec4 heap = cloud_noise(at_base * (1.0 + THICKNESS * rise) * 0.062 + vec3(0.71, 0.45, 0.22));
    float inside = cover + heap.w + (0.1 + 0.22 * rise) * billows.w - 0.3 * rise * rise;
    float depth = max(inside, 0.0) * DENSITY * sqrt(to_base);
    float stopped = clear * depth / (1.0 + depth);
    // It is lit near its top, and where it thins toward the sun.
    float thinning = -dot(1.3 * heap.xyz + 0.45 * billows.xyz, sun_direction);
    float sunlit = clamp(0.42 + 1.6 * rise * (0.2 + sun_direction.y) + thinning - 1.9 * inside, 0.04, 1.0);
    light += stopped * vec2(sunlit, 0.8 + 0.4 * rise);
    clear -= stopped;
  }
  float silver_lining = 1.0 + 3.0 * sunward(direction) * sunward(direction) * clear;
  vec3 cloud = 0.42 * cloud_sunlight * light.x * silver_lining + (0.1 * skylight + 0.25 * horizon_colour) * light.y;
  float nearness = smoothstep(0.015, 0.2, direction.y);
  return mix(sky, sky * clear + cloud, nearness);
}
