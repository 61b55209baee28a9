// What a page of the virtual texture holds. src/render/software/page_tree.h says what pages are for.
// Square roots give dark colours and shallow water more of the 256 steps.

const float PAGE_TEXELS = 32.0;
const float BRIGHTEST = 2.0;  // Linear colour. The tone curve is nearly flat beyond it.
const float DEEPEST = 16.0;   // In units of water_clarity.

vec4 to_page(vec3 colour, float depth) { return sqrt(max(vec4(colour / BRIGHTEST, depth / DEEPEST), 0.0)); }
vec3 colour_in(vec4 texel) { return BRIGHTEST * texel.rgb * texel.rgb; }
float depth_in(vec4 texel) { return DEEPEST * texel.a * texel.a; }
