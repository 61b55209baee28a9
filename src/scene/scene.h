// The one plain value that says what to show. The command line, scene files, lessons and the panels
// all edit it. Its defaults are here and its valid ranges in ranges.h. An empty optional means
// "whatever suits the map". Metres and degrees throughout.
#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>

#include "base/globe.h"
#include "base/paths.h"
#include "camera/camera.h"
#include "camera/viewpoint.h"
#include "explain/text/matrix_text.h"
#include "viewing/content_preserving.h"
#include "viewing/depth.h"
#include "viewing/pipeline.h"

namespace vantage {

// Each list of names is in its enum's order, and is how users write the choice.

inline constexpr std::array kModeNames{"drive", "fly", "orbit"};
inline constexpr std::array kRideNames{"low", "high"};

enum class Projection {
  kPerspective,
  kOrthographic,
  kCavalier,
  kCabinet,
  kStereographic,
  kMercator,
  kContentPreserving
};
inline constexpr std::array kProjectionNames{"perspective",   "orthographic", "cavalier",          "cabinet",
                                             "stereographic", "mercator",     "content-preserving"};
inline constexpr std::array kHoldNames{"straight", "vertical", "horizontal"};

enum class ProjectionFamily { kPerspective, kParallel, kWideAngle };
inline ProjectionFamily family_of(Projection projection) {
  switch (projection) {
    case Projection::kPerspective: break;
    case Projection::kOrthographic:
    case Projection::kCavalier:
    case Projection::kCabinet: return ProjectionFamily::kParallel;
    case Projection::kStereographic:
    case Projection::kMercator:
    case Projection::kContentPreserving: return ProjectionFamily::kWideAngle;
  }
  return ProjectionFamily::kPerspective;
}
inline bool is_parallel(Projection projection) {
  return family_of(projection) == ProjectionFamily::kParallel;
}
inline bool is_wide_angle(Projection projection) {
  return family_of(projection) == ProjectionFamily::kWideAngle;
}

inline constexpr std::array kDepthFormatNames{"16", "24", "32f"};

enum class Layout { kCamera, kObserver, kSplit, kChase };
inline constexpr std::array kLayoutNames{"camera", "observer", "split", "chase"};
inline bool has_observer(Layout layout) { return layout == Layout::kObserver || layout == Layout::kSplit; }

enum class Prop {
  kNone,
  kTracks,
  kBox,
  kDoor,
  kSteps,
  kHomogeneous,
  kChain,
  kHint,
  kPinhole,
  kLens,
  kCube,
  kGaze,
  kViewport,
  kRay,
  kDepths,
  kCourtyard
};
inline constexpr std::array kPropNames{"none",     "tracks", "box",     "door",     "steps", "homogeneous",
                                       "chain",    "hint",   "pinhole", "lens",     "cube",  "gaze",
                                       "viewport", "ray",    "depths",  "courtyard"};

enum class RoverFrame { kWorld, kChassis, kMast, kHead, kCamera };
inline constexpr std::array kRoverFrameNames{"world", "chassis", "mast", "head", "camera"};

enum class BuiltinMap { kIsland, kHills, kSample, kStarter };
inline constexpr std::array kBuiltinMapNames{"island", "hills", "sample", "starter"};
/// As the window shows them.
inline constexpr std::array kBuiltinMapTitles{"The island", "Practice hills",
                                              "The sample: Jacksboro, Tennessee", "The assignment's hills"};
inline bool is_inland(BuiltinMap map) { return map == BuiltinMap::kSample || map == BuiltinMap::kStarter; }

enum class Encoding { kAuto, kGrey, kTerrainRgb, kTerrarium, kGsi, kRedGreen };
inline constexpr std::array kEncodingNames{"auto", "grey", "terrain-rgb", "terrarium", "gsi", "red-green"};

enum class VerticalWay { kUp, kDown };
inline constexpr std::array kVerticalWayNames{"up", "down"};
enum class HeightUnit { kMetres, kFeet };
inline constexpr std::array kHeightUnitNames{"m", "ft"};

enum class Flip { kNone, kX, kY, kXY };
inline constexpr std::array kFlipNames{"none", "x", "y", "xy"};

enum class RawType { kU8, kU16Le, kU16Be, kI16Le, kI16Be, kF32Le, kF32Be };
inline constexpr std::array kRawTypeNames{"u8", "u16le", "u16be", "i16le", "i16be", "f32le", "f32be"};

enum class Quality { kAuto, kFast, kHigh };
inline constexpr std::array kQualityNames{"auto", "fast", "high"};

enum class Shading { kNatural, kHeight, kSlope, kNormals, kDepth, kLod, kChecker, kDepthSpread };
inline constexpr std::array kShadingNames{"natural", "height", "slope",   "normals",
                                          "depth",   "lod",    "checker", "depth-spread"};
inline bool shows_depth(Shading shading) {
  return shading == Shading::kDepth || shading == Shading::kDepthSpread;
}

enum class Biome { kAuto, kAlpine, kGreen, kDesert, kTundra, kSeabed };
inline constexpr std::array kBiomeNames{"auto", "alpine", "green", "desert", "tundra", "seabed"};

/// Which file to read, and how. A change here means reading it again.
struct MapSource {
  std::filesystem::path file;  ///< Empty for a built-in map. It may be a folder or an archive.
  FileList more_files;         ///< Tiles to join to it.
  BuiltinMap builtin = BuiltinMap::kIsland;
  std::string layer;  ///< Which of several grids holds the heights. Empty leaves the choice to the reader.
  Encoding encoding = Encoding::kAuto;
  std::optional<HeightUnit> height_unit;
  std::optional<VerticalWay> vertical;  ///< Down, if the samples are depths.
  std::optional<double> nodata;
  Flip flip = Flip::kNone;
  std::optional<Int2> raw_size;
  std::optional<RawType> raw_type;
  bool smooth = false;
  bool despike = false;
  std::filesystem::path texture;
  std::filesystem::path route;
  std::optional<LatLon> place;   ///< Where to start, or the middle of the ground to fetch.
  std::optional<double> radius;  ///< Of that ground, in metres.

