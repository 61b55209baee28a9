#include <fmt/format.h>

#include <algorithm>

#include "scene/settings.h"

namespace vantage {
namespace {

using Kind = Setting::Kind;

constexpr Interval kCoordinate{-1e9, 1e9};
constexpr Interval kLength{1e-6, 1e9};
constexpr Interval kAngle{-3600, 3600};
constexpr Interval kPixels{1, 65536};

template <class T>
constexpr bool kIsOptional = false;
template <class T>
constexpr bool kIsOptional<std::optional<T>> = true;

/// Names a field of a Scene, for reading and for writing.
#define FIELD(path) ([](auto& scene) -> auto& { return scene.path; })

class Table {
 public:
  std::string group;
  std::vector<Setting> settings;

  template <class Field>
  void add(Kind kind, const char* name, const char* form, Field field, std::vector<Interval> ranges,
           const char* help) {
    using Type = std::remove_cvref_t<std::invoke_result_t<Field, Scene&>>;
    settings.push_back(
        {.group = group,
         .name = name,
         .form = form,
         .help = help,
         .kind = kind,
         .ranges = std::move(ranges),
         .may_be_unset = kIsOptional<Type> || kind == Kind::kPath,
         .get = [field](const Scene& scene) { return value_of(field(scene)); },
         .put = [field](Scene& scene, const SettingValue& value) { assign(field(scene), value); }});
  }

  template <class Field>
  void numbers(const char* name, const char* form, Field field, Interval range, const char* help) {
    add(Kind::kNumbers, name, form, field, {range}, help);
  }

  /// A switch that is on by default is turned off by --no-NAME.
  template <class Field>
  void toggle(const char* name, Field field, const char* help) {
    add(Kind::kSwitch, name, "", field, {}, help);
  }

