#include "mutation.hpp"

#include <algorithm>
#include <array>
#include <random>
#include <string_view>
#include <utility>

#include "base/unicode.hpp"
#include "repetition.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t room);

namespace octavo::fuzz {
namespace {

struct Stretch {
  std::size_t begin = 0;
  std::size_t size = 0;
};

/// What stands between an `open`, chosen at random, and the next `close`.
Stretch pick(std::string_view text, std::string_view open, char close, std::minstd_rand& random) {
  const std::size_t found = text.find(open, random() % (text.size() + 1));
  if (found == std::string_view::npos) return {text.size(), 0};
  const std::size_t begin = found + open.size();
  return {begin, std::min(text.find(close, begin), text.size()) - begin};
}

/// With the character before it and the one after it.
Stretch with_marks(Stretch inner, std::string_view text) {
  if (inner.begin == text.size()) return inner;
  return {inner.begin - 1, inner.size + 2};
}

}  // namespace

std::string mutate_bytes(std::string bytes, std::size_t room) {
  const std::size_t size = std::min(bytes.size(), room);
  bytes.resize(room);
  bytes.resize(LLVMFuzzerMutate(bytes.data(), size, room));
  return bytes;
}

std::string mutate_markup(std::string text, std::size_t room, unsigned seed) {
  constexpr std::size_t most_growth = 64;
  std::minstd_rand random(seed);
  const auto value = [&] { return pick(text, "=\"", '"', random); };
  const auto line = [&] { return pick(text, "\n", '\n', random); };
  const auto at = [&](Stretch part) { return text.substr(part.begin, part.size); };
  const auto put = [&](Stretch part, const std::string& with) {
    return text.replace(part.begin, part.size, with);
  };
  const auto mutate = [&](Stretch part) {
    return put(part, mutate_bytes(at(part), part.size + most_growth));
  };

  switch (random() % 8) {
    case 0:
    case 1:
      return mutate(value());
    case 2:
      return mutate(pick(text, ">", '<', random));
    case 3:
      return put(value(), at(value()));
    case 4:
      return put(value(), "");
    case 5:
      return put({line().begin, 0}, at(line()) + '\n');
    case 6:
      return put(line(), "");
    default:
      return mutate_bytes(std::move(text), room);
  }
}

std::string mark_for_repetition(std::string text, unsigned seed) {
  std::minstd_rand random(seed);
  const std::array<Stretch, 5> choices{pick(text, "\n", '\n', random),
                                       pick(text, "=\"", '"', random), pick(text, ">", '<', random),
                                       with_marks(pick(text, "<", '>', random), text),
                                       with_marks(pick(text, " ", ' ', random), text)};
  Stretch stretch = choices.at(random() % choices.size());
  if (random() % 3 == 0) stretch.size = clip(text.substr(stretch.begin), 1 + random() % 4).size();
  std::string part = text.substr(stretch.begin, stretch.size);
  // A number makes names and ids differ.
  if (const std::size_t quote = part.find("=\""); quote != std::string::npos && random() % 2 == 0) {
    part.insert(quote + 2 * (random() % 2), this_round);
  }
  return text.replace(stretch.begin, stretch.size,
                      std::string(repeat_from).append(part).append(repeat_to));
}

}  // namespace octavo::fuzz
