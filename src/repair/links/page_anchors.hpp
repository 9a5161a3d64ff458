#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

#include "base/string_map.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {

/// What the spellings of an id have in common, and what a converter makes of a heading: its words
/// in lower case, with hyphens between them.
std::string slug_of(std::string_view text);

/// The places in one document that a link may lead to, and the words of its own links.
class PageAnchors {
 public:
  /// With no places at all if the file is not well-formed.
  PageAnchors(const Draft& draft, const std::string& path);

  // These give null unless there is exactly one.
  [[nodiscard]] const xml::Element* with_id(std::string_view id) const;
  [[nodiscard]] const xml::Element* with_id_like(std::string_view id) const;
  [[nodiscard]] const xml::Element* with_name(std::string_view name) const;
  [[nodiscard]] const xml::Element* heading_like(std::string_view words) const;

  [[nodiscard]] const Page& page() const { return page_; }
  [[nodiscard]] const xml::Element* parent_of(const xml::Element& element) const;
  /// Of a link, or of the entry of an NCX whose content element this is.
  [[nodiscard]] std::string words_of(const xml::Element& link) const;
  /// The slug of all its text outside links.
  [[nodiscard]] const std::string& prose() const { return prose_; }

 private:
  using Index = StringMap<const xml::Element*>;

  void take_prose(const xml::Element& element);

  Page page_;
  Index ids_;
  Index slugs_;
  Index names_;
  Index headings_;
  std::unordered_map<const xml::Element*, const xml::Element*> parents_;
  std::string prose_;
};

}  // namespace octavo::repair
