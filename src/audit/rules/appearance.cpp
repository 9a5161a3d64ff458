#include "audit/rules/appearance.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <string>

#include "audit/model/text.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_pages.hpp"
#include "content/style/values.hpp"
#include "syntax/css_components.hpp"

namespace octavo::auditor {
namespace {

/// WCAG 2.2 §1.4.12, in em.
std::optional<float> least_spacing(std::string_view property) {
  if (property == "letter-spacing") return 0.12F;
  if (property == "word-spacing") return 0.16F;
  return property == "line-height" ? std::optional(1.5F) : std::nullopt;
}

/// Finds which of those a style attribute makes !important, and whether below their least.
struct ForcedSpacing final : css::Handler {
  float font_size = content::medium_font_size;
  std::map<std::string, bool> is_tight;

  void declaration(const css::Declaration& written) override {
    const std::string property = to_lower(written.name.value());
    const std::optional<float> least = least_spacing(property);
    if (!least || !written.important) return;
    constexpr float rounding = 0.001F;
    is_tight[property] = in_ems(written.value).value_or(*least) < *least - rounding;
  }

  [[nodiscard]] std::optional<float> in_ems(css::Tokens value) const {
    if (is_one_of(css::keyword_of(value), {"normal", "initial"})) return 0;
    if (value.size() == 1 && value[0].kind == css::TokenKind::number) {
      return static_cast<float>(std::min(value[0].number(), 1e3));
    }
    const std::optional<content::StyleValue> length = content::read_length(value);
    if (!length || font_size == 0) return std::nullopt;
    if (length->kind == content::StyleValue::Kind::percent) return length->number / 100;
    const std::optional<float> pixels = length->pixels(font_size, content::medium_font_size);
    return pixels ? std::optional(*pixels / font_size) : std::nullopt;
  }
};

void audit_spacing(PageAudit& audit, const Node& node) {
  const std::string_view attribute = node.element->value("style");
  if (!contains(attribute, "!") || !is_seen(audit.page.style(node))) return;
  ForcedSpacing forced;
  forced.font_size = audit.page.style(node).font_size;
  css::parse_declarations(attribute, forced, audit.limits);
  constexpr std::size_t shortest_line = 40;  // the height of lines matters only where text wraps
  for (const auto& [property, is_tight] : forced.is_tight) {
    if (is_tight && (property != "line-height" || own_text(*node.element).size() > shortest_line)) {
      return audit.report(rule::spacing_forced, node, property);
    }
  }
}

}  // namespace

void audit_appearance(PageAudit& audit) {
  const Backdrops backdrops(audit.page);
  audit_contrast(audit, backdrops);
  audit_links_in_text(audit, backdrops);
  for (const Node& node : audit.page.nodes()) audit_spacing(audit, node);
}

}  // namespace octavo::auditor
