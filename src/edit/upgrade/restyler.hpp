#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "xml/splice.hpp"

namespace octavo::edit {

/// The class that stands for an element of that name once it has another.
std::string class_for_retired(std::string_view name);

/// Splices to a page that keep its looks while its markup changes. The rules go into a style
/// element at the start of the head, so that the book's own style sheets still have the last word.
class Restyler {
 public:
  /// `retired` collects the names of the elements that are given new ones.
  Restyler(const xml::Document& page, StringSet& retired)
      : page_(page), splices_(page.text()), retired_(retired) {}

  xml::Splices& splices() { return splices_; }

  /// Renames an element, and gives it the class_for_retired with these declarations.
  void retire(const xml::Element& element, std::string_view new_name,
              std::string_view declarations = {});
  /// Gives declarations to an element, or with `descendants` (such as " > tr") to those.
  void style(const xml::Element& element, std::string_view declarations,
             std::string_view descendants = {});
  /// Keeps the value of an attribute that HTML no longer has, in a data attribute.
  void shelve(const xml::Element& element, const xml::Attribute& attribute);

  /// The edited page.
  std::string finish();

 private:
  void add_rule(const std::string& selector, std::string_view declarations);

  const xml::Document& page_;
  xml::Splices splices_;
  StringSet& retired_;
  std::map<const xml::Element*, std::string> classes_;
  StringMap<std::string> class_by_look_;
  StringSet selectors_;
  std::vector<std::string> rules_;
};

}  // namespace octavo::edit
