#include "content/style/sheet.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "base/strings.hpp"
#include "content/style/computed_style.hpp"
#include "syntax/css_components.hpp"
#include "syntax/media_query.hpp"

namespace octavo::content {
namespace {

constexpr std::uint8_t outside_layers = std::numeric_limits<std::uint8_t>::max();

std::optional<StyleDeclaration> read_declaration(const css::Declaration& written,
                                                 StyleScope scope) {
  StyleDeclaration declaration{.important = written.important};
  const std::string name =
      written.is_custom() ? written.name.value() : to_lower(written.name.value());
  if (scope == StyleScope::verbatim)
    return StyleDeclaration{written.important, {}, name, std::string(css::text_of(written.value))};
  if (scope == StyleScope::visibility && !written.is_custom() &&
      !is_one_of(name, {"display", "float", "visibility"})) {
    return std::nullopt;
  }
  const bool has_variable = std::ranges::any_of(written.value, [](const css::Token& token) {
    return token.is(css::TokenKind::function, "var");
  });
  declaration.assignments =
      has_variable ? unset_declaration(name) : expand_declaration(name, written.value);
  if (declaration.assignments.empty() && !written.is_custom()) return std::nullopt;
  if (has_variable || written.is_custom()) {
    declaration.name = name;
    declaration.value = css::text_of(written.value);
  }
  return declaration;
}

bool may_hide(const StyleDeclaration& declaration) {
  static_assert(static_cast<int>(Display::none) == 0);
  return std::ranges::any_of(declaration.assignments, [](const Assignment& assignment) {
    return assignment.property <= Property::visibility && assignment.value.number == 0;
  });
}

/// CSS Conditional Rules §6. We stand for a current browser, which has all but others' prefixes.
bool is_supported(css::Tokens condition) {
  if (condition.size() > 1 && condition[1].kind == css::TokenKind::colon) {
    const std::string name = css::keyword_of(condition.first(1));
    if (!unset_declaration(name).empty()) {
      return !expand_declaration(name, condition.subspan(2)).empty();
    }
    return !name.starts_with('-') || name.starts_with("--") || name.starts_with("-webkit-");
  }
  bool negated = false;
  bool any = false;
  bool all = true;
  bool is_or = false;
  for (const css::Tokens part : css::components_of(condition)) {
    const std::string word = css::keyword_of(part);
    negated = negated || word == "not";
    is_or = is_or || word == "or";
    if (!word.empty()) continue;
    const bool holds = part[0].kind == css::TokenKind::open_paren
                           ? is_supported(css::inside_of(part))
                           : part[0].is(css::TokenKind::function, "selector");
    any = any || holds;
    all = all && holds;
  }
  return (is_or ? any : any && all) != negated;
}

/// Removes the string or url() that `tokens` start with.
std::optional<std::string> take_url(css::Tokens& tokens) {
  if (tokens.empty()) return std::nullopt;
  css::Tokens url = css::take_component(tokens);
  if (url[0].is(css::TokenKind::function, "url")) url = css::inside_of(url);
  const bool found =
      !url.empty() && (url[0].kind == css::TokenKind::string || url[0].kind == css::TokenKind::url);
  return found ? std::optional(url[0].value()) : std::nullopt;
}

class SheetReader final : public css::Handler {
 public:
  SheetReader(Sheet& sheet, StyleScope scope, const Limits& limits)
      : sheet_(sheet), scope_(scope), limits_(limits) {}

  void at_rule(const css::AtRule& rule) override {
    if (rule.has_block) return open_conditional(rule);
    if (rule.is("layer")) {
      for (const css::Tokens name : css::split_at_commas(rule.prelude)) layer_named(name);
    }
    if (past_preamble_) return;
    if (rule.is("import")) import(rule.prelude);
    if (rule.is("namespace")) declare_namespace(rule.prelude);
  }

  void style_rule(css::Tokens selectors, const css::Token& /*brace*/) override {
    Block& block = open();
    if (!block.applies) return;
    selector_scope_.parent = block.selectors;
    std::optional<css::SelectorList> list = parse_selectors(selectors, selector_scope_, limits_);
    block.applies = list.has_value();
    if (list) block.selectors = std::make_shared<const css::SelectorList>(std::move(*list));
  }

  void declaration(const css::Declaration& written) override {
    const Block& block = blocks_.back();
    if (!block.applies || !block.selectors) return;
    std::optional<StyleDeclaration> declaration = read_declaration(written, scope_);
    if (!declaration) return;
    if (sheet_.rules.empty() || sheet_.rules.back().selectors != block.selectors ||
        sheet_.rules.back().layer != block.layer) {
      sheet_.rules.push_back({block.selectors, {}, block.layer});
    }
    sheet_.may_hide = sheet_.may_hide || may_hide(*declaration);
    sheet_.rules.back().declarations.push_back(std::move(*declaration));
  }

  void end_block() override { blocks_.pop_back(); }

 private:
  struct Block {
    bool applies = true;
    std::uint8_t layer = outside_layers;
    std::shared_ptr<const css::SelectorList> selectors;
  };

  Block& open() {
    past_preamble_ = true;
    Block inner = blocks_.back();
    return blocks_.emplace_back(std::move(inner));
  }

