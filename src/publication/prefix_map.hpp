#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/string_map.hpp"
#include "xml/events.hpp"

namespace octavo::opf {

/// What the prefixes of a document's properties stand for (EPUB 3.3 §D.1.4).
class PrefixMap {
 public:
  /// Whether a known vocabulary is taken for what it is despite a slip in its URL, such as https.
  enum class Slips { forgiven, taken_literally };

  /// The reserved prefixes and those that `root` declares. It has to outlive the map.
  explicit PrefixMap(const xml::Tag& root, Slips slips = Slips::forgiven);

  /// As a URL. A property that is malformed, or whose prefix is unknown, stays as it is.
  [[nodiscard]] std::string expand(std::string_view property,
                                   std::string_view default_vocabulary) const;
  /// The term of `vocabulary` that a property with a prefix names; no value if it is of another.
  [[nodiscard]] std::optional<std::string_view> term_of(std::string_view vocabulary,
                                                        std::string_view property) const;

 private:
  StringMap<std::string_view> urls_;
};

}  // namespace octavo::opf
