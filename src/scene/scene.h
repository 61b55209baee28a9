// The one plain value that says what to show. The command line, scene files, lessons and the panels
// all edit it. Its defaults are here and its valid ranges in settings.cpp. An empty optional means
// "whatever suits the map". Metres and degrees throughout.
#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>

#include "camera/camera.h"
#include "viewing/pipeline.h"

namespace vantage {

// Each list of names is in its enum's order, and is how users write the choice.

inline constexpr std::array kModeNames{"drive", "fly", "orbit"};

enum class Quality { kAuto, kFast, kHigh };
inline constexpr std::array kQualityNames{"auto", "fast", "high"};

enum class Shading { kNatural, kHeight, kSlope, kNormals, kDepth, kLod };
inline constexpr std::array kShadingNames{"natural", "height", "slope", "normals", "depth", "lod"};

enum class Biome { kAuto, kAlpine, kGreen, kDesert };
inline constexpr std::array kBiomeNames{"auto", "alpine", "green", "desert"};

/// Which file to read, and how. A change here means reading it again.
struct MapSource {
  std::filesystem::path file;  ///< Empty for the built-in landscape.

  bool operator==(const MapSource&) const = default;
};

struct TerrainSettings {
  MapSource source;
  std::optional<Vec2> cell_size;
  std::optional<Interval> height_range;
  double exaggeration = 1;
  std::optional<double> water;  ///< Sea level before exaggeration. Empty means no water.

  bool operator==(const TerrainSettings&) const = default;
};

/// Where the camera starts, and the rules it moves by.
struct CameraSettings {
  std::optional<CameraMode> mode;  ///< Drive, or fly when there is an exact pose.
  std::optional<Vec2> position;
  std::optional<double> heading;
  double pan = 0, tilt = 0;
  std::optional<double> altitude;   ///< The eye's y while not following the ground's height.
  std::optional<Vec3> eye, target;  ///< An exact pose. It replaces all of the above but the mode.
  Vec3 up{0, 1, 0};
  std::optional<double> eye_height;
  std::optional<double> speed;
  Following following;

  bool operator==(const CameraSettings&) const = default;
};

/// From eye space to the window.
struct Lens {
  double fov = 50;  ///< Vertical.
  std::optional<double> z_near, z_far;
  std::optional<Viewport> viewport;  ///< Empty means the whole image.
  DepthRange depth_range;

  bool operator==(const Lens&) const = default;
};

struct PictureSettings {
  Int2 size{1280, 720};
  Quality quality = Quality::kAuto;
  std::optional<double> lod_error;  ///< Pixels.
  bool cull = true;
  Shading shading = Shading::kNatural;
  bool wireframe = false;

  bool operator==(const PictureSettings&) const = default;
};

struct Sun {
  double azimuth = 155;  ///< Clockwise from north.
  double elevation = 28;

  [[nodiscard]] Vec3 direction() const { return frame_at({}, {azimuth, elevation, 0}).forward(); }
  bool operator==(const Sun&) const = default;
};

struct Look {
  Sun sun;
  double haze = 1;  ///< A multiple of the amount that suits the map.
  Biome biome = Biome::kAuto;

  bool operator==(const Look&) const = default;
};

struct Scene {
  TerrainSettings terrain;
  CameraSettings camera;
  Lens lens;
  PictureSettings picture;
  Look look;

  bool operator==(const Scene&) const = default;
};

}  // namespace vantage
