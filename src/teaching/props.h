// The objects that lessons stand in the world.
#pragma once

#include "stage/shapes.h"
#include "stage/view.h"

namespace vantage {

/// The box of the lesson on vanishing points.
inline const Box kVanishingBox{{-1, 0, -1}, {1, 2, 1}};
/// The point that the pivot lesson's door turns about.
inline const Vec3 kPivot{2, 0, -1};

/// Of its outline after each of the three matrices.
inline const std::array kDoorStepColours{Vec4(0.5, 0.85, 1, 1), Vec4(1, 0.6, 0.9, 1), Vec4(1, 0.8, 0.3, 1)};
/// The two things that the lesson on focal length compares.
inline const Box kSubject{{-0.9, 0, -0.1}, {-0.3, 1.6, 0.1}};
inline const Box kTower{{0.5, 0, -10.2}, {2, 4, -9.8}};

/// The space between the courtyard's three walls.
inline const Box kCourtyard{{-3.2, 0, -4}, {3.2, 3.2, 2.5}};

/// How far apart the two z-fighting boards are, as a share of their distance.
inline constexpr double kBoardGap = 1.0 / 5000;

/// Hangs two nearly coincident boards in the sky ahead, and lowers near until they fight.
void show_z_fighting(Lens& lens, Teaching& teaching, const View& view);

/// The scene's prop, its z-fighting boards and the mark on its traced point, for a camera.
Shapes make_props(const Teaching& teaching, const Frame& camera);

}  // namespace vantage
