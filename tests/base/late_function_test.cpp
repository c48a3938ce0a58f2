#include "base/late_function.hpp"

#include <gmock/gmock.h>

#include "starlane/base/error.hpp"

namespace starlane {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

TEST(LateFunction, CallsTheFunctionOfThatName) {
  const LateFunction<double(double)> square_root("libm.so.6", "sqrt");
  EXPECT_EQ(square_root(49), 7);
}

TEST(LateFunction, NamesAMissingLibraryOnlyWhenCalled) {
  const LateFunction<void()> missing("libnothing.so.1", "nothing");
  EXPECT_THAT([&] { missing(); }, ThrowsMessage<Error>(HasSubstr("library libnothing.so.1")));
}

}  // namespace
}  // namespace starlane
