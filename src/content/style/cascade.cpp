#include "content/style/cascade.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "base/strings.hpp"
#include "content/style/defaults.hpp"
#include "content/style/rule_finder.hpp"
#include "content/style/style_values.hpp"
#include "content/style/variables.hpp"
#include "syntax/css_components.hpp"

namespace octavo::content {
namespace {

std::vector<const Sheet*> pointers_to(const SheetList& sheets) {
  std::vector<const Sheet*> pointers;
  for (const auto& sheet : sheets) pointers.push_back(sheet.get());
  return pointers;
}

class Cascade {
 public:
  Cascade(const ElementList& elements, const SheetList& used, const StyleSheets& sheets)
      : nodes_(elements.nodes()),
        sheets_(sheets),
        matcher_(elements, sheets.limits()),
        default_rules_({&default_sheet(sheets.scope())}, matcher_),
        book_rules_(pointers_to(used), matcher_) {}

  std::vector<ComputedStyle> run() && {
    styles_.reserve(nodes_.size());
    Variables none(nullptr);
    if (!nodes_.empty()) visit(nodes_[0], StyleValues(), none);
    return std::move(styles_);
  }

 private:
  struct Applied {
    const StyleDeclaration* declaration;
    std::string_view pseudo_element;
  };

  void visit(const Node& node, const StyleValues& inherited, Variables& outer) {
    StyleValues values = inherited.for_child();
    applied_.clear();
    for (const MatchedRule& rule : default_rules_.enter(node)) add(*rule.declarations, {}, false);
    apply(values, outer);

    gather_declarations(node);
    std::optional<Variables> own;
    for (const auto& [declaration, pseudo_element] : applied_) {
      if (!declaration->is_custom() || !pseudo_element.empty()) continue;
      if (!own) own.emplace(&outer);
      own->declare(declaration->name, declaration->value);
    }
    Variables& variables = own ? *own : outer;
    apply(values, variables);
    finish(node, values, inherited);

    for (const Node* child = node.first_child(); child != nullptr; child = child->next) {
      visit(*child, values, variables);
    }
    default_rules_.leave();
    book_rules_.leave();
  }

  /// §6.1: the book's declarations for an element, the weakest first.
  void gather_declarations(const Node& node) {
    applied_.clear();
    add(parsed(presentational_hints(node)), {}, false);
    const std::vector<MatchedRule>& rules = book_rules_.enter(node);
    const StyleDeclarations& own = parsed(node.element->value("style"));
    for (const bool important : {false, true}) {
      for (const MatchedRule& rule : rules) add(*rule.declarations, rule.pseudo_element, important);
      add(own, {}, important);
    }
  }

  void add(const StyleDeclarations& declarations, std::string_view pseudo_element, bool important) {
    for (const StyleDeclaration& declaration : declarations) {
      if (declaration.important == important) applied_.push_back({&declaration, pseudo_element});
    }
  }

  /// Books that use style attributes repeat a few of them over and over.
  const StyleDeclarations& parsed(std::string_view text) {
    static const StyleDeclarations none;
    if (text.empty()) return none;
    if (const StyleDeclarations* known = lookup(attributes_, text)) return *known;
    return attributes_[std::string(text)] =
               parse_style_attribute(text, sheets_.scope(), sheets_.limits());
  }

  void apply(StyleValues& values, Variables& variables) {
    if (applied_.empty()) return;
    const StyleValues before = values;
    for (const auto& [declaration, pseudo_element] : applied_) {
      if (declaration->is_custom()) continue;
      const std::vector<Assignment> late = substituted(*declaration, variables);
      for (const auto& [property, value] : late.empty() ? declaration->assignments : late) {
        if (pseudo_element.empty() == (property == Property::content)) continue;
        const Property target = pseudo_element == "after" ? Property::content_after : property;
        values[target] = value.kind == StyleValue::Kind::revert ? before[target] : value;
      }
    }
  }

  /// Empty without var(), and if the value is invalid with it.
  std::vector<Assignment> substituted(const StyleDeclaration& declaration, Variables& variables) {
    if (declaration.name.empty()) return {};
    const std::optional<std::string> text = variables.substitute(declaration.value, matcher_);
    if (!text) return {};
    return expand_declaration(declaration.name, css::tokenize(*text));
  }

  void finish(const Node& node, StyleValues& values, const StyleValues& inherited) {
    values.compute(inherited, root_font_size_);
    if (node.parent == nullptr) root_font_size_ = values[Property::font_size].number;
    const ComputedStyle parent =
        node.parent != nullptr ? styles_[node.parent->index] : ComputedStyle();
    ComputedStyle& style = styles_.emplace_back(values.summary(parent, root_font_size_));
    if (is_folded_away(node)) style.rendered = false;
  }

  static bool is_folded_away(const Node& node) {
    return node.parent != nullptr && node.parent->element->is(xml::Ns::xhtml, "details") &&
           !node.parent->element->has("open") && !node.element->is(xml::Ns::xhtml, "summary");
  }

  std::span<const Node> nodes_;
  const StyleSheets& sheets_;
  Matcher matcher_;
  RuleFinder default_rules_;
  RuleFinder book_rules_;
  StringMap<StyleDeclarations> attributes_;
  std::vector<Applied> applied_;
  float root_font_size_ = medium_font_size;
  std::vector<ComputedStyle> styles_;
};

bool attributes_may_hide(const xml::Element& element) {
  for (const auto& [name, value] : element.attributes) {
    if (is_one_of(name.qualified, {"hidden", "display", "visibility"})) return true;
    if (name.qualified != "style") continue;
    const std::string style = to_lower(value);
    if (contains(style, "display") || contains(style, "visibility")) return true;
  }
  return std::ranges::any_of(element.children, attributes_may_hide);
}

}  // namespace

std::vector<ComputedStyle> compute_styles(const xml::Document& document, std::string_view path,
                                          const ElementList& elements, const StyleSheets& sheets) {
  const SheetList used = sheets.used_by(document, path);
  return Cascade(elements, used, sheets).run();
}

HiddenElements hidden_elements(const xml::Document& document, std::string_view path,
                               const StyleSheets& sheets) {
  const SheetList used = sheets.used_by(document, path);
  if (std::ranges::none_of(used, &Sheet::may_hide) && !attributes_may_hide(document.root())) {
    return {};
  }
  const ElementList elements(document.root());
  const std::vector<ComputedStyle> styles = Cascade(elements, used, sheets).run();
  HiddenElements hidden;
  for (std::size_t i = 0; i < styles.size();) {
    const Node& node = elements.nodes()[i];
    const bool whole = styles[i].display == Display::none;
    if (whole || !styles[i].visible)
      hidden[node.element] = whole ? Hiding::whole : Hiding::own_text;
    i = whole ? node.end : i + 1;
  }
  return hidden;
}

}  // namespace octavo::content
