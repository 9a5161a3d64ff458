#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "publication/text/appearance.hpp"
#include "publication/text/flow.hpp"
#include "publication/text/formula.hpp"
#include "publication/text/role.hpp"
#include "xml/events.hpp"
#include "xml/per_name.hpp"
#include "xml/tree.hpp"

// The one way in which markup becomes text: for pages, labels and descriptions.
namespace octavo::text {

struct Manner {
  bool keep_hidden = false;
  /// EPUB 3.3 §7.3: images speak through their alternative text, and lists belong to other entries.
  bool as_label = false;
};

/// What a reader sees of XHTML, SVG, MathML or DTBook.
class Extractor final : public xml::Handler {
 public:
  explicit Extractor(Manner manner) : manner_(manner) {}

  void start(const xml::Tag& tag) override { start(tag, appearance_by_attributes(tag)); }
  /// For a caller that knows the style sheets.
  void start(const xml::Tag& tag, Appearance appearance);
  void end(const xml::Name& name, Span span) override;
  void text(std::string_view text, Span span) override;

  /// Paragraphs have an empty line between them, and the cells of a row a tab.
  [[nodiscard]] std::string take() { return flow_.take(); }

 private:
  struct Open {
    Role role = Role::phrase;
    Gap gap = Gap::none;
    // These three are inherited.
    bool unseen = false;
    bool invisible = false;
    bool preformatted = false;
    bool in_formula = false;
    std::optional<std::size_t> place_after_digit;
  };

  /// Where the last piece of an SVG text was put, in whole units.
  struct Pen {
    std::optional<int> x;
    std::optional<int> y;
  };

  void begin_seen(const xml::Tag& tag, Open& element);
  void begin_math(const xml::Tag& tag, Open& element);
  void move_pen(const xml::Tag& tag);

  Manner manner_;
  xml::PerName<Role> roles_;
  std::vector<Open> open_{1};  ///< The first stands for the document.
  Flow flow_;
  Formula formula_;
  Pen pen_;
};

/// The text inside `element`, on one line. It does not matter whether `element` itself is hidden.
std::string line_of(const xml::Element& element, Manner manner = {});

}  // namespace octavo::text
