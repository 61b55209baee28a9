#pragma once

#include <memory>
#include <mutex>
#include <utility>

#include "terrain/mesh/patch_errors.h"
#include "terrain/min_max_quadtree.h"

namespace vantage {

/// A map's samples and their index. Never changed once built, so threads share it freely.
class Terrain {
 public:
  explicit Terrain(HeightField samples) : field(std::move(samples)), tree(field) {}

  /// Only drawing needs these, so each is made when it is first asked for.
  [[nodiscard]] const RtinErrorHierarchy& rtin_errors() const;
  [[nodiscard]] const PatchErrorHierarchy& patch_errors() const;
  /// A job that makes one of them beforehand. The terrain must outlive it.
  [[nodiscard]] JobSteps measuring_errors(bool of_patches) const;

  HeightField field;
  MinMaxQuadtree tree;

 private:
  template <class Errors>
  std::shared_ptr<const Errors> read(const std::shared_ptr<const Errors>& kept) const;
  template <class Errors>
  JobStep keeping(std::shared_ptr<Errors> measured, std::shared_ptr<const Errors>& kept) const;

  mutable std::mutex errors_mutex_;
  mutable std::shared_ptr<const RtinErrorHierarchy> rtin_errors_;  ///< Each is set once, when it is whole.
  mutable std::shared_ptr<const PatchErrorHierarchy> patch_errors_;
};

}  // namespace vantage
