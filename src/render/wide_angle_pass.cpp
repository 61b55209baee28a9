#include "render/wide_angle_pass.h"

namespace vantage {
namespace {

ShaderSwitch switch_for(WideAngle::Kind kind) {
  switch (kind) {
    case WideAngle::Kind::kStereographic: break;
    case WideAngle::Kind::kMercator: return ShaderSwitch::kMercator;
  }
  return ShaderSwitch::kStereographic;
}

/// Two triangles for each quarter of a cell.
std::vector<glm::vec4> mesh_of(const PlaneWarp& warp) {
  const Int2 squares = 2 * warp.cells();
  std::vector<glm::vec4> vertices;
  for (int row = 0; row < squares.y; ++row) {
    for (int col = 0; col < squares.x; ++col) {
      for (const int corner : {0, 1, 3, 0, 3, 2}) {
        const Vec2 point =
            PlaneWarp::kReach * (2.0 * Vec2(col + corner % 2, row + corner / 2) / Vec2(squares) - 1.0);
        vertices.emplace_back(point, warp(point));
      }
    }
  }
  return vertices;
}

}  // namespace

void WideAnglePass::keep_face(int face, int side) {
  glBindTexture(GL_TEXTURE_CUBE_MAP, cube_.name());
  if (std::exchange(side_, side) != side) {
    for (int each = 0; each < 6; ++each) {
      glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + each, 0, GL_RGBA8, side, side, 0, GL_RGBA,
                   GL_UNSIGNED_BYTE, nullptr);
    }
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  }
  glCopyTexSubImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 0, 0, 0, 0, side, side);
}

void WideAnglePass::release_cube() {
  if (std::exchange(side_, 0) != 0) cube_ = Texture();
}

void WideAnglePass::draw_mesh(const std::shared_ptr<const PlaneWarp>& warp) {
  glBindVertexArray(mesh_layout_.name());
  if (std::exchange(meshed_, warp) != warp) {
    const std::vector<glm::vec4> vertices = mesh_of(*warp);
    mesh_vertices_ = static_cast<int>(vertices.size());
    fill_buffer(GL_ARRAY_BUFFER, mesh_, vertices, GL_DYNAMIC_DRAW);
    set_float_input(0, 4, 0, 0);
  }
  glDrawArrays(GL_TRIANGLES, 0, mesh_vertices_);
}

void WideAnglePass::draw(const DrawContext& context, const WideAngle& wide_angle) {
  const Program& program = context.shaders.use({wide_angle.warp ? "warped.vert" : "wide_angle.vert",
                                                "wide_angle.frag",
                                                {switch_for(wide_angle.kind)}});
  program.set("half_size", wide_angle.half_size());
  program.set_texture("surroundings", TextureUnit::kSurroundings, cube_, GL_TEXTURE_CUBE_MAP);
  if (context.driver.is_desktop_gl) glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);  // Elsewhere they always are.
  glDisable(GL_DEPTH_TEST);
  if (wide_angle.warp) {
    draw_mesh(wide_angle.warp);
  } else {
    glBindVertexArray(no_vertices_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }
  glEnable(GL_DEPTH_TEST);
}

}  // namespace vantage
