#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "content/style/style_sheets.hpp"
#include "repair/mending.hpp"

namespace octavo::repair::markup {

/// The names by which CSS and scripts may find an attribute or a class.
class Mentions {
 public:
  void add_css(std::string_view css);
  void add_script(std::string_view script);

  [[nodiscard]] bool has_attribute(std::string_view local_name) const;
  [[nodiscard]] bool has_class(std::string_view name) const;
  [[nodiscard]] bool has_element(std::string_view name) const { return elements_.contains(name); }
  /// Whether a script has that word in it, in any case.
  [[nodiscard]] bool is_scripted(std::string_view word) const;

 private:
  StringSet attributes_;
  StringSet classes_;
  StringSet elements_;
  StringSet script_words_;
};

/// The style sheets and scripts of a book under repair. Nothing is read before it is asked for.
class BookStyles {
 public:
  explicit BookStyles(Mending& mending) : mending_(mending) {}

  EpubVersion version();
  /// In the style sheets.
  const Mentions& mentions();
  /// In the files of scripts.
  const Mentions& scripts();
  /// Verbatim, in the order of the cascade.
  content::SheetList sheets_of(const xml::Document& document, std::string_view path);
  /// Makes the selectors that name these elements match what stands in for them, too.
  void follow_retired(const StringSet& names);

 private:
  Mending& mending_;
  std::optional<EpubVersion> version_;
  std::vector<std::string> paths_;
  std::optional<Mentions> mentions_;
  std::optional<Mentions> scripts_;
  std::optional<content::StyleSheets> sheets_;
  StringSet followed_;
};

}  // namespace octavo::repair::markup
