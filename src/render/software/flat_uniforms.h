// A speed-up for software rasterisers that leaves the shaders' files as they are.
//
// llvmpipe loads a uniform again for every eight pixels, and checks its address each time. Ten numbers cost
// as much as a texture fetch, and the ground's shader reads a hundred. A `flat` input costs almost nothing.
// So the vertex shader reads the fragment shader's uniforms, and hands them on.
#pragma once

#include "gl/program.h"

namespace vantage {

/// Rewrites each line such as `uniform vec3 name;` in the fragment shader. The uniforms keep their names, and
/// the picture is the same. The result may not link, since a driver limits the inputs.
ShaderPair with_flat_uniforms(const ShaderPair& shaders);

}  // namespace vantage
