#include "ui/plain_fills.h"

#include <array>
#include <cmath>

#include "ui/widgets.h"

namespace vantage {
namespace {

/// Triangles in a row that all have one flat colour, or a gradient.
struct TriangleRun {
  unsigned indices = 0;
  float area = 0;
};

TriangleRun plain_run_at(const ImDrawList& list, const ImDrawCmd& command, unsigned first) {
  const ImVec2 white = ImGui::GetFontTexUvWhitePixel();
  TriangleRun run;
  for (; first + run.indices < command.ElemCount; run.indices += 3) {
    std::array<ImVec2, 3> at;
    for (unsigned corner = 0; corner < 3; ++corner) {
      const ImDrawVert& vertex =
          list.VtxBuffer.Data[command.VtxOffset +
                              list.IdxBuffer.Data[command.IdxOffset + first + run.indices + corner]];
      if (vertex.uv.x != white.x || vertex.uv.y != white.y) return run;
      at[corner] = vertex.pos;
    }
    run.area +=
        std::abs((at[1].x - at[0].x) * (at[2].y - at[0].y) - (at[1].y - at[0].y) * (at[2].x - at[0].x)) / 2;
  }
  return run;
}

ImDrawCmd part_of(ImDrawCmd command, unsigned first, unsigned end) {
  command.IdxOffset += first;
  command.ElemCount = end - first;
  return command;
}

}  // namespace

PlainFills::PlainFills(const Driver& driver) {
  constexpr std::uint32_t kWhite = 0xffffffff;
  constexpr std::array<GLint, 4> kAllOnes{GL_ONE, GL_ONE, GL_ONE, GL_ONE};
  glBindTexture(GL_TEXTURE_2D, white_.name());
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &kWhite);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  if (driver.is_desktop_gl) glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, kAllOnes.data());
}

void PlainFills::split_off(ImDrawData& panels) const {
  // In square pixels. A change of texture costs more than a smaller fill saves.
  constexpr float kLeastArea = 4000;
  for (int each = 0; each < panels.CmdListsCount; ++each) {
    ImDrawList& list = *panels.CmdLists[each];
    ImVector<ImDrawCmd> commands;
    for (const ImDrawCmd& command : list.CmdBuffer) {
      unsigned done = 0;
      for (unsigned first = 0; first < command.ElemCount;) {
        const TriangleRun run = plain_run_at(list, command, first);
        if (run.area >= kLeastArea) {
          if (first > done) commands.push_back(part_of(command, done, first));
          done = first + run.indices;
          commands.push_back(part_of(command, first, done));
#if IMGUI_VERSION_NUM < 19200
          commands.back().TextureId = to_imgui(white_);
#else
          commands.back().TexRef = to_imgui(white_);
#endif
        }
        first += run.indices + 3;
      }
      if (done == 0 || done < command.ElemCount)
        commands.push_back(part_of(command, done, command.ElemCount));
    }
    list.CmdBuffer.swap(commands);
  }
}

}  // namespace vantage