  template <class Enum, class Field>
  void choice(const char* name, std::span<const char* const> names, Field field, const char* help) {
    const auto get = [=](const Scene& scene) {
      const std::optional<Enum> chosen = field(scene);
      return chosen ? SettingValue(std::string(names[static_cast<std::size_t>(*chosen)])) : SettingValue();
    };
    const auto put = [=](Scene& scene, const SettingValue& value) {
      field(scene) = {};
      if (const auto* word = std::get_if<std::string>(&value)) {
        field(scene) = static_cast<Enum>(std::ranges::find(names, *word) - names.begin());
      }
    };
    settings.push_back({.group = group,
                        .name = name,
                        .form = fmt::format("{}", fmt::join(names, "|")),
                        .help = help,
                        .kind = Kind::kChoice,
                        .choices = names,
                        .may_be_unset = kIsOptional<std::remove_cvref_t<std::invoke_result_t<Field, Scene&>>>,
                        .get = get,
                        .put = put});
  }
};

void add_terrain(Table& table) {
  table.group = "terrain";
  table.add(Kind::kPath, "file", "FILE", FIELD(terrain.source.file), {}, "The elevation file");
  table.choice<BuiltinMap>("builtin", kBuiltinMapNames, FIELD(terrain.source.builtin),
                           "The map to use when there is no file");
  table.numbers("cell-size", "M[,M]", FIELD(terrain.cell_size), {1e-4, 1e6},
                "Metres between samples, east and south");
  table.numbers("height-range", "LO,HI", FIELD(terrain.height_range), {-1e7, 1e7},
                "Heights of value 0 and of the format's largest value; for other data, of its lowest and "
                "highest sample");
  table.numbers("exaggeration", "K", FIELD(terrain.exaggeration), {1e-3, 1e4}, "Vertical scale");
  table.numbers("water", "off|LEVEL", FIELD(terrain.water), {-1e7, 1e7}, "Sea level, in the map's heights");
  table.add(Kind::kPath, "texture", "IMAGE", FIELD(terrain.source.texture), {},
            "A colour image to drape over the map");
  table.toggle("smooth", FIELD(terrain.source.smooth), "Take the terraces out of whole-number heights");
  table.choice<Encoding>("encoding", kEncodingNames, FIELD(terrain.source.encoding),
                         "How a colour image holds heights");
  table.choice<HeightUnit>("height-unit", kHeightUnitNames, FIELD(terrain.source.height_unit),
                           "The unit of the heights in the file");
  table.numbers("nodata", "V", FIELD(terrain.source.nodata),
                {-std::numeric_limits<double>::max(), std::numeric_limits<double>::max()},
                "The sample value that means no height");
  table.choice<Flip>("flip", kFlipNames, FIELD(terrain.source.flip),
                     "Swap west with east (x), or north with south (y)");
  table.add(Kind::kWholeNumbers, "raw-size", "WxH", FIELD(terrain.source.raw_size), {{2, kLargestSide}},
            "Read the file as RAW of this size");
  table.choice<RawType>("raw-type", kRawTypeNames, FIELD(terrain.source.raw_type),
                        "Read the file as RAW of this type");
}

void add_camera(Table& table) {
  table.group = "camera";
  table.choice<CameraMode>("mode", kModeNames, FIELD(camera.mode), "How the camera moves");
  table.numbers("position", "X,Z", FIELD(camera.position), kCoordinate, "Where the ground camera starts");
  table.numbers("heading", "DEG", FIELD(camera.heading), kAngle, "Which way it faces, clockwise from north");
  table.numbers("pan", "DEG", FIELD(camera.pan), {-180, 180}, "How far its head is turned to the right");
  table.numbers("tilt", "DEG", FIELD(camera.tilt), {-88, 88}, "How far its head is turned up");
  table.numbers("eye-height", "M", FIELD(camera.eye_height), {1e-6, 1e7},
                "How far the eye is above the ground");
  table.numbers("speed", "M/S", FIELD(camera.speed), {0, 1e7}, "Speed on the map at full throttle");
  table.toggle("follow-height", FIELD(camera.following.height),
               "Keep one altitude instead of following the ground");
  table.toggle("follow-pitch", FIELD(camera.following.pitch), "Do not pitch with the slope ahead");
  table.toggle("follow-roll", FIELD(camera.following.roll), "Do not lean with the slope across");
  table.numbers("altitude", "Y", FIELD(camera.altitude), kCoordinate,
                "The altitude that --no-follow-height keeps");
  table.numbers("subject-distance", "M", FIELD(camera.subject_distance), {1e-9, 1e12},
                "The distance at which a parallel projection takes its scale from --fov");
  table.numbers("eye", "X,Y,Z", FIELD(camera.eye), kCoordinate, "An exact pose: where the camera is");
  table.numbers("target", "X,Y,Z", FIELD(camera.target), kCoordinate, "An exact pose: the point it looks at");
  table.numbers("up", "X,Y,Z", FIELD(camera.up), kCoordinate, "An exact pose: which way is up");
}

void add_projection(Table& table) {
  table.group = "projection";
  table.choice<Projection>("projection", kProjectionNames, FIELD(lens.projection),
                           "From eye space to the picture");
  table.numbers("fov", "DEG", FIELD(lens.fov), {0.001, 360},
                "Vertical field of view: below 180, unless the projection is a wide-angle one");
  table.numbers("bounds", "L,R,B,T", FIELD(lens.bounds), kCoordinate,
                "The view window, as in glFrustum and glOrtho; replaces --fov");
  table.numbers("aspect", "K", FIELD(lens.aspect), {1e-5, 1e5},
                "The view's width over its height, if not the viewport's");
  table.numbers("near", "M", FIELD(lens.z_near), kLength, "Distance to the near plane");
  table.numbers("far", "M", FIELD(lens.z_far), {1e-5, 1e12}, "Distance to the far plane");
  table.add(Kind::kWholeNumbers, "viewport", "X,Y,W,H", FIELD(lens.viewport),
            {{-16384, 16384}, {-16384, 16384}, {1, 16384}},
            "As glViewport: pixels from the bottom left, width and height");
  table.numbers("depth-range", "N,F", FIELD(lens.depth_range), {0, 1}, "As glDepthRange");
  table.choice<DepthFormat>("depth-format", kDepthFormatNames, FIELD(lens.depth_format),
                            "Bits of depth; default 24");
  table.toggle("reversed-z", FIELD(lens.reversed_z), "Put near at depth 1 and far at 0");
}

void add_picture(Table& table) {
  table.group = "picture";
  table.add(Kind::kWholeNumbers, "size", "WxH", FIELD(picture.size), {kPixels}, "Window or image size");
  table.choice<Quality>("quality", kQualityNames, FIELD(picture.quality),
                        "auto suits the GL driver; without a window it is high");
  table.numbers("lod-error", "PX", FIELD(picture.lod_error), {0, 1000},
                "Largest screen error of the drawn ground; 0 is full detail");
  table.toggle("cull", FIELD(picture.cull), "Also draw the ground that is out of sight");
  table.choice<Shading>("shading", kShadingNames, FIELD(picture.shading), "What the ground's colour shows");
  table.toggle("wireframe", FIELD(picture.wireframe), "Show the triangles");
}

void add_look(Table& table) {
  table.group = "look";
  table.add(Kind::kNumbers, "sun", "AZIMUTH,ELEVATION", FIELD(look.sun), {kAngle, {-5, 90}},
            "Degrees clockwise from north, and above the horizon");
  table.numbers("haze", "K", FIELD(look.haze), {0, 20}, "Thickness of the air, 1 being what suits the map");
  table.choice<Biome>("biome", kBiomeNames, FIELD(look.biome), "What covers the ground");
  table.numbers("contours", "off|M", FIELD(look.contours), kLength, "Draw contour lines this far apart");
}

void add_teaching(Table& table) {
  table.group = "teaching";
  table.choice<Layout>("view", kLayoutNames, FIELD(teaching.layout),
                       "Look through the camera, at it, or both");
  table.numbers("warp", "0..1", FIELD(teaching.warp), {0, 1},
                "In the observer: world, eye, sheared, scaled, NDC and window, at steps of 0.2");
  table.add(Kind::kNumbers, "observer", "TURN,PITCH,ZOOM", FIELD(teaching.observer),
            {kAngle, {-89, 89}, {0.1, 1e6}}, "Where the observer looks from");
  table.toggle("head-on", FIELD(teaching.head_on), "The observer looks down the camera's axis, in parallel");
  table.numbers("point", "X,Y,Z", FIELD(teaching.point), kCoordinate, "A world point to mark and trace");
  table.numbers("boards", "X,Y,Z", FIELD(teaching.boards), kCoordinate,
                "Hang two nearly coincident surfaces here, to see z-fighting");
  table.choice<Prop>("prop", kPropNames, FIELD(teaching.prop), "A lesson's object, near the origin");
  table.numbers("door-angle", "DEG", FIELD(teaching.door_angle), kAngle, "How far the door prop is turned");
  table.toggle("view-matrix", FIELD(teaching.view_matrix), "Keep the camera over the origin, facing -z");
  table.toggle("mouse-look", FIELD(teaching.mouse_look), "Do not let the user turn the camera");
  table.toggle("mouse-drive", FIELD(teaching.mouse_drive), "Do not let the user move the camera");
  table.toggle("height-readout", FIELD(teaching.height_readout),
               "Show the height texture's value under the camera");
}

}  // namespace

const std::vector<Setting>& all_settings() {
  static const std::vector<Setting> settings = [] {
    Table table;
    add_terrain(table);
    add_camera(table);
    add_projection(table);
    add_picture(table);
    add_look(table);
    add_teaching(table);
    return table.settings;
  }();
  return settings;
}

}  // namespace vantage
