#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/error.hpp"

namespace octavo::fuzz {

using Seeds = std::vector<std::string>;

enum class Mutation {
  bytes,
  markup,      ///< Most leave the input well-formed.
  repetition,  ///< As for markup, and some mark a stretch to be repeated.
};

struct Target {
  std::string_view name;
  /// Any exception but Error is a finding.
  void (*run)(std::string_view input);
  Seeds (*seeds)();
  Mutation mutation = Mutation::bytes;
};

std::span<const Target> parser_targets();
std::span<const Target> style_targets();
std::span<const Target> book_targets();

/// Makes a finding of a broken promise.
inline void require(bool kept, const char* promise) {
  if (!kept) throw std::logic_error(promise);
}

/// Runs one step, whose refusal of the input does not keep it from the next.
template <typename Step>
void attempt(const Step& step) {
  try {
    step();
  } catch (const Error& refusal) {
    require(*refusal.what() != '\0', "an error names its cause");
  }
}

}  // namespace octavo::fuzz
