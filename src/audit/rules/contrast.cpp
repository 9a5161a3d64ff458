#include <optional>
#include <string>
#include <unordered_set>

#include <fmt/core.h>

#include "audit/model/text.hpp"
#include "audit/rules/appearance.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/audit_pages.hpp"

namespace octavo::auditor {
namespace {

constexpr double least_for_text = 4.5;
constexpr double least_for_large_text = 3;

/// WCAG 2.2 §6: 18 points, or 14 in bold.
bool is_large(const ComputedStyle& style) {
  const float points = style.font_size * 72 / 96 + 0.001F;
  return points >= 18 || (points >= 14 && style.font_weight >= 700);
}

/// One character may be an ornament, and pictographs bring their own colours.
bool has_words_to_read(const xml::Element& element) {
  const std::string text = own_text(element);
  int characters = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t c = take_code_point(rest);
    const bool is_pictograph = (c >= 0x2300 && c <= 0x27BF) || (c >= 0xE000 && c <= 0xF8FF) ||
                               (c >= 0x1F000 && c <= 0x1FAFF);
    if (!is_pictograph && ++characters == 2) return true;
  }
  return false;
}

bool is_disabled(const Node& node) {
  return node.element->has("disabled") || is_true(node, "aria-disabled");
}

/// §1.4.3 exempts controls that are turned off, with their labels.
std::unordered_set<const Node*> inactive_parts(const Page& page) {
  std::unordered_set<const Node*> parts;
  for (const Node& node : page.nodes()) {
    const Node* control = is_html(node, "label") ? page.by_id(node.element->value("for")) : nullptr;
    if (control != nullptr && is_disabled(*control)) parts.insert(&node);
    if (!is_disabled(node)) continue;
    parts.insert(node.parent != nullptr && is_html(*node.parent, "label") ? node.parent : &node);
    for (const std::string_view id : words(node.element->value("aria-labelledby"))) {
      parts.insert(page.by_id(id));
    }
  }
  return parts;
}

void judge_contrast(PageAudit& audit, const Node& node, const TextColors& colors) {
  const ComputedStyle& style = audit.page.style(node);
  const double least = is_large(style) ? least_for_large_text : least_for_text;
  const double ratio = contrast_ratio(colors.text, colors.background);
  if (ratio >= least || style.font_size <= 1 || !has_words_to_read(*node.element)) return;
  if (style.halo != css::transparent &&
      (!style.halo || contrast_ratio(colors.text, *style.halo) >= least)) {
    return;  // the halo may set it off
  }
  if (ratio > 1) {
    audit.report(rule::contrast_too_low, node, css::to_hex(colors.text),
                 css::to_hex(colors.background), fmt::format("{}", ratio),
                 fmt::format("{}", least));
  } else if (audit.page[node].exposed) {
    audit.report(rule::text_invisible, node, css::to_hex(colors.text));
  }
}

}  // namespace

void audit_contrast(PageAudit& audit, const Backdrops& backdrops) {
  const std::unordered_set<const Node*> inactive = inactive_parts(audit.page);
  const std::span<const Node> nodes = audit.page.nodes();
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const Node& node = nodes[i];
    const bool holds_fallback =
        is_html(node, {"audio", "canvas", "iframe", "noscript", "object", "video"});
    if (holds_fallback || inactive.contains(&node)) {
      i = node.end - 1;
    } else if (is_seen(audit.page.style(node)) && node.element->name.ns != xml::Ns::svg) {
      if (const std::optional<TextColors> colors = backdrops.of(node)) {
        judge_contrast(audit, node, *colors);
      }
    }
  }
}

}  // namespace octavo::auditor
