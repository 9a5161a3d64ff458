#include "renditions/place_index.hpp"

#include <optional>
#include <utility>
#include <vector>

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace octavo::renditions {
namespace {

Position at_character(std::uint32_t offset) { return {{4, 1}, offset}; }

TEST(PlaceIndexing, AgreesWithASearchThroughAllRanges) {
  EXPECT_TRUE(rc::check([](const std::vector<std::uint8_t>& lengths, std::uint8_t query) {
    std::vector<PlaceIndex::Entry> entries;
    std::optional<std::size_t> nearest;
    std::optional<std::size_t> innermost;
    for (std::uint32_t i = 0; i < lengths.size(); ++i) {
      const std::uint32_t start = 3 * i + 1;
      const std::uint32_t end = start + 1 + lengths[i] % 20U;
      entries.push_back({at_character(start), at_character(end), i});
      if (start <= query) nearest = i;
      if (start <= query && query < end) innermost = i;
    }
    RC_ASSERT(PlaceIndex(entries).find(at_character(query)) == (innermost ? innermost : nearest));
  }));
}

// Between two sentences, only the very first entry contains the place.
TEST(PlaceIndexing, AnswersForEachOfAHundredThousandSentences) {
  constexpr std::uint32_t count = 100'000;
  std::vector<PlaceIndex::Entry> entries{{at_character(0), Position::last(), count}};
  for (std::uint32_t i = 0; i < count; ++i)
    entries.push_back({at_character(3 * i), at_character(3 * i + 2), i});
  const PlaceIndex index(std::move(entries));
  for (std::uint32_t i = 0; i < count; i += 7) {
    ASSERT_EQ(index.find(at_character(3 * i + 1)), i);
    ASSERT_EQ(index.find(at_character(3 * i + 2)), count);
  }
}

}  // namespace
}  // namespace octavo::renditions
