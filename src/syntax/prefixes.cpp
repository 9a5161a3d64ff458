#include "syntax/prefixes.hpp"

#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "base/utf8_scan.hpp"

namespace octavo {
namespace {

class PrefixParser {
 public:
  explicit PrefixParser(std::string_view attribute) : rest_(attribute) {}

  PrefixList run() && {
    if (!take_while(is_unicode_space).empty()) fault(Kind::outer_whitespace);
    while (!rest_.empty()) {
      read_mapping();
      const std::string_view gap = take_while(is_unicode_space);
      if (!gap.empty() && rest_.empty()) fault(Kind::outer_whitespace);
      if (!is_blank(gap)) fault(Kind::odd_space_after_url);
    }
    return std::move(list_);
  }

 private:
  using Kind = PrefixFault::Kind;

  void read_mapping() {
    prefix_ = take_while([](char32_t c) { return c != ':' && !is_unicode_space(c); });
    const std::string_view early_gap = take_while(is_unicode_space);
    const bool has_colon = rest_.starts_with(':');
    rest_.remove_prefix(has_colon ? 1 : 0);
    const std::string_view gap = take_while(is_unicode_space);
    const std::string_view url = take_while([](char32_t c) { return !is_unicode_space(c); });

    if (prefix_.empty()) return fault(Kind::empty_prefix);
    if (url.empty()) return fault(Kind::missing_url);
    if (!early_gap.empty()) fault(Kind::missing_colon);
    if (has_colon && gap.empty()) fault(Kind::missing_space);
    if (!early_gap.empty() || gap.empty()) return;
    if (gap.find_first_not_of(' ') != std::string_view::npos) fault(Kind::odd_space_before_url);
    list_.mappings.push_back({prefix_, url});
  }

  std::string_view take_while(bool (*fits)(char32_t)) {
    const std::string_view start = rest_;
    for (std::string_view ahead = rest_; !ahead.empty() && fits(take_code_point(ahead));) {
      rest_ = ahead;
    }
    return start.substr(0, start.size() - rest_.size());
  }

  void fault(Kind kind) { list_.faults.push_back({kind, prefix_}); }

  std::string_view rest_;
  std::string_view prefix_;
  PrefixList list_;
};

}  // namespace

PrefixList parse_prefixes(std::string_view attribute) { return PrefixParser(attribute).run(); }

std::optional<PropertyName> parse_property(std::string_view text) {
  const auto colon = text.find(':');
  if (text.empty() || colon == 0 || colon == text.size() - 1) return std::nullopt;
  if (colon == std::string_view::npos) return PropertyName{"", text};
  return PropertyName{text.substr(0, colon), text.substr(colon + 1)};
}

}  // namespace octavo
