#pragma once

#include <optional>
#include <string_view>
#include <vector>

// The prefix attribute, and the properties that use it (EPUB 3.3 §D.1). Views refer into the input.
namespace octavo {

struct PrefixMapping {
  std::string_view prefix;
  std::string_view url;
};

struct PrefixFault {
  enum class Kind {
    outer_whitespace,
    empty_prefix,
    missing_colon,
    missing_space,
    missing_url,
    odd_space_before_url,  ///< The mapping still counts, as it does with the next kind.
    odd_space_after_url,
  };

  Kind kind;
  std::string_view prefix;
};

struct PrefixList {
  /// Whether a prefix is an XML name, and a URL valid, is for the caller to judge.
  std::vector<PrefixMapping> mappings;
  std::vector<PrefixFault> faults;
};

PrefixList parse_prefixes(std::string_view attribute);

/// A property such as "dcterms:modified". Without a prefix it is from a default vocabulary.
struct PropertyName {
  std::string_view prefix;
  std::string_view reference;
};

/// No value if the text is empty, or nothing stands on one side of its colon.
std::optional<PropertyName> parse_property(std::string_view text);

}  // namespace octavo
