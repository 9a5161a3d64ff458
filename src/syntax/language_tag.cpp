#include "syntax/language_tag.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "base/strings.hpp"

namespace octavo {
namespace {

// The grandfathered tags that do not fit the grammar.
constexpr auto irregular_tags = std::to_array<std::string_view>(
    {"en-GB-oed", "i-ami", "i-bnn", "i-default", "i-enochian", "i-hak", "i-klingon", "i-lux",
     "i-mingo", "i-navajo", "i-pwn", "i-tao", "i-tay", "i-tsu", "sgn-BE-FR", "sgn-BE-NL",
     "sgn-CH-DE"});

/// Takes the subtags of a tag from left to right.
class SubtagReader {
 public:
  explicit SubtagReader(std::string_view tag) : rest_(tag) {}

  [[nodiscard]] bool done() const { return done_; }
  [[nodiscard]] std::string_view next() const { return rest_.substr(0, rest_.find('-')); }

  /// Takes the next subtag if it is `least` to `most` characters of that kind.
  bool take(bool (*is_kind)(char), std::size_t least, std::size_t most) {
    const std::string_view subtag = next();
    if (subtag.size() < least || subtag.size() > most || !std::ranges::all_of(subtag, is_kind)) {
      return false;
    }
    done_ = subtag.size() == rest_.size();
    rest_.remove_prefix(subtag.size() + (done_ ? 0 : 1));
    return true;
  }

  /// Takes all such subtags. False if there is none.
  bool take_all(bool (*is_kind)(char), std::size_t least, std::size_t most) {
    bool any = false;
    while (take(is_kind, least, most)) any = true;
    return any;
  }

 private:
  std::string_view rest_;
  bool done_ = false;
};

bool is_private_use_mark(char c) { return to_lower(c) == 'x'; }
bool is_extension_mark(char c) { return is_alpha(c) && !is_private_use_mark(c); }

bool take_variant(SubtagReader& subtags) {
  const bool numbered = !subtags.next().empty() && is_digit(subtags.next().front());
  return subtags.take(is_alnum, numbered ? 4 : 5, 8);
}

bool take_public_subtags(SubtagReader& subtags) {
  if (!subtags.take(is_alpha, 2, 8)) return false;
  for (int extlangs = 0; extlangs < 3; ++extlangs) subtags.take(is_alpha, 3, 3);
  subtags.take(is_alpha, 4, 4);                                     // script
  if (!subtags.take(is_alpha, 2, 2)) subtags.take(is_digit, 3, 3);  // region
  while (take_variant(subtags)) {
  }
  while (subtags.take(is_extension_mark, 1, 1)) {
    if (!subtags.take_all(is_alnum, 2, 8)) return false;
  }
  return true;
}

}  // namespace

bool is_language_tag(std::string_view tag) {
  SubtagReader subtags(tag);
  if (starts_with_ignoring_case(tag, "x-") || take_public_subtags(subtags)) {
    const bool cut_short =
        subtags.take(is_private_use_mark, 1, 1) && !subtags.take_all(is_alnum, 1, 8);
    if (subtags.done() && !cut_short) return true;
  }
  return std::ranges::any_of(irregular_tags, [tag](std::string_view irregular) {
    return equals_ignoring_case(tag, irregular);
  });
}

}  // namespace octavo
