#include "support/fixtures.h"
#include "terrain/models/impostors.h"

namespace vantage {
namespace {

int covered_in_row(const Grid<ModelPixel>& picture, int row) {
  return static_cast<int>(std::count_if(&picture(0, row), &picture(0, row) + picture.width(),
                                        [](const ModelPixel& pixel) { return pixel.is_covered; }));
}

TEST(Models, EachReachesTheGroundAndIsAboutOneUnitHigh) {
  for (int index = 0; index < kModels; ++index) {
    const ScatterModel& model = scatter_model(index);
    const auto height_of = [](const ModelVertex& vertex) { return vertex.position.y; };
    EXPECT_LE(std::ranges::min(model.mesh.vertices, {}, height_of).position.y,
              species_of(index) == Species::kGrass ? 0 : -0.05);
    EXPECT_NEAR(model.top, 1.05, 0.25) << index;
    EXPECT_LT(std::ranges::max(model.mesh.indices), model.mesh.vertices.size());
  }
}

TEST(ModelPicture, ShowsTheNearestTriangleWithItsAreaAndNothingUnderTheGround) {
  ModelMesh mesh;
  const std::array normals{kSkyward, kSkyward, kSkyward};
  mesh.add_triangle({{{-1, 0, 1}, {0, 0, 1}, {-1, 1, 1}}}, normals, glm::vec3(0.25F));
  mesh.add_triangle({{{-1, -1, 0}, {1, -1, 0}, {-1, 1, 0}}}, normals, glm::vec3(0.75F));
  mesh.add_triangle({{{-1, 0, -1}, {1, 0, -1}, {-1, 1, -1}}}, normals, glm::vec3(1));
  const Grid<ModelPixel> picture = draw_model(mesh, {0, 0, 1}, {{-1, -1}, {1, 1}}, Int2(200));
  const auto area_of = [&](float brightness) {
    return std::ranges::count_if(
               picture.cells(),
               [&](const ModelPixel& pixel) { return std::abs(pixel.brightness - brightness) < 0.01; }) /
           1e4;
  };
  EXPECT_NEAR(area_of(0.25F), 0.5, 0.01);
  EXPECT_EQ(area_of(0.75F), 0);
  EXPECT_NEAR(area_of(1), 0.5, 0.01);
  EXPECT_NEAR(picture(10, 150).y, 0.505, 1e-4);
}

TEST(ModelPicture, ASpruceTapersAndAnOakStandsOnATrunk) {
  const auto widths_of = [](Species species) {
    const Grid<ModelPixel> picture = draw_model(scatter_model(kVariants * static_cast<int>(species)).mesh,
                                                {0, 0, 1}, {{-0.5, 0}, {0.5, 1}}, Int2(100));
    return std::array{covered_in_row(picture, 5), covered_in_row(picture, 25), covered_in_row(picture, 55),
                      covered_in_row(picture, 85)};
  };
  const auto spruce = widths_of(Species::kSpruce), oak = widths_of(Species::kOak);
  EXPECT_TRUE(spruce[1] > spruce[2] && spruce[2] > spruce[3] && spruce[3] > 0);
  EXPECT_NEAR(oak[0], 6, 3);
  EXPECT_GT(oak[2], 50);
}

bool holds(const Trapezium& trapezium, const glm::vec2& place) {
  const auto& [bottom, top] = trapezium;
  const float share = (place.y - bottom.height) / (top.height - bottom.height);
  return share >= 0 && share <= 1 && place.x >= glm::mix(bottom.left, top.left, share) &&
         place.x <= glm::mix(bottom.right, top.right, share);
}

/// The places on a model's square that pass the alpha test.
std::vector<glm::vec2> solid_places(const Grid<ByteTexel>& level, int model) {
  std::vector<glm::vec2> places;
  const int side = level.width();
  for (int each = 0; each < side * side; ++each) {
    if (level(each % side, model * side + each / side).w >= 115)
      places.push_back((glm::vec2(each % side, each / side) + 0.5F) / static_cast<float>(side));
  }
  return places;
}

TEST(Impostors, EachLiesWithinItsOutlinesAndKeepsItsAreaInTheDistance) {
  const ImpostorAtlas atlas = bake_impostors();
  for (int model = 0; model < kModels; ++model) {
    const Impostor& impostor = atlas.impostors[model];
    const std::vector<glm::vec2> places = solid_places(atlas.levels[0], model);
    for (const glm::vec2& place : places) {
      ASSERT_TRUE(holds(impostor.whole, place)) << model;
      ASSERT_TRUE(std::ranges::any_of(impostor.pieces, [&](const auto& piece) {
        return holds(piece, place);
      })) << model;
    }
    const auto solid = static_cast<double>(places.size());
    EXPECT_GT(solid, 0.1 * kImpostorTexels * kImpostorTexels) << model;
    if (species_of(model) != Species::kGrass) {
      EXPECT_NEAR(256.0 * std::ssize(solid_places(atlas.levels[4], model)) / solid, 1.05, 0.2) << model;
    }
    if (is_tree(species_of(model))) {
      EXPECT_LT(impostor.pieces[0].area() + impostor.pieces[1].area() + impostor.pieces[2].area(), 0.7)
          << model;
    }
  }
}

}  // namespace
}  // namespace vantage
