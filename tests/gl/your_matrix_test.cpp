#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "explain/words/sentences.h"
#include "fake_window.h"
#include "rig.h"
#include "support/printed_matrices.h"
#include "teaching/yours/placement.h"

namespace vantage {
namespace {

const glm::mat4 kYourLens = glm::perspective(glm::radians(50.0F), 2.0F, 10.0F, 2000.0F);

struct YoursDrawn {
  std::array<Picture, 2> pictures;
  std::vector<bool> are_empty{};
  std::string why_empty;
};

Picture part_of_picture(const Picture& whole, const Viewport& area) {
  Picture part({area.width, area.height});
  for (int row = 0; row < area.height; ++row) {
    for (int col = 0; col < area.width; ++col)
      part(col, row) = whole(area.x + col, whole.height() - area.y - area.height + row);
  }
  return part;
}

Picture mirror_image_of(const Picture& picture) {
  Picture mirrored(picture.size());
  for (int row = 0; row < picture.height(); ++row) {
    for (int col = 0; col < picture.width(); ++col)
      mirrored(col, row) = picture(picture.width() - 1 - col, row);
  }
  return mirrored;
}

YoursDrawn draw_yours(Rig& rig, const std::string& text) {
  rig.stage.scene.picture.size = {323, 200};  // Each picture is then 160 by 80.
  rig.stage.scene.picture.quality = Quality::kFast;
  rig.stage.scene.yours = {.text = MatrixText(text), .world = YourWorld{}, .aspect = 2.0};
  const Shot shot = rig.shot();
  const Picture whole = rig.picture(shot);
  const auto& [yours, mended] = shot.comparison.value().pictures;
  return {{part_of_picture(whole, yours.stand_in.viewport), part_of_picture(whole, mended.stand_in.viewport)},
          rig.renderer().draw(draw_list_of(shot), rig.ground()).are_compared_empty,
          yours.why_empty};
}

using YourPicture = OnEachPath;
INSTANTIATE_TEST_SUITE_P(On, YourPicture, each_path(), name_of_path);

TEST_P(YourPicture, ASoundOneDrawsWhatTheCameraWithThatLensDraws) {
  Rig rig(from_above(), GetParam());
  rig.stage.scene.picture.shading = Shading::kChecker;
  const glm::mat4 view = glm::lookAt(glm::vec3(90, 150, -120), glm::vec3(0), glm::vec3(0, 1, 0));
  const YoursDrawn drawn = draw_yours(rig, printed_as_rows(kYourLens) + printed_as_rows(view));
  rig.stage.scene.yours = {};
  rig.stage.scene.picture.size = drawn.pictures[0].size();
  const Picture elsewhere = rig.picture();
  rig.look({{90, 150, -120}, {0, 0, 0}});
  EXPECT_LT(mean_difference(drawn.pictures[0], rig.picture()), 1.5);
  EXPECT_GT(mean_difference(drawn.pictures[0], elsewhere), 8);
}

TEST_P(YourPicture, AMirroredViewDrawsTheMirrorImageOfTheMendedOne) {
  Rig rig(from_above(), GetParam());
  rig.stage.scene.picture.shading = Shading::kHeight;
  const glm::mat4 view = glm::lookAt(glm::vec3(90, 150, -120), glm::vec3(0), glm::vec3(0, 1, 0));
  const YoursDrawn drawn = draw_yours(rig, printed_as_rows(glm::scale(glm::mat4(1), {-1, 1, 1}) * view));
  EXPECT_LT(mean_difference(mirror_image_of(drawn.pictures[0]), drawn.pictures[1]), 1.5);
  EXPECT_GT(mean_difference(drawn.pictures[0], drawn.pictures[1]), 8);
}

TEST_P(YourPicture, AnEmptyPictureSaysWhy) {
  Rig rig(from_above(), GetParam());
  const auto with_row = [](int row, const glm::vec4& entries) {
    glm::mat4 rows = glm::transpose(kYourLens);
    rows[row - 1] = entries;
    return glm::transpose(rows);
  };
  for (const auto& [matrix, reason] : {std::pair{with_row(1, glm::vec4(NAN)), "not a finite number"},
                                       {with_row(4, glm::vec4(0)), "w = 0"},
                                       {with_row(2, glm::vec4(0)), "singular"},
                                       {with_row(4, {0, 0, 1, 0}), "behind the eye"},
                                       {with_row(3, {0, 0, -1, 0}), "depth is 1"},
                                       {with_row(1, {1, 0, 50, 0}), "outside the picture"},
                                       {glm::perspective(1.0F, 2.0F, 0.1F, 1.0F), "far plane"},
                                       {glm::perspective(1.0F, 2.0F, 5000.0F, 9000.0F), "near plane"}}) {
    const YoursDrawn drawn = draw_yours(rig, "Your projection\n" + printed_as_rows(matrix));
    EXPECT_TRUE(drawn.are_empty[0]) << reason;
    EXPECT_EQ(mean_difference(drawn.pictures[0], Picture(drawn.pictures[0].size())), 0) << reason;
    EXPECT_NE(drawn.why_empty.find(reason), std::string::npos) << drawn.why_empty;
  }
  EXPECT_FALSE(draw_yours(rig, printed_as_rows(kYourLens)).are_empty[0]);
}

TEST_P(YourPicture, NoMatrixAsksForMoreTrianglesThanANarrowLensWould) {
  Rig rig(rough_stage({513, 513}, 1), GetParam());
  rig.stage.scene.picture = {.size = {120, 80}, .quality = Quality::kFast, .shading = Shading::kHeight};
  Dice dice(3);
  for (int round = 0; round < 30; ++round) {
    glm::mat4 matrix = round % 2 == 0 ? kYourLens : glm::mat4(1);
    for (int change = 0; change <= round / 3; ++change) {
      const std::array odd{0.0, 1e-30, -1e30, 1e6, dice.between(-2, 2), dice.between(-2, 2)};
      const auto entry = static_cast<int>(dice.between(0, 15.99));
      matrix[entry / 4][entry % 4] = static_cast<float>(odd[static_cast<int>(dice.between(0, 5.99))]);
    }
    rig.stage.scene.yours.text =
        MatrixText((round % 2 == 0 ? "Your projection\n" : "Your view\n") + printed_as_rows(matrix, "%g"));
    // The whole map has 524,288.
    EXPECT_LT(rig.renderer().draw(rig.list(), rig.ground()).triangles, 200000)
        << rig.stage.scene.yours.text.string();
    EXPECT_EQ(rig.shot(), rig.shot()) << rig.stage.scene.yours.text.string();
  }
}

TEST_P(YourPicture, ATutorialsCameraIsGivenTheMapToLookAt) {
  Rig rig(from_above(), GetParam());
  rig.stage.scene.picture = {.size = {160, 100}, .quality = Quality::kFast, .shading = Shading::kHeight};
  for (const char* code : {"glm::perspective(0.8, 1.5, 0.1, 100); glm::lookAt(0, 0, 3, 0, 0, 0, 0, 1, 0)",
                           "glm::perspective(0.8, 1.5, 0.1, 10) * glm::lookAt(0, 0, 0, 1, 0, 0, 0, 1, 0)",
                           "glm::ortho(-2, 2, -1, 1, 0.1, 10); glm::lookAt(0, -1, 2, 0, -2, 0, 0, 1, 0)",
                           "glm::perspective(0.8, 1.5, 0.1, 100)"}) {
    rig.stage.scene.yours.text = MatrixText(code);
    EXPECT_FALSE(rig.renderer().draw(rig.list(), rig.ground()).are_compared_empty[0]) << code;
  }
}

TEST_P(YourPicture, TheCameraRestsUnderAGivenViewAndOneRequestGoesBack) {
  FakeWindow window(from_above());
  const YourMatrix yours{.text = MatrixText("glm::lookAt(0, 0, 3, 0, 0, 0, 0, 1, 0)")};
  window.ask(request::Change<YourMatrix>{yours});
  const Frame before = window.stage().camera.frame;
  window.session.advance(kFullAhead, 1);
  EXPECT_EQ(window.stage().camera.frame, before);
  window.ask(request::BeginGesture{});
  window.ask(request::SetLayout{Layout::kCamera});
  EXPECT_FALSE(window.shot().comparison);
  window.ask(request::StepHistory{});
  EXPECT_EQ(window.stage().scene.yours, yours);
}

TEST_P(YourPicture, EachPartOfTheGalleryHasItsOneMistakeAndHidesTheAnswer) {
  std::vector<std::string> ids;
  for (const Lesson::Part& part : find_lesson("mistakes")->parts) {
    const MatrixPair pair = pair_in(part.scene.yours);
    const ExplainedMatrix& matrix = pair.view ? *pair.view : pair.projection.value();
    for (const Mistake& each : matrix.found.mistakes)
      ids.push_back(words_for(each, matrix.written.matrix).id);
    EXPECT_FALSE(part.scene.yours.shows_answer);
  }
  EXPECT_EQ(ids, (std::vector<std::string>{"degrees", "aspect", "w-row", "near-far", "near-zero",
                                           "transposed", "mirrored", "not-orthonormal", "not-finite"}));
}

}  // namespace
}  // namespace vantage
