#include "base/text.h"

#include <gtest/gtest.h>

namespace vantage {
namespace {

TEST(Text, WhatAReplacementPutsInIsNotReplacedAgain) {
  EXPECT_EQ(with_all_replaced("a-b-c", "-", "--"), "a--b--c");
  EXPECT_EQ(with_all_replaced("--a--", "-", ""), "a");
}

TEST(Text, OnlyAToZIsCapitalised) {
  EXPECT_EQ(capitalised("z-fighting"), "Z-fighting");
  EXPECT_EQ(capitalised("île"), "île");
  EXPECT_EQ(capitalised(""), "");
}

TEST(Text, ALeadingNumberMayHaveADecimalComma) {
  const LeadingNumber number = leading_number("-12,5 m").value();
  EXPECT_EQ(number.value, -12.5);
  EXPECT_EQ(number.length, 5U);
  EXPECT_FALSE(leading_number("m 12"));
}

}  // namespace
}  // namespace vantage
