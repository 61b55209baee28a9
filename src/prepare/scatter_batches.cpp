#include "prepare/scatter_batches.h"

#include "terrain/models/impostors.h"

namespace vantage {
namespace {

/// That whose texels are nearest to a pixel in size, for a picture whose side is so many pixels.
int impostor_mipmap(float side) {
  return std::min(std::ilogb(std::max(1.6F * kImpostorTexels / (side + 1), 1.0F)), kImpostorMipmaps - 1);
}

int drawing_order_of(const InstanceAttributes& instance) {
  const glm::vec2 x_axis = instance.rotation_lod_opacity;
  const glm::vec2 to_eye(-instance.foot.x, -instance.foot.z);
  return drawing_order_for({glm::dot(to_eye, x_axis), to_eye.y * x_axis.x - to_eye.x * x_axis.y});
}

}  // namespace

ScatterBatcher::ScatterBatcher(bool is_software, bool is_high_quality)
    : is_software_(is_software), is_high_quality_(is_high_quality) {
  batches_.impostors.resize(kImpostorMipmaps);
}

void ScatterBatcher::add_impostor(ImpostorAttributes impostor, float pixels) {
  constexpr float kSmallestInPieces = 56;  // Pixels.
  if (!is_software_) return batches_.impostors[0].impostors.push_back(impostor);
  const ScatterModel& model = scatter_model(static_cast<int>(impostor.shape.y));
  const float side = pixels * std::sqrt(2 * model.radius * std::abs(impostor.shape.x) * model.top);
  const std::optional<int> mipmap = is_high_quality_ ? std::nullopt : std::optional(impostor_mipmap(side));
  ImpostorBatch& batch = batches_.impostors[mipmap.value_or(0)];
  batch.mipmap = mipmap;
  if (side < kSmallestInPieces) return batch.impostors.push_back(impostor);
  for (int piece = 1; piece <= kImpostorPieces; ++piece) {
    impostor.exposure.w = static_cast<float>(piece);
    batch.impostors.push_back(impostor);
  }
}

bool ScatterBatcher::goes_alone(int model) const {
  return is_software_ && species_of(model) != Species::kBoulder;
}

ScatterBatches ScatterBatcher::finish() && {
  std::ranges::stable_sort(meshes_, {},
                           [&](const auto& mesh) { return goes_alone(mesh.first) ? -1 : mesh.first; });
  for (const auto& [model, instance] : meshes_) {
    if (batches_.meshes.empty() || batches_.meshes.back().model != model || goes_alone(model))
      batches_.meshes.push_back(
          {model, drawing_order_of(instance), static_cast<int>(batches_.mesh_instances.size()), 0});
    ++batches_.meshes.back().count;
    batches_.mesh_instances.push_back(instance);
    batches_.triangles += std::ssize(scatter_model(model).mesh.indices) / 3;
  }
  std::erase_if(batches_.impostors, [](const ImpostorBatch& batch) { return batch.impostors.empty(); });
  for (const ImpostorBatch& batch : batches_.impostors) batches_.triangles += 2 * std::ssize(batch.impostors);
  return std::move(batches_);
}

}  // namespace vantage
