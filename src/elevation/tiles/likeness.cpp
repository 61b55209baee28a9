#include "elevation/tiles/likeness.h"

#include "base/text.h"
#include "elevation/survey.h"

namespace vantage {

int hint_in_name(const std::string& name) {
  // With the short names of the layers that come with ASTER, ALOS, Copernicus, NASADEM and GEBCO.
  constexpr std::array kOther{
      "num",         "count",      "cnt",    "msk",      "mask",      "stk",     "qa",        "qc",
      "quality",     "source",     "src",    "sid",      "tid",       "edm",     "flm",       "hem",
      "wbm",         "acm",        "swb",    "att",      "err",       "error",   "std",       "stddev",
      "uncertainty", "confidence", "flag",   "flags",    "ql",        "preview", "thumb",     "thumbnail",
      "browse",      "hillshade",  "shade",  "shaded",   "slope",     "aspect",  "normal",    "normals",
      "ortho",       "texture",    "albedo", "diffuse",  "splat",     "flow",    "intensity", "density",
      "thickness",   "lat",        "lon",    "latitude", "longitude", "bnds",    "bounds"};
  constexpr std::array kHeights{"dem",       "dtm",    "dsm",          "dgm",      "mnt",       "z",
                                "elevation", "elev",   "height",       "heights",  "heightmap", "heightfield",
                                "hgt",       "topo",   "topography",   "altitude", "alt",       "bathymetry",
                                "bathy",     "orog",   "displacement", "h",        "höhe",      "hoehe",
                                "hoogte",    "altura", "cota",         "quota",    "ele"};
  const std::vector<std::string> words = words_in(name.substr(name.rfind('/') + 1));
  const auto has_one_of = [&](const auto& list) {
    return std::ranges::find_first_of(words, list) != words.end();
  };
  return has_one_of(kOther) ? -1 : has_one_of(kHeights) ? 1 : 0;
}

int score_unread(const Layer& layer) {
  const int hint = hint_in_name(layer.name);
  const bool is_tiny = std::min(layer.size.x, layer.size.y) < 16;
  return (hint < 0 ? -5 : 2 * hint) + (layer.declared.vertical.unit ? 1 : 0) +
         (layer.declared.where ? 2 : 0) - (layer.is_8_bit ? 3 : 0) - (layer.is_coloured ? 1 : 0) -
         (is_tiny ? 4 : 0);
}

bool is_same_kind(const Layer& one, const Layer& other) {
  // Tools store a low tile in 8 bits and its neighbour in 16, but then their names are alike.
  const bool is_stored_alike = one.is_8_bit == other.is_8_bit || words_in(one.name) == words_in(other.name);
  return is_stored_alike && one.is_coloured == other.is_coloured &&
         (hint_in_name(one.name) < 0) == (hint_in_name(other.name) < 0);
}

const Layer& likeliest(const std::vector<const Layer*>& rivals, const Reading& reading) {
  constexpr int kFewLevels = 32;  // A mask has no more.
  const Layer* best = rivals.front();
  if (rivals.size() == 1) return *best;
  std::array<double, 3> best_rank{-kInfinity};
  for (const Layer* layer : rivals) {
    Survey survey;
    try {
      survey = survey_of(layer->read(reading));
    } catch (const FileError&) {
      if (layer == rivals.front()) break;  // It is chosen, so that reading it says what is wrong.
      continue;
    }
    // Of two that both could be ground, the larger, and then the smoother: slopes and shading are rougher.
    const std::array<double, 3> rank{
        score_unread(*layer) + (survey.levels > kFewLevels ? kContentScore : 0.0),
        glm::length(Vec2(layer->size)), -survey.step / std::max(survey.usual.span(), 1e-30)};
    if (rank <= best_rank) continue;
    best_rank = rank;
    best = layer;
  }
  return *best;
}

}  // namespace vantage
