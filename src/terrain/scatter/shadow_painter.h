// The shadows of trees, shrubs and boulders, painted on the map as seen from above.
//
// Each model is drawn once as the sun sees it. That silhouette is projected onto the plane of the ground
// under each instance: Blinn, "Me and My (Fake) Shadow", IEEE CG&A 1988. A texel also keeps how high up its
// shadow was cast, so that a tree can find whether another shades it, as with a shadow map. Unlike a shadow
// map's, the texels are fixed to the ground. So they cannot swim, and each is painted once and not in every
// frame.
#pragma once

#include "terrain/models/model_picture.h"
#include "terrain/scatter/scatter_field.h"

namespace vantage {

/// Each is 0..255.
struct ShadowTexel {
  std::uint8_t shade = 0;      ///< How much of the sun is hidden.
  std::uint8_t height = 0;     ///< Of the highest thing that hides it, as a share of kHighestCaster.
  std::uint8_t occlusion = 0;  ///< How much of the sky is hidden.
  std::uint8_t unused = 0;
};
inline constexpr float kHighestCaster = 32;  ///< Metres.

/// Some texels on the map, and where they go in a picture.
struct ShadowPatch {
  Vec2 first;  ///< The x and z of the north-west texel's centre.
  Vec2 texel;  ///< Metres east and south.
  int side = 1;
  Int2 in_picture{0};
  double fading_doublings =
      0.7;  ///< Of the texel's size, over which a shadow fades out as that gets too large.
};
/// A patch whose texels are any larger shows no shadow.
inline constexpr double kLargestShadowTexel = 4;

class ShadowPainter {
 public:
  /// `sun` is the unit direction toward it.
  explicit ShadowPainter(const Vec3& sun);

  /// The picture must be clear where the patches go. Returns whether any shadow may fall on each.
  std::vector<bool> paint(ScatterField& field, std::span<const ShadowPatch> patches,
                          Grid<ShadowTexel>& picture) const;

 private:
  /// Coverage (x), and that times the height in the model (y). It has mipmaps.
  struct Silhouette {
    PictureWindow window;
    std::vector<Grid<glm::vec2>> levels;
  };
  struct Casters {
    std::shared_ptr<const ScatterField::Instances> instances;
    float strength = 1;
  };

  [[nodiscard]] Silhouette draw_silhouette(int model, bool is_turned) const;
  [[nodiscard]] std::vector<Casters> casters_near(ScatterField& field, const ShadowPatch& patch) const;
  bool paint_shadow(const ScatterInstance& instance, float strength, const ShadowPatch& patch,
                    Grid<ShadowTexel>& picture) const;

  glm::mat3 sun_frame_;  ///< As facing().
  /// A row for each model but grass: as it stands, and after a quarter turn. The other two are their mirror
  /// images.
  Grid<Silhouette> silhouettes_;
};

}  // namespace vantage
