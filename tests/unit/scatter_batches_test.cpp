#include "prepare/scatter_batches.h"

#include <glm/gtc/quaternion.hpp>

#include "support/fixtures.h"

namespace vantage {
namespace {

constexpr int kOakModel = kVariants * static_cast<int>(Species::kOak);

ScatterBatches oak_spruce_oak(bool is_software) {
  ScatterBatcher batcher(is_software, false);
  float distance = 0;
  for (const int model : {kOakModel, 0, kOakModel})
    batcher.add_mesh(model, {{0, 0, distance -= 10, 15}, {1, 0, 1, 1}});
  return std::move(batcher).finish();
}

TEST(ScatterBatches, AGpuGetsOneCallForEachModelAndSoftwareKeepsTheOrder) {
  const ScatterBatches few = oak_spruce_oak(false), strict = oak_spruce_oak(true);
  ASSERT_EQ(few.meshes.size(), 2);
  EXPECT_EQ(few.meshes[1].count, 2);
  EXPECT_EQ(few.mesh_instances[few.meshes[1].first + 1].foot.z, -30);
  ASSERT_EQ(strict.meshes.size(), 3);
  EXPECT_EQ(strict.mesh_instances[strict.meshes[1].first].foot.z, -20);
  EXPECT_EQ(few.triangles, strict.triangles);
}

TEST(ScatterBatches, ATurnedTreeIsDrawnFromTheSideThatFacesTheEye) {
  const ModelMesh& mesh = scatter_model(kOakModel).mesh;
  const std::vector<std::uint16_t> indices = in_each_drawing_order(mesh);
  ASSERT_EQ(indices.size(), kDrawingOrders * mesh.indices.size());
  for (const float yaw : {0.0F, 1.1F, 2.9F, 4.4F}) {
    const glm::vec3 foot(18, 0, -24);
    ScatterBatcher batcher(true, false);
    batcher.add_mesh(kOakModel, {{foot, 1}, {std::cos(yaw), std::sin(yaw), 1, 1}});
    const std::size_t first = std::move(batcher).finish().meshes[0].drawing_order * mesh.indices.size();
    // Yaw turns x toward z, which is clockwise about y.
    const auto distance_of = [&](std::size_t index) {
      return glm::length(foot + glm::angleAxis(-yaw, kSkyward) * mesh.vertices[indices[index]].position);
    };
    EXPECT_LT(distance_of(first), 29.8) << yaw;
    EXPECT_GT(distance_of(first + mesh.indices.size() - 3), 30.2) << yaw;
  }
}

TEST(ScatterBatches, HalvingAnImpostorTakesTheNextMipmapAndOnlyLargeOnesAreInPieces) {
  ScatterBatcher batcher(true, false);
  for (const float pixels : {30.0F, 240.0F, 120.0F, 15.0F})
    batcher.add_impostor({.shape = {1, kOakModel, 0, 0}}, pixels);
  std::vector<std::pair<int, std::size_t>> found;
  for (const ImpostorBatch& batch : std::move(batcher).finish().impostors)
    found.emplace_back(batch.mipmap.value_or(-1), batch.impostors.size());
  EXPECT_EQ(found, (decltype(found){{0, 3}, {1, 3}, {3, 1}, {4, 1}}));
}

}  // namespace
}  // namespace vantage
