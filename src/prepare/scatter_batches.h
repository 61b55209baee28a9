// Sorts scatter instances into draw calls. A GPU wants few calls. A software rasteriser wants few pixels, so
// it gets more calls, which are in strict order and fit more closely.
#pragma once

#include <optional>

#include "terrain/models/models.h"

namespace vantage {

/// The instanced inputs of things.glsl and plant.vert.
struct InstanceAttributes {
  glm::vec4 foot, rotation_lod_opacity, tint, exposure;
  float wood = 0;
};

/// The inputs of impostor.vert.
struct ImpostorAttributes {
  glm::vec4 foot, shape, tint, exposure;
};

struct MeshBatch {
  int model = 0;
  int drawing_order = 0;     ///< Of its triangles. It suits the first instance.
  int first = 0, count = 0;  ///< In ScatterBatches::mesh_instances.
};

struct ImpostorBatch {
  /// The one mipmap that they read. A software rasteriser is then spared choosing it for each pixel.
  std::optional<int> mipmap;
  std::vector<ImpostorAttributes> impostors;
};

/// No batch is empty.
struct ScatterBatches {
  std::vector<InstanceAttributes> mesh_instances;
  std::vector<MeshBatch> meshes;
  std::vector<ImpostorBatch> impostors;  ///< The largest on screen first.
  std::int64_t triangles = 0;
};

/// Add the nearest first, since they hide most.
class ScatterBatcher {
 public:
  ScatterBatcher(bool is_software, bool is_high_quality);

  void add_mesh(int model, const InstanceAttributes& instance) { meshes_.emplace_back(model, instance); }
  /// `pixels` is its height on screen.
  void add_impostor(ImpostorAttributes impostor, float pixels);
  ScatterBatches finish() &&;

 private:
  [[nodiscard]] bool goes_alone(int model) const;

  bool is_software_;
  bool is_high_quality_;
  std::vector<std::pair<int, InstanceAttributes>> meshes_;
  ScatterBatches batches_;
};

}  // namespace vantage
