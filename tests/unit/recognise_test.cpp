// Sound matrices: GLM builds them, they are printed, and their numbers must come back with no mistake named.
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "explain/recognise.h"
#include "explain/words/glm_call.h"
#include "explain/words/report.h"
#include "support/fixtures.h"
#include "support/printed_matrices.h"
#include "viewing/factors.h"

namespace vantage {
namespace {

class Recognise : public testing::Test {
 protected:
  float any(float low, float high) { return static_cast<float>(dice_.between(low, high)); }
  float one_of(std::initializer_list<float> choices) {
    return choices.begin()[static_cast<int>(dice_.between(0, 1e6)) % choices.size()];
  }
  glm::vec3 any_point(float reach) { return {any(-reach, reach), any(-reach, reach), any(-reach, reach)}; }

  /// At each precision. The styles take turns, and one run of the suite meets every pair many times.
  template <class Check>
  void print_and_check(const glm::mat4& matrix, MatrixKind kind, const Check& check) {
    ++turn_;
    for (const char* format : {"%.2f", "%.3f", "%.4f", "%f", "%g", "%.8e", "%.17g"}) {
      const std::vector<std::string> texts = printed_in_every_style(matrix, format);
      const std::string& text = texts[turn_ % texts.size()];
      const ExplainedMatrix explained = explain_matrices(find_matrices(text).matrices).at(0);
      SCOPED_TRACE(report_on(explained));
      ASSERT_EQ(explained.found.kind, kind);
      ASSERT_TRUE(explained.found.mistakes.empty());
      is_fine_ = format[1] != '.' || format[2] > '4' || format[2] == '1';
      check(explained.found);
      if (is_fine_ && !explained.found.has(Remark::kTextbook)) expect_call_rebuilds(explained.found, matrix);
    }
  }

  /// The limits must hold the truth. With six digits or more, they must also be close to it.
  void expect_holds(const std::optional<Rounded>& read, double truth, double share = 0.01) const {
    ASSERT_TRUE(read.has_value());
    EXPECT_TRUE(read->may_be(give_or_take(truth, 1e-6 * std::abs(truth))))
        << read->low << " to " << read->high << " lacks " << truth;
    if (is_fine_) {
      EXPECT_LE(read->width(), share * std::max(std::abs(truth), 1.0));
    }
  }

  void expect_camera(const Recognition& found, const glm::vec3& eye, const glm::vec3& target) const {
    for (int axis = 0; axis < 3; ++axis) expect_holds(found.view.value().eye[axis], eye[axis]);
    EXPECT_LT(glm::distance(found.view->forward, Vec3(glm::normalize(target - eye))), is_fine_ ? 1e-5 : 0.02);
  }

  static void expect_call_rebuilds(const Recognition& found, const glm::mat4& matrix) {
    const std::string call = glm_call_for(found);
    if (call.find("scale") != std::string::npos || call.find("infinite") != std::string::npos) return;
    const Mat4 rebuilt = find_matrices(call).matrices.at(0).matrix.value;
    for (int column = 0; column < 4; ++column)
      EXPECT_LT(glm::distance(rebuilt[column], Vec4(matrix[column])),
                2e-3 * (1 + glm::length(matrix[column])))
          << call;
  }

