#include "repair/markup/look_keeper.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "edit/upgrade/presentation.hpp"
#include "repair/markup/default_looks.hpp"
#include "repair/markup/look_difference.hpp"
#include "repair/markup/matched_rules.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"
#include "syntax/css_urls.hpp"
#include "syntax/href.hpp"

namespace octavo::repair::markup {
namespace {

using content::MatchedRule;
using content::StyleDeclaration;
using content::StyleDeclarations;
using Rules = std::span<const MatchedRule>;

/// As much of the tree as selectors see.
xml::Element outline_of(const Node& node) {
  xml::Element element{node.tag()};
  for (const Node* child : node.children()) {
    if (child->is_element()) {
      element.children.push_back(outline_of(*child));
    } else if (!child->text().empty()) {
      element.text = child->text();
    }
  }
  return element;
}

/// Whether the rule puts anything on the page that no style attribute could.
bool is_visible_pseudo_element(const MatchedRule& rule) {
  return is_one_of(rule.pseudo_element, {"first-letter", "first-line"}) ||
         (!rule.pseudo_element.empty() &&
          std::ranges::count(*rule.declarations, "content", &StyleDeclaration::name) > 0);
}

bool have_same_pseudo_elements(Rules before, Rules after) {
  const auto of = [](Rules rules) {
    std::vector<const StyleDeclarations*> found;
    for (const MatchedRule& rule : rules) {
      if (is_visible_pseudo_element(rule)) found.push_back(rule.declarations);
    }
    return found;
  };
  return of(before) == of(after);
}

bool holds_any_block(const Node& node) {
  return std::ranges::any_of(node.children(), [](const Node* child) {
    return child->is_element() && (is_block(child->name()) || holds_any_block(*child));
  });
}

class LookKeeper {
 public:
  LookKeeper(Revision& revision, const content::SheetList& sheets)
      : revision_(revision),
        limits_(revision.mending().draft.limits()),
        before_(revision.tree().source().root(), sheets, limits_),
        after_(sheets.empty() ? xml::Element() : outline_of(revision.tree().root()), sheets,
               limits_) {}

  void run() {
    visit(revision_.tree().root(), {});
    Node* head = revision_.head();
    if (root_style_.empty() || head == nullptr) return;
    Node& style = revision_.tree().new_element(xml::Ns::xhtml, "style", *head);
    style.set("type", "text/css");
    style.set_text(fmt::format("html {{ {} }}", root_style_));
    head->append(style);
  }

 private:
  /// What the elements around one mean for it.
  struct Around {
    const Node* table = nullptr;
    const Node* body = nullptr;
    bool is_shown = true;
    /// An ancestor has a style that tells a box of its own from one that the browser supplies.
    bool minds_boxes = false;
  };

  /// The declarations that an element has from no style sheet.
  struct Basis {
    std::string_view by_default;
    std::string hints;

    friend bool operator==(const Basis&, const Basis&) = default;
  };

  struct Given {
    Basis before;
    Basis after;
  };

  void visit(Node& node, Around around) {
    const Rules rules = after_.of(index_++);
    around.is_shown = around.is_shown && !node.is_html({"head"});
    if (around.is_shown) keep_look(node, rules, around);
    if (node.is_html({"table"})) around.table = &node;
    if (node.is_html({"body"})) around.body = &node;
    around.minds_boxes =
        around.minds_boxes || (!node.children().empty() && minds_boxes(node, rules));
    for (Node* child : node.children()) {
      if (child->is_element()) visit(*child, around);
    }
  }

  static bool minds_boxes(const Node& node, Rules rules) {
    const auto minds = [](const StyleDeclaration& declaration) {
      if (declaration.name == "display")
        return contains(declaration.value, "flex") || contains(declaration.value, "grid");
      return is_one_of(declaration.name, {"height", "text-indent"}) &&
             declaration.value.find_first_of("123456789") != std::string::npos;
    };
    const std::string_view own = node.value("style");
    return contains(own, "text-indent") || contains(own, "height") || contains(own, "flex") ||
           std::ranges::any_of(rules, [&](const MatchedRule& rule) {
             return std::ranges::any_of(*rule.declarations, minds);
           });
  }

  static Given given_to_new(const Node& node, const Around& around) {
    const std::string_view own = default_look(node.name());
    if (!is_block(node.name()) || node.is_html({"body", "summary"})) return {{own}, {own}};
    if (own.starts_with("display: table")) return {{own.substr(0, own.find(';'))}, {own}};
    const bool vanishes =
        around.minds_boxes && node.is_html({"div"}) && node.first_content() != nullptr;
    return {{vanishes ? "display: contents" : "display: block"}, {own}};
  }

