#include "renditions/attributes.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "syntax/css_tokens.hpp"
#include "syntax/language_tag.hpp"

namespace octavo::renditions {
namespace {

using css::TokenKind;

/// Media Queries Level 3 §3, with no media type but "all". Like EPUBCheck, it does not look into an
/// expression, except to refuse the ">" of a range.
class Level3Syntax {
 public:
  explicit Level3Syntax(std::string_view text)
      : tokenizer_(text), next_(tokenizer_.next_significant()) {}

  bool query_list() {
    while (query()) {
      if (!take(",")) return next_.kind == TokenKind::end;
    }
    return false;
  }

 private:
  bool query() {
    const bool needs_type = take("only") || take("not");
    bool valid = take("all") || (!needs_type && expression());
    while (valid && take("and")) valid = expression();
    return valid;
  }

  bool expression() {
    if (!take("(") || take(")")) return false;
    while (next_.kind != TokenKind::end && !is_one_of(next_.text, {")", ">"})) take(next_.text);
    return take(")");
  }

  bool take(std::string_view text) {
    if (next_.text != text) return false;
    next_ = tokenizer_.next_significant();
    return true;
  }

  css::Tokenizer tokenizer_;
  css::Token next_;
};

bool is_level3_query_list(std::string_view text) { return Level3Syntax(text).query_list(); }

bool is_layout_name(std::string_view text) {
  return is_one_of(text, {"reflowable", "pre-paginated"});
}

bool is_access_mode_list(std::string_view text) {
  return !is_blank(text) && std::ranges::all_of(words(text), is_access_mode);
}

}  // namespace

constinit const std::array<Attribute, 5> attributes = {{
    {"label", &RenditionAttributes::label, [](std::string_view) { return true; }, "text"},
    {"language", &RenditionAttributes::language, is_language_tag, "a language tag, such as fr-CA"},
    {"layout", &RenditionAttributes::layout, is_layout_name, "reflowable or pre-paginated"},
    {"media", &RenditionAttributes::media, is_level3_query_list,
     "a media query of Level 3 with no media type but all, such as (min-width: 1024px)"},
    {"accessMode", &RenditionAttributes::access_mode, is_access_mode_list,
     "one or more of auditory, tactile, textual and visual"},
}};

const Attribute* attribute_named(std::string_view name) {
  const auto found = std::ranges::find(attributes, name, &Attribute::name);
  return found == attributes.end() ? nullptr : found;
}

std::string attribute_names() {
  std::array<std::string_view, attributes.size()> names;
  std::ranges::transform(attributes, names.begin(), &Attribute::name);
  return join(names, ", ");
}

RenditionAttributes attributes_of(const xml::Tag& rootfile) {
  RenditionAttributes values;
  for (const Attribute& attribute : attributes) {
    values.*attribute.value = rootfile.value(xml::Ns::rendition, attribute.name);
  }
  return values;
}

bool has_condition(const RenditionAttributes& values) {
  return std::ranges::any_of(attributes, [&](const Attribute& attribute) {
    return attribute.is_condition() && !(values.*attribute.value).empty();
  });
}

bool is_access_mode(std::string_view word) { return is_one_of(word, access_modes); }

std::vector<const container::ContainerLink*> mapping_links(
    const container::ContainerXml& container_xml) {
  std::vector<const container::ContainerLink*> found;
  for (const container::ContainerLink& link : container_xml.links) {
    if (link.element->value("rel") == "mapping") found.push_back(&link);
  }
  return found;
}

}  // namespace octavo::renditions
