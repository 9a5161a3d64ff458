#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "check/markup/held_findings.hpp"
#include "xml/events.hpp"
#include "xml/per_name.hpp"

namespace octavo::checker::markup {

/// The rules of HTML and EPUB 3 that tie one attribute to another, or an element to its siblings.
class HtmlRules final : public xml::Handler {
 public:
  HtmlRules(HeldFindings& findings, Spec spec) : findings_(findings), spec_(spec) {}

  void start(const xml::Tag& tag) override;
  void end(const xml::Name& name, Span span) override;
  void text(std::string_view text, Span span) override;
  void finish() override;

 private:
  /// An open element that is judged at its end, by how many of something it holds.
  struct Tally {
    enum class Of { titles, text, selected_options };

    Of what;
    Span tag;
    std::size_t depth;
    std::size_t count = 0;
  };

  using Check = void (HtmlRules::*)(const xml::Tag&);

  static Check check_of(const xml::Name& element);
  void check_attributes(const xml::Tag& tag);
  void check_for_epub34(const xml::Tag& tag);
  void begin_tally(Tally::Of what, const xml::Tag& tag);
  void count(Tally::Of what);

  void area(const xml::Tag& tag);
  void bdo(const xml::Tag& tag);
  void head(const xml::Tag& tag);
  void link(const xml::Tag& tag);
  void map(const xml::Tag& tag);
  void meta(const xml::Tag& tag);
  void option(const xml::Tag& tag);
  void select(const xml::Tag& tag);
  void title(const xml::Tag& tag);
  void track(const xml::Tag& tag);

  HeldFindings& findings_;
  Spec spec_;
  xml::PerName<Check> checks_;
  std::size_t depth_ = 0;
  std::vector<Tally> tallies_;
  StringMap<std::vector<Span>> maps_;
  std::vector<Span> content_type_pragmas_;
  bool has_charset_ = false;
  std::size_t default_track_depth_ = 0;  // while the parent of a default track is open
};

}  // namespace octavo::checker::markup