  void open_conditional(const css::AtRule& rule) {
    Block& block = open();
    if (rule.is("layer")) block.layer = layer_named(rule.prelude);
    block.applies = block.applies &&
                    (rule.is("layer") || (rule.is("supports") && is_supported(rule.prelude)) ||
                     (rule.is("media") && applies_to_screen(css::text_of(rule.prelude), limits_)));
  }

  std::uint8_t layer_named(css::Tokens name) {
    const auto next =
        static_cast<std::uint8_t>(std::min<std::size_t>(layers_.size(), outside_layers - 1));
    return layers_.try_emplace(std::string(css::text_of(name)), next).first->second;
  }

  void import(css::Tokens prelude) {
    std::optional<std::string> url = take_url(prelude);
    while (!prelude.empty() && is_one_of(to_lower(prelude[0].value()), {"layer", "supports"})) {
      css::take_component(prelude);
    }
    if (url && applies_to_screen(css::text_of(prelude), limits_)) {
      sheet_.imports.push_back(std::move(*url));
    }
  }

  void declare_namespace(css::Tokens prelude) {
    const bool has_prefix = !prelude.empty() && prelude[0].kind == css::TokenKind::ident;
    const std::string prefix = has_prefix ? css::take_component(prelude)[0].value() : "";
    if (std::optional<std::string> uri = take_url(prelude)) {
      selector_scope_.namespaces[prefix] = std::move(*uri);
    }
  }

  Sheet& sheet_;
  StyleScope scope_;
  const Limits& limits_;
  std::vector<Block> blocks_{1};
  css::SelectorScope selector_scope_;
  StringMap<std::uint8_t> layers_;
  bool past_preamble_ = false;
};

const css::SimpleSelector* part_of_kind(const css::CompoundSelector& compound,
                                        css::SimpleSelector::Kind kind) {
  for (const css::SimpleSelector& part : compound.parts) {
    if (part.kind == kind && !part.name.empty()) return &part;
  }
  return nullptr;
}

/// Where the selector is least likely to be tried in vain.
std::vector<Sheet::Entry>& file_for(const css::Selector& selector, Sheet& sheet) {
  using Kind = css::SimpleSelector::Kind;
  const std::vector<css::CompoundSelector>& compounds = selector.compounds;
  for (std::size_t i = compounds.size(); i-- > 0;) {
    const bool is_subject = i + 1 == compounds.size();
    if (!is_subject && compounds[i + 1].combinator > css::Combinator::child) continue;
    Sheet::Files& files = is_subject ? sheet.by_subject : sheet.by_ancestor;
    if (const auto* id = part_of_kind(compounds[i], Kind::id)) return files.ids[id->name];
    if (const auto* word = part_of_kind(compounds[i], Kind::class_name)) {
      return files.classes[word->name];
    }
  }
  if (const auto* attribute = part_of_kind(compounds.back(), Kind::attribute)) {
    return sheet.by_subject.attributes[attribute->name];
  }
  const auto* type = part_of_kind(compounds.back(), Kind::type);
  return type != nullptr ? sheet.by_subject.types[type->name] : sheet.unfiled;
}

bool sets_content(const Sheet::Rule& rule) {
  return std::ranges::any_of(rule.declarations, [](const StyleDeclaration& declaration) {
    return !declaration.is_custom() && declaration.assignments[0].property == Property::content;
  });
}

}  // namespace

Sheet parse_sheet(std::string_view text, StyleScope scope, const Limits& limits) {
  Sheet sheet;
  SheetReader reader(sheet, scope, limits);
  css::parse_style_sheet(text, reader, limits);
  for (std::uint32_t i = 0; i < sheet.rules.size(); ++i) {
    const bool is_verbatim = scope == StyleScope::verbatim;
    const bool generates = !is_verbatim && sets_content(sheet.rules[i]);
    for (const css::Selector& selector : *sheet.rules[i].selectors) {
      if (is_verbatim || selector.pseudo_element.empty() ||
          (generates && is_one_of(selector.pseudo_element, {"before", "after"}))) {
        file_for(selector, sheet).push_back({&selector, i});
      }
    }
  }
  return sheet;
}

StyleDeclarations parse_style_attribute(std::string_view text, StyleScope scope,
                                        const Limits& limits) {
  struct Reader final : css::Handler {
    StyleScope scope = StyleScope::appearance;
    StyleDeclarations declarations;

    void declaration(const css::Declaration& written) override {
      if (auto read = read_declaration(written, scope)) declarations.push_back(std::move(*read));
    }
  } reader;
  reader.scope = scope;
  css::parse_declarations(text, reader, limits);
  return std::move(reader.declarations);
}

bool applies_to_screen(std::string_view queries, const Limits& limits) {
  static const css::Device screen = [] {
    css::Device device;
    for (const std::string prefix : {"", "device-"}) {
      device.state(prefix + "width", std::to_string(static_cast<int>(screen_width)));
      device.state(prefix + "height", std::to_string(static_cast<int>(screen_height)));
    }
    device.state("color", "8");
    device.state("monochrome", "0");
    device.state("resolution", "1");
    device.state("prefers-color-scheme", "light");
    device.state("hover", "hover");
    return device;
  }();
  return is_blank(queries) || css::matches_media(queries, screen, limits).value_or(false);
}

}  // namespace octavo::content
