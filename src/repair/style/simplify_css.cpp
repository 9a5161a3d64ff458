#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/style.hpp"
#include "repair/style/css_text.hpp"
#include "syntax/css_components.hpp"
#include "xml/splice.hpp"

namespace octavo::repair {
namespace {

using namespace style;

using checker::CssFeature;

/// Writes nested rules one after the other (CSS Nesting 1 §2).
class Flattener {
 public:
  explicit Flattener(std::string_view css) : css_(css) {}

  std::string flatten(const Item& rule) && {
    write(rule, {});
    return std::string(trim(out_));
  }

 private:
  using Selectors = std::vector<std::string>;

  static std::string resolved(css::Tokens selector, const std::string& parent) {
    const std::string_view text = css::text_of(selector);
    const bool names_parent =
        std::ranges::any_of(selector, [](const css::Token& token) { return token.is_delim('&'); });
    if (names_parent) return replace_all(text, "&", parent.empty() ? ":root" : parent);
    return parent.empty() ? std::string(text) : fmt::format("{} {}", parent, text);
  }

  /// None if they grow beyond reason, as they can with each level.
  static Selectors within(const Selectors& parents, css::Tokens list) {
    constexpr std::size_t longest = 4096;
    Selectors selectors;
    std::size_t size = 0;
    for (const css::Tokens selector : css::split_at_commas(list)) {
      for (const std::string& parent : parents.empty() ? Selectors{""} : parents) {
        if (size + selector.size() * parent.size() > longest * 4 || size > longest) return {};
        size += selectors.emplace_back(resolved(selector, parent)).size();
      }
    }
    return selectors;
  }

  void write(const Item& rule, const Selectors& parents) {
    const std::string prelude(css::text_of(rule.prelude));
    const bool is_page =
        rule.is_at_rule() && rule.prelude[0].is(css::TokenKind::at_keyword, "page");
    const bool is_group = rule.is_at_rule() && !is_page;
    const Selectors selectors = rule.is_at_rule() ? parents : within(parents, rule.prelude);
    if (selectors.empty() && !rule.is_at_rule()) {
      out_ += commented_out(rule.span.in(css_)) + '\n';
      return;
    }
    const std::string head = is_page             ? prelude
                             : selectors.empty() ? ":scope"
                                                 : join(selectors, ", ");
    if (is_group) out_ += prelude + " {\n";
    std::string declarations;
    for (const Item& child : rule.children) {
      if (!child.has_block) {
        declarations += fmt::format(" {};", css::text_of(child.prelude));
        continue;
      }
      write_block(head, std::exchange(declarations, {}));
      is_page ? write_block(head, fmt::format(" {}", child.span.in(css_)))
              : write(child, selectors);
    }
    write_block(head, declarations);
    if (is_group) out_ += "}\n";
  }

  void write_block(std::string_view head, std::string_view inside) {
    if (!inside.empty()) out_ += fmt::format("{} {{{} }}\n", head, inside);
  }

  std::string_view css_;
  std::string out_;
};

/// The outermost rule around the offset that holds declarations.
const Item* rule_to_flatten(const std::vector<Item>& items, std::uint32_t offset) {
  const auto found = std::ranges::partition_point(
      items, [&](const Item& item) { return item.span.end <= offset; });
  if (found == items.end() || !found->has_block) return nullptr;
  const bool holds_declarations =
      !found->is_at_rule() || is_one_of(to_lower(found->prelude[0].text), {"@page", "@scope"});
  return holds_declarations ? &*found : rule_to_flatten(found->children, offset);
}

bool simplify_once(CssText& css) {
  const std::vector<css::Token> tokens = css::tokenize(css.text);
  const std::vector<Item> items = outline_of(tokens, css.form);
  xml::Splices splices(css.text);
  std::uint32_t done = 0;
  for (const Fault& fault : css.faults()) {
    if (!fault.is(rule::css_refused) || fault.span.begin < done) continue;
    const CssFeature feature = fault[key::css_feature];
    const bool is_nested = feature == CssFeature::nesting || feature == CssFeature::margin_box;
    const Item* item =
        is_nested ? rule_to_flatten(items, fault.span.begin) : item_at(items, fault.span.begin);
    if (item == nullptr || item->span.begin < done) continue;
    const std::string_view text = item->span.in(css.text);
    done = item->span.end;
    if (feature == CssFeature::attribute_flag) {
      splices.erase(fault.span);
      done = item->span.begin;
      css.note("removed the flag of an attribute selector, so that capitals count", true);
    } else if (is_nested && !is_one_of(text.substr(0, 1), {">", "+", "~"})) {
      splices.replace(item->span, Flattener(css.text).flatten(*item));
      css.note("wrote nested rules one after the other");
    } else {
      splices.replace(item->span, commented_out(text));
      css.note(fmt::format(R"(made a comment of "{}", which EPUBCheck refuses)",
                           collapse_spaces(clip(text, 40))),
               true);
    }
  }
  if (splices.empty()) return false;
  css.text = splices.apply();
  return true;
}

void simplify_all_css(Mending& mending) {
  edit_css(mending, [](CssText& css) {
    constexpr int most_rounds = 3;  // what was nested is judged only once it is flat
    for (int round = 0; round < most_rounds && simplify_once(css); ++round) {
    }
  });
}

}  // namespace

extern constexpr Repair simplify_css{.name = "simplify-css",
                                     .safety = Safety::thorough,
                                     .stage = Stage::style,
                                     .summary =
                                         "Writes nested rules one after the other, and makes a "
                                         "comment of other sound CSS that EPUBCheck refuses.",
                                     .bad = "p { margin: 0; & b { color: red } }",
                                     .good = "p { margin: 0; } p b { color: red; }",
                                     .answers = {{rule::css_refused, perhaps}},
                                     .apply = simplify_all_css};

}  // namespace octavo::repair
