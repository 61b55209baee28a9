// Every shape that is scattered on the ground. Each is made in code, once, when it is first asked for.
#pragma once

#include "terrain/models/mesh.h"

namespace vantage {

enum class Species { kSpruce, kPine, kOak, kBirch, kJuniper, kBush, kBoulder, kGrass };
inline constexpr int kSpecies = 8;
inline constexpr int kVariants = 2;  ///< Of each species.
inline constexpr int kModels = kSpecies * kVariants;

inline bool is_tree(Species species) { return species < Species::kBush; }
inline Species species_of(int model) { return static_cast<Species>(model / kVariants); }

struct ScatterModel {
  ModelMesh mesh;
  // An upright cylinder that holds all of it above the ground, whichever way its cards face.
  float radius = 0;
  float top = 1;
};

/// `model` is below kModels.
const ScatterModel& scatter_model(int model);

}  // namespace vantage
