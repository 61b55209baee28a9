// One function for each figure. They are grouped in files by topic.
#pragma once

#include "teaching/figures/figure.h"

namespace vantage {

// step_figures.cpp
Figure step_figure(const Stage& stage, const View& view);
Board height_board(const Stage& stage);

// transform_figures.cpp
Figure homogeneous_figure(const FigureSettings& settings);
Figure pivot_figure(double angle);
Figure chain_figure(const Stage& stage);

// camera_figures.cpp
Figure hint_figure(const Stage& stage, const View& view);
Figure pinhole_figure(const Stage& stage, const View& view);
Figure lens_figure(const View& view);

// projection_figures.cpp
Figure cube_figure(const View& view, double factors);
Figure tracks_figure(const Stage& stage, const View& view);
Figure vanishing_figure(const View& view);
Figure gaze_figure(const Stage& stage, const View& view);

// window_figures.cpp
Figure viewport_figure(const Stage& stage, const View& view);
Figure ray_figure(const Stage& stage, const View& view);
Figure depths_figure(const Stage& stage, const View& view);

// wide_figures.cpp
Figure courtyard_figure(const Stage& stage, const View& view);
void add_circles(Shapes& shapes, const View& view);

}  // namespace vantage