  /// A place or a route with no map asks for its ground from the network. The island is only the default.
  [[nodiscard]] bool is_fetched() const {
    return file.empty() && builtin == BuiltinMap::kIsland && (place || !route.empty());
  }
  [[nodiscard]] bool is_builtin() const { return file.empty() && !is_fetched(); }
  /// `file`, and then `more_files`.
  [[nodiscard]] FileList files() const {
    FileList all = more_files;
    if (!file.empty()) all.insert(all.begin(), file);
    return all;
  }
  bool operator==(const MapSource&) const = default;
};

struct TerrainSettings {
  MapSource source;
  std::optional<Vec2> cell_size;
  std::optional<Interval> height_range;
  double exaggeration = 1;
  std::optional<double> water;  ///< The level to flood the map to, before exaggeration.
  bool searches_water = true;   ///< Exactly flat seas and lakes are painted as water.

  bool operator==(const TerrainSettings&) const = default;
};

/// Where the camera starts, and the rules it moves by.
struct CameraSettings {
  std::optional<CameraMode> mode;  ///< Drive, or fly when there is an exact pose.
  std::optional<Vec2> position;
  std::optional<double> heading;
  double pan = 0, tilt = 0;
  std::optional<double> altitude;          ///< The eye's y while not following the ground's height.
  std::optional<double> subject_distance;  ///< Empty means that of the ground in the middle of the view.
  std::optional<Vec3> eye, target;         ///< An exact pose. It replaces all of the above but the mode.
  Vec3 up{0, 1, 0};
  std::optional<double> eye_height;
  std::optional<double> speed;
  Ride ride = Ride::kLow;  ///< Chooses the start, the eye height and the speed, where they are empty.
  Following following;

  bool operator==(const CameraSettings&) const = default;
};

/// The view window, as glFrustum and glOrtho take it, in metres of eye space.
struct Bounds {
  double left = -1, right = 1, bottom = -1, top = 1;

