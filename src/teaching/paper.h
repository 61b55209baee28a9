// Figures for a slide or a hand-out. They are made for a dark screen, so on paper their colours change too.
#pragma once

#include "stage/draw_list.h"

namespace vantage {

/// The same hue, dark enough to read on white. Chalk becomes ink.
Vec4 as_ink(const Vec4& colour);

/// With a plain colour in place of the sky and of every backdrop. The ground goes too, if `prop` only stands
/// on it.
DrawList on_paper(DrawList list, const Vec3& paper, Prop prop);

}  // namespace vantage
