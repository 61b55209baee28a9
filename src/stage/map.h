// An elevation file once read, and how a scene's settings turn it into a surface.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/picture.h"
#include "camera/viewpoint.h"
#include "scene/scene.h"
#include "stage/route.h"
#include "terrain/landform.h"
#include "terrain/voids.h"

namespace vantage {

struct Credit {
  std::string brief, whole;
};

/// What a file says about its samples, beyond their values.
struct MapFacts {
  std::string format;
  Interval values;                  ///< The two sample values that a height range gives the heights of.
  double value_shift = 0;           ///< Added to a value, it gives the number that is in the file.
  std::optional<Interval> heights;  ///< Their heights in metres, if the file says.
  std::string no_heights_because = "no height scale in the file";
  double level_step = 0;          ///< In a map of 8 bits, the difference in value from one level to the next.
  bool has_spikes = false;        ///< In the file, whether or not they were taken out.
  std::optional<Vec2> cell_size;  ///< In metres, if the file says.
  std::vector<std::string> notices;  ///< One line for each guess made in reading it, with its override.
  std::vector<std::string> layers;   ///< The grids that the heights were chosen among, if there were several.
  /// Longitude and latitude at even steps from corner to corner, at least four each way, if the file says.
  Grid<Vec2> places;
  std::optional<Credit> credit;  ///< Of ground that was fetched.
  /// A composed first view for each Ride. Its position is a column and a row.
  std::map<Ride, Viewpoint> openings;
  std::map<Ride, double> eye_cells;  ///< The eye height that each was composed for, in cells.
};

struct Map : MapFacts {
  std::string name;
  std::shared_ptr<const Terrain> terrain;
  Voids voids;
  std::shared_ptr<const FoundWater> water;  ///< Null if it has none of its own.
  Landform landform = Landform::kPeaks;
  Grid<Rgba>
      overlay;  ///< sRGB laid over the whole map, by its opacity: a draped texture, and marks for no data.
  bool is_draped = false;
  std::shared_ptr<const Route> route;  ///< Null if it has none.
  double typical_step =
      0;  ///< How much the value changes from one sample to the next, on the steeper ground.
};

Map make_map(std::string name, HeightField field, MapFacts facts);

struct MapDimensions {
  Vec2 cell_size;
  Interval heights;  ///< Of MapFacts::values, before exaggeration.
};

/// From the settings, else from the file, else whatever makes the map look like a landscape.
MapDimensions dimensions_of(const Map& map, const TerrainSettings& settings);
Surface surface_of(const Map& map, const TerrainSettings& settings);

/// The map's notices, and one for each dimension that had to be guessed.
std::vector<std::string> notices_of(const Map& map, const TerrainSettings& settings);

}  // namespace vantage
