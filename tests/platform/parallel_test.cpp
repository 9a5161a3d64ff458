#include "platform/parallel.hpp"

#include <stdexcept>
#include <string>

#include <gmock/gmock.h>

namespace octavo::platform {
namespace {

TEST(ParallelFor, RethrowsTheFailureOfTheLowestIndex) {
  const auto work = [](std::size_t index) {
    if (index >= 3) throw std::runtime_error(std::to_string(index));
  };
  EXPECT_THAT([&] { parallel_for(100, 4, work); },
              testing::ThrowsMessage<std::runtime_error>(testing::StrEq("3")));
}

}  // namespace
}  // namespace octavo::platform
