#pragma once

#include <optional>
#include <string_view>
#include <vector>

// A tag as people write it by hand. Views refer into the text.
namespace octavo::recovery {

struct LooseAttribute {
  std::string_view space;  ///< Before the name.
  std::string_view name;
  std::string_view equals;  ///< With the whitespace around it; empty if there is no value.
  std::string_view value;
  char quote = 0;  ///< 0 unless the value stands between a pair of them.
};

struct LooseTag {
  std::string_view written;  ///< All of it.
  std::string_view name;
  std::vector<LooseAttribute> attributes;
  std::string_view ending;  ///< Such as " />"; without its '>' if that was forgotten.
  bool is_end = false;
};

/// The tag that `text` starts with. No value if its '<' is more likely a part of the text.
std::optional<LooseTag> read_loose_tag(std::string_view text);

/// Namespaces in XML §4: a name with at most one colon.
bool is_qualified_name(std::string_view name);

}  // namespace octavo::recovery
