#include "mutation.hpp"

#include <algorithm>
#include <random>
#include <string_view>
#include <utility>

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

}  // namespace octavo::fuzz
