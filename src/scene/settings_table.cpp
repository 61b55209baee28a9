// One row for each setting of a Scene.
#include "scene/table_builder.h"

namespace vantage {
namespace {

void add_terrain(TableBuilder& table) {
  table.group = "terrain";
  table.path("file", "FILE", FIELD(terrain.source.file), "The elevation file");
  table.paths("more-files", "FILE...", FIELD(terrain.source.more_files), "Tiles to join to it");
  table.choice("builtin", kBuiltinMapNames, FIELD(terrain.source.builtin),
               "The map to use when there is no file");
  // An inland map does not take over the island's sea and snow. Later rows may still ask for them.
  table.settings.back().put = [put = table.settings.back().put](Scene& scene, const SettingValue& value) {
    const BuiltinMap before = scene.terrain.source.builtin;
    put(scene, value);
    if (is_inland(before) || !is_inland(scene.terrain.source.builtin)) return;
    scene.terrain.water.reset();
    scene.look.biome = Biome::kAuto;
  };
  NumbersType& cell_size = table.numbers("cell-size", "M[,M]", FIELD(terrain.cell_size),
                                         "Metres between samples, east and south", ranges::kCellSize);
  cell_size.one_serves_for_all = true;
  table.numbers("height-range", "LO,HI", FIELD(terrain.height_range),
                "Heights of value 0 and of the format's largest value; for other data, of its lowest and "
                "highest sample",
                ranges::kHeight);
  table.numbers("exaggeration", "K", FIELD(terrain.exaggeration), "Vertical scale", ranges::kExaggeration);
  NumbersType& water = table.numbers("water", "off|LEVEL", FIELD(terrain.water),
                                     "Sea level, in the map's heights", ranges::kHeight);
  water.unset_word = "off";
  // To turn the water off is to want none at all. The next row may then say otherwise, as it does in a saved
  // scene.
  table.settings.back().put = [put = table.settings.back().put](Scene& scene, const SettingValue& value) {
    put(scene, value);
    if (!scene.terrain.water) scene.terrain.searches_water = false;
  };
  table.toggle("water-search", FIELD(terrain.searches_water),
               "Do not paint exactly flat seas and lakes as water");
  table.path("texture", "IMAGE", FIELD(terrain.source.texture), "A colour image to drape over the map");
  table.toggle("smooth", FIELD(terrain.source.smooth), "Take the terraces out of whole-number heights");
  table.toggle("despike", FIELD(terrain.source.despike),
               "Make voids of lone samples far from all their neighbours");
  table.text("layer", "NAME", FIELD(terrain.source.layer),
             "Which member of an archive, or variable or column of a file, holds the heights");
  table.choice("encoding", kEncodingNames, FIELD(terrain.source.encoding),
               "How a colour image holds heights");
  table.choice("height-unit", kHeightUnitNames, FIELD(terrain.source.height_unit),
               "The unit of the heights in the file");
  table.choice("vertical", kVerticalWayNames, FIELD(terrain.source.vertical),
               "Whether the file holds heights, or depths that count downward");
  table.numbers("nodata", "V", FIELD(terrain.source.nodata), "The sample value that means no height",
                ranges::kAnyNumber);
  table.choice("flip", kFlipNames, FIELD(terrain.source.flip),
               "Swap west with east (x), or north with south (y)");
  table.numbers("raw-size", "WxH", FIELD(terrain.source.raw_size), "Read the file as RAW of this size",
                ranges::kMapSide);
  table.choice("raw-type", kRawTypeNames, FIELD(terrain.source.raw_type),
               "Read the file as RAW of this type");
}

void add_place(TableBuilder& table) {
  table.group = "terrain";
  NumbersType& place = table.numbers("place", "LAT,LON", FIELD(terrain.source.place),
                                     "Start here. With no map, fetch the ground round it", ranges::kLatitude,
                                     ranges::kLongitude);
  place.is_place = true;
  table.numbers("radius", "M", FIELD(terrain.source.radius),
                "How far each way to fetch; default 8000, or what a route needs", ranges::kRadius);
  table.path("route", "F.gpx", FIELD(terrain.source.route),
             "A GPX, KML, KMZ, GeoJSON or CSV line to draw, and for --tour to fly");
}

void add_camera(TableBuilder& table) {
  table.group = "camera";
  table.choice("mode", kModeNames, FIELD(camera.mode), "How the camera moves");
  table.numbers("position", "X,Z", FIELD(camera.position), "Where the ground camera starts",
                ranges::kCoordinate);
  table.numbers("heading", "DEG", FIELD(camera.heading), "Which way it faces, clockwise from north",
                ranges::kAngle);
  table.numbers("pan", "DEG", FIELD(camera.pan), "How far its head is turned to the right", ranges::kPan);
  table.numbers("tilt", "DEG", FIELD(camera.tilt), "How far its head is turned up", ranges::kTilt);
  table.numbers("eye-height", "M", FIELD(camera.eye_height), "How far the eye is above the ground",
                ranges::kEyeHeight);
  table.numbers("speed", "M/S", FIELD(camera.speed), "Speed on the map at full throttle", ranges::kSpeed);
  table.choice("ride", kRideNames, FIELD(camera.ride),
               "Start low, by a good view or ride, or high and fast on an overlook");
  table.toggle("follow-height", FIELD(camera.following.height),
               "Keep one altitude instead of following the ground");
  table.toggle("follow-pitch", FIELD(camera.following.pitch), "Do not pitch with the slope ahead");
  table.toggle("follow-roll", FIELD(camera.following.roll), "Do not lean with the slope across");
  table.numbers("altitude", "Y", FIELD(camera.altitude), "The altitude that --no-follow-height keeps",
                ranges::kCoordinate);
  table.numbers("subject-distance", "M", FIELD(camera.subject_distance),
                "The distance at which a parallel projection takes its scale from --fov",
                ranges::kSubjectDistance);
  table.numbers("eye", "X,Y,Z", FIELD(camera.eye), "An exact pose: where the camera is", ranges::kCoordinate);
  table.numbers("target", "X,Y,Z", FIELD(camera.target), "An exact pose: the point it looks at",
                ranges::kCoordinate);
  table.numbers("up", "X,Y,Z", FIELD(camera.up), "An exact pose: which way is up", ranges::kCoordinate);
}

void add_projection(TableBuilder& table) {
  table.group = "projection";
  table.choice("projection", kProjectionNames, FIELD(lens.projection), "From eye space to the picture");
  table.numbers("fov", "DEG", FIELD(lens.fov),
                "Vertical field of view: below 180, unless the projection is a wide-angle one", ranges::kFov);
  table.toggle("fov-across", FIELD(lens.fov_across), "The field of view is horizontal instead");
  table.lines(
      "lines", "X,Y,Z,X,Y,Z[,HOLD][/...]", FIELD(lens.lines),
      "World lines that the content-preserving projection keeps straight; HOLD is vertical or horizontal");
  table.numbers("bounds", "L,R,B,T", FIELD(lens.bounds),
                "The view window, as in glFrustum and glOrtho; replaces --fov", ranges::kCoordinate);
  table.numbers("aspect", "K", FIELD(lens.aspect), "The view's width over its height, if not the viewport's",
                ranges::kAspect);
  table.numbers("near", "M", FIELD(lens.z_near), "Distance to the near plane", ranges::kNear);
  table.numbers("far", "M", FIELD(lens.z_far), "Distance to the far plane", ranges::kFar);
  table.numbers("viewport", "X,Y,W,H", FIELD(lens.viewport),
                "As glViewport: pixels from the bottom left, width and height", ranges::kViewportCorner,
                ranges::kViewportCorner, ranges::kViewportSide, ranges::kViewportSide);
  table.numbers("depth-range", "N,F", FIELD(lens.depth_range), "As glDepthRange", ranges::kDepth);
  table.choice("depth-format", kDepthFormatNames, FIELD(lens.depth_format), "Bits of depth; default 24");
  table.toggle("reversed-z", FIELD(lens.reversed_z), "Put near at depth 1 and far at 0");
}

void add_picture(TableBuilder& table) {
  table.group = "picture";
  table.numbers("size", "WxH", FIELD(picture.size), "Window or image size", ranges::kImageSide);
  table.choice("quality", kQualityNames, FIELD(picture.quality),
               "auto suits the GL driver; without a window it is high");
  table.numbers("lod-error", "PX", FIELD(picture.lod_error),
                "Largest screen error of the drawn ground; 0 is full detail", ranges::kLodError);
  table.toggle("cull", FIELD(picture.cull), "Also draw the ground that is out of sight");
  table.choice("shading", kShadingNames, FIELD(picture.shading), "What the ground's colour shows");
  table.toggle("wireframe", FIELD(picture.wireframe), "Show the triangles");
}

void add_look(TableBuilder& table) {
  table.group = "look";
  table.numbers("sun", "AZIMUTH,ELEVATION", FIELD(look.sun),
                "Degrees clockwise from north, and above the horizon", ranges::kAngle, ranges::kSunElevation);
  table.numbers("haze", "K", FIELD(look.haze), "Thickness of the air, 1 being what suits the map",
                ranges::kHaze);
  table.choice("biome", kBiomeNames, FIELD(look.biome), "What covers the ground");
  table.toggle("scatter", FIELD(look.scatter), "No trees, shrubs, boulders or tufts of grass");
  NumbersType& contours = table.numbers("contours", "off|M", FIELD(look.contours),
                                        "Draw contour lines this far apart", ranges::kLength);
  contours.unset_word = "off";
}

void add_teaching(TableBuilder& table) {
  table.group = "teaching";
  table.choice("view", kLayoutNames, FIELD(teaching.layout),
               "Look through the camera, at it, both, or from behind its rover");
  table.toggle("rover-axes", FIELD(teaching.rover_axes),
               "In the chase view, draw the camera's axes and the ground's normal");
  table.numbers("warp", "0..1", FIELD(teaching.warp),
                "In the observer: world, eye, sheared, scaled, NDC and window, at steps of 0.2",
                ranges::kWarp);
  table.numbers("observer", "TURN,PITCH,ZOOM", FIELD(teaching.observer), "Where the observer looks from",
                ranges::kAngle, ranges::kObserverPitch, ranges::kObserverZoom);
  table.toggle("head-on", FIELD(teaching.head_on), "The observer looks down the camera's axis, in parallel");
  table.numbers("point", "X,Y,Z", FIELD(teaching.point), "A world point to mark and trace",
                ranges::kCoordinate);
  table.numbers("boards", "X,Y,Z", FIELD(teaching.boards),
                "Hang two nearly coincident surfaces here, to see z-fighting", ranges::kCoordinate);
  table.choice("prop", kPropNames, FIELD(teaching.prop), "A lesson's objects and figure");
  table.numbers("door-angle", "DEG", FIELD(teaching.door_angle), "How far the door prop is turned",
                ranges::kAngle);
  table.toggle("view-matrix", FIELD(teaching.view_matrix), "Keep the camera over the origin, facing -z");
  table.toggle("mouse-look", FIELD(teaching.mouse_look), "Do not let the user turn the camera");
  table.toggle("mouse-drive", FIELD(teaching.mouse_drive), "Do not let the user move the camera");
  table.toggle("height-readout", FIELD(teaching.height_readout),
               "Show the height texture's value under the camera");
}

void add_figures(TableBuilder& table) {
  table.group = "teaching";
  table.numbers("factors", "0..3", FIELD(teaching.figure.factors),
                "For the cube prop: translate, scale and flip, at steps of 1", ranges::kFactors);
  table.numbers("homogeneous", "X,Y,W", FIELD(teaching.figure.homogeneous), "The homogeneous prop's vector",
                ranges::kHomogeneous);
  table.numbers("multiple", "K", FIELD(teaching.figure.multiple), "The multiple of it to draw as well",
                ranges::kHomogeneous);
  table.choice("rover-frame", kRoverFrameNames, FIELD(teaching.figure.frame),
               "The frame in which the chain prop measures the point");
  table.toggle("swap-order", FIELD(teaching.figure.swap_order),
               "For the chain prop: also place the rover by rotating last");
  table.toggle("circles", FIELD(teaching.figure.circles),
               "Draw equal circles round the eye, to show distortion");
}

void add_your_matrix(TableBuilder& table) {
  table.group = "teaching";
  table.text("your-matrix", "TEXT", FIELD(yours.text),
             "Draw with this view or projection matrix, or both, as vantage explain reads them");
  table.text("your-original", "TEXT", FIELD(yours.original),
             "Make the mended picture from these matrices instead");
  table.numbers("your-world", "X,Y,Z,M", FIELD(yours.world),
                "Where their origin is on the map, and the metres in their unit", ranges::kCoordinate,
                ranges::kCoordinate, ranges::kCoordinate, ranges::kYourUnit);
  table.numbers("your-aspect", "K", FIELD(yours.aspect),
                "The width over the height of the window that they were made for", ranges::kYourAspect);
  table.toggle("answer", FIELD(yours.shows_answer), "Do not say what is wrong with them until asked");
}

}  // namespace

const std::vector<Setting>& all_settings() {
  static const std::vector<Setting> settings = [] {
    TableBuilder table;
    add_terrain(table);
    add_place(table);
    add_camera(table);
    add_projection(table);
    add_picture(table);
    add_look(table);
    add_teaching(table);
    add_figures(table);
    add_your_matrix(table);
    return table.settings;
  }();
  return settings;
}

}  // namespace vantage
