#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "content/style/properties.hpp"
#include "octavo/limits.hpp"
#include "syntax/selector.hpp"

namespace octavo::content {

/// How much of the style is wanted. What is not wanted is not kept, and costs nothing to match.
enum class StyleScope : std::uint8_t {
  visibility,
  appearance,
  verbatim,  ///< Every declaration and pseudo-element, as written and with no assignments.
};

struct StyleDeclaration {
  bool important = false;
  std::vector<Assignment> assignments;
  /// These two are kept only for a custom property, for a value with var(), and verbatim.
  std::string name;
  std::string value;

  [[nodiscard]] bool is_custom() const { return name.starts_with("--"); }
};
using StyleDeclarations = std::vector<StyleDeclaration>;

/// A style sheet as it applies to our screen, with its rules filed so that an element meets few
/// that do not match it.
struct Sheet {
  struct Rule {
    std::shared_ptr<const css::SelectorList> selectors;
    StyleDeclarations declarations;
    std::uint8_t layer = 0;  ///< Greater for a later @layer, and greatest outside any.
  };

  struct Entry {
    const css::Selector* selector = nullptr;
    std::uint32_t rule = 0;
  };

  /// By a name that an element has to have.
  struct Files {
    StringMap<std::vector<Entry>> ids;
    StringMap<std::vector<Entry>> classes;
    StringMap<std::vector<Entry>> types;
    StringMap<std::vector<Entry>> attributes;
  };

  std::vector<std::string> imports;  ///< Their URLs.
  std::vector<Rule> rules;
  Files by_subject;
  Files by_ancestor;  ///< For "#notes p", which is worth trying only inside #notes.
  std::vector<Entry> unfiled;
  bool may_hide = false;
};

/// These throw Error past a limit.
Sheet parse_sheet(std::string_view text, StyleScope scope, const Limits& limits);
StyleDeclarations parse_style_attribute(std::string_view text, StyleScope scope,
                                        const Limits& limits);

/// Whether a list of media queries takes in our screen.
bool applies_to_screen(std::string_view queries, const Limits& limits);

}  // namespace octavo::content
