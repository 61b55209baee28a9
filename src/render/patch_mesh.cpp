#include "render/patch_mesh.h"

#include <cstddef>

namespace vantage {
namespace {

constexpr int kSide = kPatchCells + 1;
constexpr int kIndicesPerRow = 6 * kPatchCells;

/// As terrain.vert's `node` and `shape`.
struct Instance {
  glm::ivec3 node;
  glm::vec4 shape;
};

template <class T>
void upload(GLenum target, const Buffer& buffer, const std::vector<T>& contents, GLenum usage) {
  glBindBuffer(target, buffer.name());
  glBufferData(target, static_cast<GLsizeiptr>(contents.size() * sizeof(T)), contents.data(), usage);
}

}  // namespace

PatchMesh::PatchMesh() {
  std::vector<Int2> vertices;
  std::vector<GLushort> indices;
  for (int row = 0; row < kSide; ++row) {
    for (int col = 0; col < kSide; ++col) {
      vertices.emplace_back(col, row);
      if (row == kPatchCells || col == kPatchCells) continue;
      // Two triangles, anticlockwise from above, on the surface's own diagonal.
      for (const int corner : {0, kSide + 1, 1, 0, kSide, kSide + 1})
        indices.push_back(static_cast<GLushort>(row * kSide + col + corner));
    }
  }

  glBindVertexArray(layout_.name());
  upload(GL_ELEMENT_ARRAY_BUFFER, indices_, indices, GL_STATIC_DRAW);
  upload(GL_ARRAY_BUFFER, vertices_, vertices, GL_STATIC_DRAW);
  glVertexAttribIPointer(0, 2, GL_INT, 0, nullptr);
  glBindBuffer(GL_ARRAY_BUFFER, instances_.name());
  glVertexAttribIPointer(1, 3, GL_INT, sizeof(Instance), nullptr);
  glVertexAttribPointer(2, 4, GL_FLOAT, GL_FALSE, sizeof(Instance), buffer_offset(offsetof(Instance, shape)));
  for (const GLuint attribute : {0, 1, 2}) {
    glEnableVertexAttribArray(attribute);
    glVertexAttribDivisor(attribute, attribute == 0 ? 0 : 1);
  }
}

void PatchMesh::draw(std::span<const Patch> patches) {
  if (patches.empty()) return;
  std::vector<Instance> instances;
  instances.reserve(patches.size());
  for (const Patch& patch : patches) {
    instances.push_back(
        {{patch.node.first_sample(), patch.node.level}, {patch.skirt_side, patch.skirt_depth, patch.detail}});
  }
  glBindVertexArray(layout_.name());
  upload(GL_ARRAY_BUFFER, instances_, instances, GL_STREAM_DRAW);
  const int rows = patches.front().skirt_side == Int2(0) ? kPatchCells : 1;
  glDrawElementsInstanced(GL_TRIANGLES, rows * kIndicesPerRow, GL_UNSIGNED_SHORT, nullptr,
                          static_cast<GLsizei>(instances.size()));
}

}  // namespace vantage
