#pragma once

#include <bitset>
#include <string_view>
#include <vector>

#include "content/style/style_sheets.hpp"
#include "xml/events.hpp"
#include "xml/per_name.hpp"

namespace octavo::content {

/// Tells from the events of a document whether its style sheets could change its text, by hiding
/// something or by making a block of a phrase. Few do, and the others need no tree and no cascade.
class StyleWatch final : public xml::Handler {
 public:
  explicit StyleWatch(std::string_view path) : path_(path) {}

  void instruction(std::string_view target, std::string_view data, Span span) override;
  void start(const xml::Tag& tag) override;
  void end(const xml::Name& name, Span span) override;
  void text(std::string_view text, Span span) override;

  /// Once the document is over. It errs towards yes.
  [[nodiscard]] bool text_may_depend_on(const StyleSheets& sheets) const;

 private:
  /// A bit for the hash of each name of an element, class, id or attribute.
  using Names = std::bitset<1U << 16U>;

  void link(std::string_view url);
  [[nodiscard]] bool may_change_text(const Sheet::Rule& rule) const;

  std::string_view path_;
  std::vector<SheetSource> sources_;
  bool in_style_ = false;
  xml::PerName<bool> is_phrase_;
  Names names_;
  Names names_of_phrases_;
};

}  // namespace octavo::content
