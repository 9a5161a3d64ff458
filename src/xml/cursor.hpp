#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "base/strings.hpp"

namespace octavo::xml {

/// The scanner's place in a text that has only the characters of XML. A `take` moves past what it
/// finds, and else stays where it is.
struct Cursor {
  const char* at;
  const char* end;

  [[nodiscard]] std::string_view rest() const { return {at, static_cast<std::size_t>(end - at)}; }
  [[nodiscard]] std::string_view since(const char* begin) const {
    return {begin, static_cast<std::size_t>(at - begin)};
  }

  bool take(char c) {
    if (at == end || *at != c) return false;
    ++at;
    return true;
  }

  bool take(std::string_view text) {
    if (!rest().starts_with(text)) return false;
    at += text.size();
    return true;
  }

  bool take_spaces() {
    const char* const begin = at;
    while (at != end && static_cast<unsigned char>(*at) <= ' ') ++at;
    return at != begin;
  }

  /// As much of a name as is ASCII. Empty if none starts here.
  [[gnu::always_inline]] std::string_view take_name() {
    const char* const begin = at;
    if (at == end || name_bytes[static_cast<unsigned char>(*at)] != anywhere) return {};
    const char* next = at + 1;
    while (next != end && name_bytes[static_cast<unsigned char>(*next)] != never) ++next;
    at = next;
    return since(begin);
  }

  /// What comes before `closer`, which is passed too.
  std::optional<std::string_view> take_until(std::string_view closer) {
    const std::string_view text = rest();
    const std::size_t size = text.find(closer);
    if (size == std::string_view::npos) return std::nullopt;
    at += size + closer.size();
    return text.substr(0, size);
  }

  /// An equals sign with the spaces around it. It may move even if there is none.
  bool take_equals() {
    take_spaces();
    if (!take('=')) return false;
    take_spaces();
    return true;
  }

 private:
  enum InName : unsigned char { never, not_first, anywhere };

  // XML 1.0 §2.3.
  static constexpr auto name_bytes = [] {
    std::array<InName, 256> table{};
    for (std::size_t byte = 0; byte < 0x80; ++byte) {
      const auto c = static_cast<char>(byte);
      if (is_digit(c) || c == '-' || c == '.') table[byte] = not_first;
      if (is_alpha(c) || c == '_' || c == ':') table[byte] = anywhere;
    }
    return table;
  }();
};

}  // namespace octavo::xml