  static Given given_to_old(const Node& node, const Around& around) {
    const Node* owner = nullptr;
    if (node.is_html({"td", "th"})) owner = around.table;
    if (node.is_html({"a"}) && node.has("href")) owner = around.body;
    const bool owner_changed =
        owner != nullptr && owner->source() != nullptr && owner->has_new_tag();
    if (!node.has_new_tag() && !owner_changed) return {};
    const auto given = [&](const xml::Tag& tag, const xml::Tag& of_owner) {
      const std::string_view reach = owner == around.body ? edit::unvisited_links : edit::own_cells;
      return Basis{default_look(tag.name), hints_for(reach, of_owner) + hints_of(tag)};
    };
    Given both{given(*node.source(), owner_changed ? xml::Tag(*owner->source()) : xml::Tag()),
               given(node.tag(), owner_changed ? owner->tag() : xml::Tag())};
    if (!node.has("style")) both.before.hints += node.source()->value("style");
    return both;
  }

  const StyleDeclarations& parsed(const std::string& declarations) {
    const auto [entry, is_new] = parsed_.try_emplace(declarations);
    if (is_new)
      entry->second =
          content::parse_style_attribute(declarations, content::StyleScope::verbatim, limits_);
    return entry->second;
  }

  Cascaded cascade(const Basis& basis, Rules rules) {
    std::vector blocks{&parsed(std::string(basis.by_default)), &parsed(basis.hints)};
    for (const MatchedRule& rule : rules) {
      if (rule.pseudo_element.empty()) blocks.push_back(rule.declarations);
    }
    return Cascaded(blocks);
  }

  void keep_look(Node& node, Rules after, const Around& around) {
    const bool is_new = node.source() == nullptr;
    if (is_new && node.html_name().empty()) return;
    const Rules before = is_new ? Rules() : before_.of(node.source_index());
    const Given given = is_new ? given_to_new(node, around) : given_to_old(node, around);
    if (given.before == given.after &&
        std::ranges::equal(before, after, {}, &MatchedRule::declarations,
                           &MatchedRule::declarations))
      return;
    if (!have_same_pseudo_elements(before, after)) note_difference(node);
    pin(node, cascade(given.before, before).missing_from(cascade(given.after, after)),
        given.before.hints);
  }

  void pin(Node& node, const std::vector<StyleDeclaration>& declarations, std::string_view own) {
    std::vector<std::string> written;
    for (const auto& [important, assignments, name, value] : declarations) {
      // A sheet's URL would lead elsewhere from the page, and EPUB 3 forbids the two properties.
      if ((contains(value, "url(") && !(contains(own, value) && loads_files_of_book(value))) ||
          is_one_of(name, {"direction", "unicode-bidi"})) {
        note_difference(node);
      } else if (name != "text-align" || !value.starts_with("-webkit-") || holds_any_block(node)) {
        written.push_back(fmt::format("{}: {}{}", name, value, important ? " !important" : ""));
      }
    }
    if (written.empty()) return;
    if (allows_attribute(revision_.grammar(), node.name(), "style")) {
      if (!node.value("style").empty()) written.emplace_back(node.value("style"));
      node.set("style", join(written, "; "));
    } else if (node.is_html({"html"})) {
      root_style_ = join(written, "; ");
    } else if (!is_never_shown(node.name())) {
      note_difference(node);
    }
  }

  [[nodiscard]] bool loads_files_of_book(std::string_view value) const {
    return std::ranges::all_of(css::list_urls(value), [&](const css::UrlUse& use) {
      const Href target = resolve_href(revision_.path(), use.url);
      return target.is_data() || (target.is_local() && revision_.mending().draft.has(target.path));
    });
  }

  void note_difference(const Node& node) {
    revision_.note_for_review("could not keep all of the style of <{}>", node.name().qualified);
  }

  Revision& revision_;
  const Limits& limits_;
  MatchedRules before_;
  MatchedRules after_;
  std::size_t index_ = 0;
  StringMap<StyleDeclarations> parsed_;
  std::string root_style_;
};

}  // namespace

void keep_looks(Revision& revision) {
  const xml::Ns ns = revision.tree().root().name().ns;
  if (ns != xml::Ns::xhtml && ns != xml::Ns::svg) return;
  StringSet retired;
  for (const Node* node : revision.tree().sources()) {
    if (node->is_element() && node->source()->name.ns == xml::Ns::xhtml &&
        node->name().local != node->source()->name.local)
      retired.emplace(node->source()->name.local);
  }
  revision.styles().follow_retired(retired);
  const content::SheetList sheets =
      revision.styles().sheets_of(revision.tree().source(), revision.path());
  LookKeeper(revision, sheets).run();
}

}  // namespace octavo::repair::markup
