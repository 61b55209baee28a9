// `assignment --log FILE` drives a fixed route with no window, and writes the log that `vantage check` reads.
// There is nothing to do here. It is part of main.cpp, which includes it near its end.
#pragma once

inline int write_route_log(const char* file, const Heightmap& map) {
  constexpr int kFramesPerSecond = 30, kFrames = 60 * kFramesPerSecond;
  std::FILE* log = std::fopen(file, "w");
  if (!log) throw std::runtime_error(std::string(file) + " cannot be written");
  std::fputs("t,x,y,z,fx,fy,fz,ux,uy,uz,route_x,route_z,route_heading,height_at\n", log);
  Camera camera;
  for (int frame = 0; frame < kFrames; ++frame) {
    // A lopsided figure of eight, so that the camera faces every way, in every quarter of the map.
    const float turn = glm::radians(360.0F) * static_cast<float>(frame) / kFrames;
    const vec3 reach = -map.north_west() * vec3(0.62F, 0, 0.4F);
    const vec3 place = reach * vec3(std::sin(turn), 0, std::sin(2 * turn + 0.5F));
    const vec3 way = reach * vec3(std::cos(turn), 0, 2 * std::cos(2 * turn + 0.5F));
    camera.eye = {place.x, camera.eye.y, place.z};
    camera.heading = std::atan2(way.x, -way.z);
    camera.pitch = camera.roll = 0;
    follow_height(camera, map);
    follow_pitch(camera, map);
    follow_roll(camera, map);

    // The pose is read back from the view matrix. Its inverse has the columns u, v, w and the eye.
    const mat4 pose = glm::inverse(view_matrix(camera));
    std::fprintf(log, "%.4f", static_cast<double>(frame) / kFramesPerSecond);
    for (const vec3 each : {vec3(pose[3]), -vec3(pose[2]), vec3(pose[1])})
      std::fprintf(log, ",%.6f,%.6f,%.6f", each.x, each.y, each.z);
    std::fprintf(log, ",%.6f,%.6f,%.4f,%.6f\n", place.x, place.z, glm::degrees(camera.heading),
                 height_at(map, place));
  }
  if (std::ferror(log) != 0 || std::fclose(log) != 0)
    throw std::runtime_error(std::string(file) + " cannot be written");
  std::printf("Wrote %s. Now run: vantage check %s\n", file, file);
  return 0;
}
