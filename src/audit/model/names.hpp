#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "audit/model/page.hpp"

namespace octavo::auditor {

/// Accessible Name and Description Computation 1.2 §4.3. Names are cut short, and what an element
/// holds is worked out once, so all the names of a page together cost no more than its size.
class Names {
 public:
  explicit Names(const Page& page);

  std::string of(const Node& node);
  /// The same for an element that is named by its content, whatever its role.
  std::string with_content(const Node& node);

  /// From aria-labelledby or aria-label.
  std::string by_aria(const Node& node);
  /// From the label elements of a control.
  std::string by_label(const Node& node);
  /// From what HTML or SVG has for the purpose, such as alt or a figcaption.
  std::string by_host(const Node& node) { return by_host(node, Walk::plain); }
  /// From what is inside it.
  std::string by_content(const Node& node);

 private:
  /// References are followed only one step, and what a hidden target holds is hidden too.
  enum class Walk : std::uint8_t { plain, referenced, referenced_hidden };

  std::string by_references(const Node& node);
  std::string by_host(const Node& node, Walk walk);
  std::string as_part(const Node& node, Walk walk);
  const std::string& content(const Node& node, Walk walk);

  const Page& page_;
  std::unordered_map<const Node*, std::vector<const Node*>> labels_;
  std::array<std::unordered_map<const Node*, std::string>, 3> contents_;
};

}  // namespace octavo::auditor
