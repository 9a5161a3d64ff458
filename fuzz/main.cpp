// octavo-fuzz --list
// octavo-fuzz --target=NAME [--seed-into=FOLDER] [libFuzzer's arguments]

#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <optional>

#include <fmt/core.h>

#include "mutation.hpp"
#include "support/files.hpp"
#include "target.hpp"

namespace octavo::fuzz {
namespace {

const Target* chosen_target = nullptr;

/// What follows `prefix` in an argument. libFuzzer passes over those that start with two dashes.
std::optional<std::string_view> option(std::span<char*> arguments, std::string_view prefix) {
  for (const std::string_view argument : arguments) {
    if (argument.starts_with(prefix)) return argument.substr(prefix.size());
  }
  return std::nullopt;
}

void write_seeds(const Target& target, const std::filesystem::path& folder) {
  int number = 0;
  for (const std::string& seed : target.seeds()) {
    test::write_file(folder / fmt::format("seed-{}", ++number), seed);
  }
}

std::string mutate(const std::string& input, std::size_t room, unsigned seed) {
  if (chosen_target->mutation == Mutation::bytes) return mutate_bytes(input, room);
  if (chosen_target->mutation == Mutation::repetition && seed % 4 != 0)
    return mark_for_repetition(input, seed);
  return mutate_markup(input, room, seed);
}

void start(std::span<char*> arguments) {
  const bool listing = option(arguments, "--list").has_value();
  for (const auto targets : {parser_targets(), style_targets(), book_targets()}) {
    for (const Target& target : targets) {
      if (listing) fmt::print("{}\n", target.name);
      if (option(arguments, "--target=") == target.name) chosen_target = &target;
    }
  }
  if (listing) std::exit(EXIT_SUCCESS);
  if (chosen_target == nullptr) {
    fmt::print(stderr, "give --target=NAME, with a name from --list\n");
    std::exit(EXIT_FAILURE);
  }
  if (const auto folder = option(arguments, "--seed-into=")) write_seeds(*chosen_target, *folder);
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names
extern "C" {

int LLVMFuzzerInitialize(const int* count, char*** arguments) {
  start({*arguments, static_cast<std::size_t>(*count)});
  return 0;
}

int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  attempt([&] { chosen_target->run({data, size}); });
  return 0;
}

std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t room, unsigned seed) {
  const std::string input(data, size);
  return mutate(input, room, seed).copy(data, room);
}
}
// NOLINTEND(readability-identifier-naming)

}  // namespace octavo::fuzz
