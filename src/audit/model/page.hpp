#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "audit/model/roles.hpp"
#include "content/style/cascade.hpp"

namespace octavo::auditor {

using content::ComputedStyle;
using content::Node;

/// What assistive technology is told of an element.
struct Exposure {
  const Role* stated = nullptr;  ///< By its role attribute.
  const Role* role = nullptr;    ///< The one that takes effect. Never null.
  bool exposed = true;           ///< Neither hidden by style nor by aria-hidden.
  bool has_aria = false;         ///< Any attribute that starts so.
  bool has_global_state = false;
  bool focusable = false;
  bool is_marked_decorative = false;  ///< By its role or an empty alt, even if that has no effect.
};

/// A content document with its computed style and its accessibility tree.
class Page {
 public:
  Page(xml::Document document, std::string_view path, const content::StyleSheets& sheets);

  [[nodiscard]] const xml::Document& document() const { return document_; }
  [[nodiscard]] std::span<const Node> nodes() const { return elements_.nodes(); }
  [[nodiscard]] const ComputedStyle& style(const Node& node) const { return styles_[node.index]; }
  const Exposure& operator[](const Node& node) const { return exposures_[node.index]; }
  [[nodiscard]] std::string_view role_of(const Node& node) const {
    return (*this)[node].role->name;
  }

  /// The first element with this id, or null.
  [[nodiscard]] const Node* by_id(std::string_view id) const;
  /// The element whose aria-owns takes this one, or else its parent.
  [[nodiscard]] const Node* owner_of(const Node& node) const;

 private:
  xml::Document document_;
  content::ElementList elements_;
  std::vector<ComputedStyle> styles_;
  std::vector<Exposure> exposures_;
  std::unordered_map<std::string_view, const Node*> ids_;
  std::unordered_map<std::string_view, const Node*> owners_;
};

inline bool is_html(const Node& node, std::string_view name) {
  return node.element->is(xml::Ns::xhtml, name);
}
bool is_html(const Node& node, std::initializer_list<std::string_view> names);

bool has_type(const Node& node, std::string_view term);
bool is_true(const Node& node, std::string_view attribute);
bool is_page_break(const Page& page, const Node& node);
/// 0 for what is no heading.
int heading_level(const Page& page, const Node& node);

}  // namespace octavo::auditor