  Dice dice_{2026};
  std::size_t turn_ = 0;
  bool is_fine_ = false;
};

constexpr int kRounds = 42;  // Twice through the styles.

TEST_F(Recognise, APerspective) {
  for (int round = 0; round < 3 * kRounds; ++round) {
    const bool is_typed = round % 2 == 0;
    const float fov = is_typed ? std::round(any(15, 130)) : any(15, 130);
    const float aspect =
        is_typed ? one_of({4.0F / 3, 16.0F / 9, 1, 1.6F, 0.46F, 21.0F / 9}) : any(0.85F, 2.5F);
    const float n = is_typed ? one_of({0.01F, 0.1F, 0.5F, 1, 5}) : any(0.05F, 5);
    const float f = n * (is_typed ? one_of({10, 100, 1000}) : any(3, 2000));
    print_and_check(glm::perspective(glm::radians(fov), aspect, n, f), MatrixKind::kPerspective,
                    [&](const Recognition& found) {
                      expect_holds(found.projection->fov, fov);
                      expect_holds(found.projection->aspect, aspect);
                      expect_holds(found.projection->n, n);
                      expect_holds(found.projection->f, f, 0.02);
                    });
  }
}

TEST_F(Recognise, AFrustumABoxAndAnObliqueBox) {
  for (int round = 0; round < kRounds; ++round) {
    const float l = any(-3, -1), r = any(3.2F, 6), b = any(-2, 0), t = any(1, 3), n = any(0.5F, 3),
                f = n + any(4, 60);
    const auto check = [&](const Recognition& found) {
      const std::array truth{l, r, b, t};
      for (std::size_t side = 0; side < 4; ++side)
        expect_holds(found.projection->bounds.value()[side], truth[side]);
      expect_holds(found.projection->n, n);
      expect_holds(found.projection->f, f);
    };
    print_and_check(glm::frustum(l, r, b, t, n, f), MatrixKind::kFrustum, check);
    print_and_check(glm::ortho(l, r, b, t, n, f), MatrixKind::kOrthographic, check);
    glm::mat4 shear(1);
    shear[2] = {-0.5F * std::cos(0.6F), -0.5F * std::sin(0.6F), 1, 0};
    print_and_check(glm::ortho(l, r, b, t, n, f) * shear, MatrixKind::kOblique,
                    [&](const Recognition& found) {
                      check(found);
                      EXPECT_NEAR(found.projection->slant.slide, 0.5, is_fine_ ? 1e-4 : 0.05);
                    });
  }
}

TEST_F(Recognise, AViewAndItsProductWithAProjection) {
  for (int round = 0; round < 2 * kRounds; ++round) {
    const glm::vec3 eye = any_point(20), target = any_point(3);
    const glm::vec3 up = round % 3 == 0 ? any_point(1) : glm::vec3(0, 1, 0);
    const glm::mat4 view = glm::lookAt(eye, target, up);
    print_and_check(view, MatrixKind::kView,
                    [&](const Recognition& found) { expect_camera(found, eye, target); });
    const float fov = std::round(any(30, 100)), aspect = one_of({4.0F / 3, 16.0F / 9}), n = one_of({0.1F, 1}),
                f = one_of({50, 100});
    print_and_check(glm::perspective(glm::radians(fov), aspect, n, f) * view, MatrixKind::kProjectionView,
                    [&](const Recognition& found) {
                      expect_camera(found, eye, target);
                      expect_holds(found.projection->fov, fov);
                      expect_holds(found.projection->aspect, aspect);
                      expect_holds(found.projection->n, n);
                      expect_holds(found.projection->f, f, 0.05);
                    });
    print_and_check(glm::ortho(-4.0F, 4.0F, -3.0F, 3.0F, 0.0F, 10.0F) * view, MatrixKind::kProjectionView,
                    [&](const Recognition& found) {
                      EXPECT_EQ(found.projection->kind, MatrixKind::kOrthographic);
                      expect_holds(found.projection->bounds.value()[1], 4);
                      expect_holds(found.projection->f, 10);
                    });
  }
}

TEST_F(Recognise, TheCamerasThatTutorialsStartWith) {
  const glm::mat4 lens = glm::perspective(glm::radians(45.0F), 4.0F / 3, 0.1F, 100.0F);
  for (const glm::vec3& eye : {glm::vec3(0, 0, 3), {0, 0, 1}, {0, 0, -5}, {4, 3, 3}, {0, 2, 5}, {5, 0, 0}}) {
    const glm::mat4 view = glm::lookAt(eye, glm::vec3(0), glm::vec3(0, 1, 0));
    const auto check = [&](const Recognition& found) { expect_camera(found, eye, glm::vec3(0)); };
    print_and_check(view, MatrixKind::kView, check);
    print_and_check(lens * view, MatrixKind::kProjectionView, check);
  }
}

TEST_F(Recognise, AViewport) {
  const glm::mat4 window =
      glm::scale(glm::translate(glm::mat4(1), {10 + 400, 20 + 300.5F, 0.5F}), {400, 300.5F, 0.5F});
  const Recognition found = recognise(find_matrices(printed_as_rows(window)).matrices.at(0).matrix);
  EXPECT_EQ(glm_call_for(found), "glViewport(10, 20, 800, 601); glDepthRange(0, 1)");
}

TEST_F(Recognise, OtherConventionsAreNamedAndNeverCalledWrong) {
  for (int round = 0; round < kRounds / 2; ++round) {
    const float fov = glm::radians(one_of({45, 60, 75})), aspect = 16.0F / 9, n = one_of({0.5F, 1, 2}),
                f = one_of({50, 100});
    const auto expect_named = [&](const glm::mat4& matrix, std::initializer_list<Remark> remarks,
                                  MatrixKind kind = MatrixKind::kPerspective) {
      print_and_check(matrix, kind, [&](const Recognition& found) {
        if (!is_fine_) return;
        for (const Remark remark : remarks) EXPECT_TRUE(found.has(remark)) << static_cast<int>(remark);
        expect_holds(found.projection->n, n);
        if (!found.has(Remark::kInfiniteFar)) expect_holds(found.projection->f, f);
      });
    };
    glm::mat4 vulkan = glm::perspectiveRH_ZO(fov, aspect, n, f);
    vulkan[1][1] *= -1;
    expect_named(vulkan, {Remark::kZeroToOne, Remark::kYDown});
    expect_named(glm::perspectiveLH_NO(fov, aspect, n, f), {Remark::kLeftHanded});
    expect_named(glm::perspectiveLH_ZO(fov, aspect, n, f), {Remark::kLeftHanded, Remark::kZeroToOne});
    expect_named(glm::perspectiveRH_ZO(fov, aspect, f, n), {Remark::kReversedZ});
    expect_named(glm::infinitePerspective(fov, aspect, n), {Remark::kInfiniteFar});
    expect_named(glm::orthoLH_NO(-4.0F, 4.0F, -3.0F, 3.0F, n, f), {Remark::kLeftHanded},
                 MatrixKind::kOrthographic);
    const ViewVolume volume = symmetric_volume(glm::degrees(fov), aspect, n, n, f);
    expect_named(textbook_orthographic(volume) * textbook_warp(volume), {Remark::kTextbook});
    expect_named(textbook_orthographic(volume), {Remark::kTextbook}, MatrixKind::kOrthographic);
  }
}

TEST_F(Recognise, WhatLecturesAndModelsMakeIsNoMistake) {
  const ViewVolume volume{-3, 1, -3, 1, 2, 7};
  const glm::mat4 turned = glm::rotate(glm::translate(glm::mat4(1), {1, 2, 3}), 0.7F, {1, 2, 3});
  for (const auto& [matrix, kind] :
       {std::pair{perspective_warp(volume), MatrixKind::kWarp},
        {textbook_warp(volume), MatrixKind::kWarp},
        {pinhole_matrix(2), MatrixKind::kPinhole},
        {textbook_viewport({0, 0, 640, 480}), MatrixKind::kViewport},
        {glm::scale(turned, {2, 3, 4}), MatrixKind::kModel},
        {glm::scale(turned, glm::vec3(0.2F)), MatrixKind::kModel},
        {glm::ortho(0.0, 800.0, 600.0, 0.0, -1.0, 1.0), MatrixKind::kOrthographic},
        {glm::ortho(-1.0, 1.0, -1.0, 1.0, -1.0, 1.0), MatrixKind::kOrthographic},
        {glm::ortho(-2.0, 2.0, -1.0, 1.0, 0.1, 2.0), MatrixKind::kOrthographic},
        {glm::transpose(glm::perspectiveLH_ZO(1.0, 1.5, 0.1, 100.0)), MatrixKind::kPerspective}}) {
    const ExplainedMatrix explained = explain_matrices(find_matrices(printed_as_rows(matrix)).matrices).at(0);
    EXPECT_EQ(explained.found.kind, kind) << report_on(explained);
    EXPECT_TRUE(explained.found.mistakes.empty()) << report_on(explained);
  }
}

TEST_F(Recognise, RoundingLeavesFarUncertainAndSaysSo) {
  const glm::mat4 lens = glm::perspective(glm::radians(45.0F), 4.0F / 3, 0.1F, 100.0F);
  const auto far_words = [&](const char* format) {
    const auto facts =
        facts_in(recognise(find_matrices(printed_as_rows(lens, format)).matrices.at(0).matrix));
    return std::ranges::find(facts, "far", &MatrixFact::name)->value;
  };
  EXPECT_EQ(far_words("%f"), "100");
  EXPECT_EQ(far_words("%.3f"),
            "100 (uncertain: rounding allows 80 to 134)");              // 0.1995 / 0.0025, 0.2005 / 0.0015.
  EXPECT_TRUE(far_words("%.2f").starts_with("39 or more (uncertain"));  // 0.195 / 0.005.
}

}  // namespace
}  // namespace vantage
