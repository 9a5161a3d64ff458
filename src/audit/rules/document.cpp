// The head of a document, and what moves or takes the keyboard in its body.
#include <algorithm>
#include <map>
#include <optional>

#include "audit/model/text.hpp"
#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_pages.hpp"
#include "syntax/css_tokens.hpp"
#include "syntax/viewport.hpp"

namespace octavo::auditor {
namespace {

std::optional<double> leading_number(std::string_view text) {
  const css::Token token = css::Tokenizer(trim(text)).next();
  const bool is_number =
      token.kind == css::TokenKind::number || token.kind == css::TokenKind::dimension;
  return is_number ? std::optional(token.number()) : std::nullopt;
}

void audit_title(PageAudit& audit) {
  const auto nodes = audit.page.nodes();
  const auto title =
      std::ranges::find_if(nodes, [](const Node& node) { return is_html(node, "title"); });
  const std::string text = title != nodes.end() ? spoken(title->element->text) : "";
  if (text.empty()) {
    audit.report(rule::page_without_title, title != nodes.end() ? *title : nodes[0]);
  } else if (is_stand_in_title(text)) {
    audit.report(rule::title_is_file_name, *title, text);
  }
}

/// The greatest zoom that the content of a viewport meta element allows (CSS Viewport §3).
double greatest_zoom(std::string_view content) {
  constexpr double any = 10;
  double zoom = any;
  for (const auto& [name, value] : parse_viewport(content).properties) {
    const std::optional<double> number = leading_number(value);
    if (name == "user-scalable" && (value == "no" || (number && *number > -1 && *number < 1))) {
      return 1;
    }
    if (name == "maximum-scale") zoom = number.value_or(value == "yes" || value == "no" ? 1 : any);
  }
  return zoom < 0 ? any : zoom;
}

void audit_meta(PageAudit& audit, const Node& meta) {
  const std::string content = to_lower(meta.element->value("content"));
  if (equals_ignoring_case(meta.element->value("http-equiv"), "refresh")) {
    constexpr double twenty_hours = 20 * 60 * 60;  // WCAG 2.2 §2.2.1 exempts longer limits
    const double delay = leading_number(content).value_or(0);
    if (delay >= 1 && delay <= twenty_hours) audit.report(rule::page_refreshes_itself, meta);
  } else if (meta.element->value("name") == "viewport") {
    const double zoom = greatest_zoom(content);
    if (zoom < 5) audit.report(zoom < 2 ? rule::zoom_forbidden : rule::zoom_limited, meta);
  }
}

}  // namespace

bool is_stand_in_title(std::string_view title) {
  return looks_like_file_name(title) ||
         is_one_of(to_lower(title), {"no title", "unknown", "untitled", "untitled document"});
}

void audit_head_and_keys(PageAudit& audit) {
  audit_title(audit);
  std::map<std::string_view, const Node*> first_with_key;
  for (const Node& node : audit.page.nodes()) {
    if (is_html(node, "meta")) audit_meta(audit, node);
    if (audit.page.style(node).is_hidden()) continue;
    if (is_html(node, "blink")) audit.report(rule::text_blinks, node);
    if (is_html(node, "marquee")) audit.report(rule::text_scrolls, node);
    if (const std::string_view key = node.element->value("accesskey"); !key.empty()) {
      const auto [first, is_new] = first_with_key.try_emplace(key, &node);
      if (!is_new) audit.report(rule::access_key_repeated, *first->second, key);
    }
    const std::string_view index = node.element->value("tabindex");
    if (!index.empty() && audit.page[node].exposed && leading_number(index) >= 1) {
      audit.report(rule::tab_order_forced, node, index);
    }
  }
}

}  // namespace octavo::auditor