  [[nodiscard]] Bounds scaled(double factor) const {
    return {left * factor, right * factor, bottom * factor, top * factor};
  }
  [[nodiscard]] Bounds shifted(const Vec2& by) const {
    return {left + by.x, right + by.x, bottom + by.y, top + by.y};
  }
  bool operator==(const Bounds&) const = default;
};

/// From eye space to the window.
struct Lens {
  Projection projection = Projection::kPerspective;
  double fov = 50;               ///< Vertical.
  std::optional<Bounds> bounds;  ///< They replace the field of view.
  std::optional<double> aspect;  ///< Empty means the viewport's.
  std::optional<double> z_near, z_far;
  std::optional<Viewport> viewport;  ///< Empty means the whole image.
  DepthRange depth_range;
  DepthFormat depth_format = DepthFormat::k24;
  bool reversed_z = false;
  bool fov_across = false;        ///< The field of view is horizontal instead.
  std::vector<MarkedLine> lines;  ///< In the world. The content-preserving projection keeps them straight.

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
  std::optional<double> contours;  ///< Metres between contour lines. Empty means none.
  bool scatter = true;             ///< Trees, shrubs, boulders and grass stand on the ground.

  bool operator==(const Look&) const = default;
};

/// The spaces that Teaching::warp passes through, evenly spaced from 0 to 1.
inline constexpr std::array kWarpStops{"world", "eye", "sheared", "scaled", "NDC", "window"};
/// A warp as a fractional index into kWarpStops.
inline double warp_stop(double warp) { return warp * (kWarpStops.size() - 1); }

/// Where the observer looks from.
struct ObserverPose {
  double turn = -48;  ///< Its heading, counted from the camera's first heading.
  double pitch = -27;
  double zoom = 1;

  bool operator==(const ObserverPose&) const = default;
};

/// Each is for one prop's figure.
struct FigureSettings {
  double factors = 0;         ///< How many of the orthographic matrix's three have been applied to its box.
  Vec3 homogeneous{3, 1, 2};  ///< The x, y and w of a point of the plane.
  double multiple = 1;
  RoverFrame frame = RoverFrame::kWorld;  ///< In which P's coordinates are drawn.
  bool swap_order = false;                ///< Also place the rover by its two matrices the wrong way round.
  bool circles = false;                   ///< They show how a wide view distorts.

  bool operator==(const FigureSettings&) const = default;
};

struct Teaching {
  Layout layout = Layout::kCamera;
  double warp = 0;
  ObserverPose observer;
  bool head_on = false;        ///< The observer looks down the camera's axis instead.
  std::optional<Vec3> point;   ///< Traced through the pipeline.
  std::optional<Vec3> boards;  ///< The middle of two nearly coincident surfaces.
  bool rover_axes = false;     ///< Drawn in the chase view.
  Prop prop = Prop::kNone;
  double door_angle = 60;
  FigureSettings figure;

  // What the classic assignment adds step by step.
  bool view_matrix = true;  ///< Without it the camera is only lifted: it stays over the origin, facing -z.
  bool mouse_look = true;
  bool mouse_drive = true;
  bool height_readout = false;

  bool operator==(const Teaching&) const = default;
};

/// Where the world of a user's matrices lies on the map.
struct YourWorld {
  Vec3 origin;
  double metres = 1;  ///< In one of its units.

  bool operator==(const YourWorld&) const = default;
};

/// A user's own view or projection matrix, or both. While there is one, the ground is drawn with it.
struct YourMatrix {
  MatrixText text;      ///< It stays text, since its digits tell how it was rounded, and it may hold NaN.
  MatrixText original;  ///< The text before its entries were dragged. The second picture mends that.
  std::optional<YourWorld> world;
  std::optional<double> aspect;  ///< Of the window that it was made for.
  bool shows_answer = true;

  bool operator==(const YourMatrix&) const = default;
};

struct Scene {
  TerrainSettings terrain;
  CameraSettings camera;
  Lens lens;
  PictureSettings picture;
  Look look;
  Teaching teaching;
  YourMatrix yours;

  bool operator==(const Scene&) const = default;
};

/// Vantage opens with the island's. An inland map has no sea, and suits its own biome. The assignment's is
/// bare.
inline Scene builtin_scene(BuiltinMap map = BuiltinMap::kIsland) {
  if (is_inland(map))
    return {.terrain = {.source = {.builtin = map}}, .look = {.scatter = map != BuiltinMap::kStarter}};
  return {.terrain = {.source = {.builtin = map}, .water = 0.0}, .look = {.biome = Biome::kAlpine}};
}

}  // namespace vantage
