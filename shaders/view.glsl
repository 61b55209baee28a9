// The three matrices. upload_matrices(), in src/render/terrain_pass.cpp, sets them.
//
// A float has seven digits, too few to place both a point and the eye on a large map. So the CPU subtracts
// the eye's position first, in doubles, and the shaders' world has its origin at the eye. Its axes are still
// east, up and south. A position in it is called a world_offset. This is camera-relative rendering, or
// rendering relative to eye: Cozzi and Ring, "3D Engine Design for Virtual Globes", 2011.
//
// That moves a translation out of `view` and into `model`. The Matrices tab shows the usual pair, whose
// product takes each point of the map to the same place.

uniform mat4 model;       // From a model point, less `anchor`, to a world_offset.
uniform mat4 view;        // From a world_offset to eye space. It only rotates.
uniform mat4 projection;  // From eye space to clip space.
uniform vec3 anchor;      // The sample nearest the eye, in model space. Subtracting it keeps numbers small.
