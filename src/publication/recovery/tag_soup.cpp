#include "publication/recovery/tag_soup.hpp"

#include <algorithm>
#include <memory>

#include <gumbo.h>

#include "base/strings.hpp"
#include "publication/recovery/implied_ends.hpp"
#include "xml/escape.hpp"

namespace octavo::recovery {
namespace {

struct GumboDeleter {
  void operator()(GumboOutput* output) const {
    gumbo_destroy_output(&kGumboDefaultOptions, output);
  }
};
using GumboTree = std::unique_ptr<GumboOutput, GumboDeleter>;

/// The tree refers into `html`.
GumboTree parse_html(std::string_view html) {
  GumboOptions options = kGumboDefaultOptions;
  options.max_errors = 0;
  return GumboTree(gumbo_parse_with_options(&options, html.data(), html.size()));
}

template <typename Item>
std::span<Item* const> items_of(const GumboVector& vector) {
  return {reinterpret_cast<Item* const*>(vector.data), vector.length};
}

// Gumbo keeps no name for an element that it does not know, and fails an assertion on some
// misuses of foreign content, templates and select.
bool is_plain_html(const MarkupToken& token) {
  if (token.name.empty()) return token.kind != MarkupToken::Kind::cdata;
  const std::string name = to_lower(token.name);
  return gumbo_tag_enum(name.c_str()) != GUMBO_TAG_UNKNOWN &&
         !is_one_of(name, {"svg", "math", "template", "select", "frameset", "isindex", "plaintext",
                           "xmp", "textarea", "iframe", "noembed", "noframes", "noscript"});
}

void write_node(const GumboNode& node, std::string& xml) {
  if (node.type == GUMBO_NODE_COMMENT) {
    xml.append("<!--").append(node.v.text.text).append("-->");
    return;
  }
  if (node.type != GUMBO_NODE_ELEMENT) {
    // Scripts and styles were not unescaped on the way in.
    const GumboTag parent = node.parent->v.element.tag;
    const std::string_view text = node.v.text.text;
    const bool raw = parent == GUMBO_TAG_SCRIPT || parent == GUMBO_TAG_STYLE;
    xml +=
        raw ? std::string(text)
            : replace_all(replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
    return;
  }
  const GumboElement& element = node.v.element;
  const std::string_view name = gumbo_normalized_tagname(element.tag);
  // A formatting element that is opened again must not have its id twice.
  const bool is_copy = (node.parse_flags & (GUMBO_INSERTION_RECONSTRUCTED_FORMATTING_ELEMENT |
                                            GUMBO_INSERTION_ADOPTION_AGENCY_CLONED)) != 0;
  xml.append("<").append(name);
  for (const GumboAttribute* attribute : items_of<GumboAttribute>(element.attributes)) {
    if (is_copy && std::string_view(attribute->name) == "id") continue;
    xml += fmt::format(R"( {}="{}")", attribute->name, xml::escape(attribute->value));
  }
  xml += is_void_in_html(name) ? "/>" : ">";
  for (const GumboNode* child : items_of<GumboNode>(element.children)) write_node(*child, xml);
  if (!is_void_in_html(name)) xml.append("</").append(name).append(">");
}

}  // namespace

std::string html_named_characters(std::string_view name) {
  if (!std::ranges::all_of(name, is_alnum)) return {};
  // In an attribute only a whole name counts: in text, "&notation;" would start with "&not".
  const std::string html = fmt::format(R"(<html a="&{};">)", name);
  const GumboTree tree = parse_html(html);
  const std::string_view value = gumbo_get_attribute(&tree->root->v.element.attributes, "a")->value;
  return value.size() > 1 && value.ends_with(';') ? "" : std::string(value);
}

std::optional<std::string> as_a_browser_reads(std::span<const MarkupToken> tokens) {
  if (!std::ranges::all_of(tokens, is_plain_html)) return std::nullopt;
  std::string prolog;
  std::string html = "<!DOCTYPE html>";
  bool in_prolog = true;
  for (const MarkupToken& token : tokens) {
    in_prolog = in_prolog && (token.kind == MarkupToken::Kind::aside || is_blank(token.markup));
    (in_prolog ? prolog : html) += token.markup;
    // To HTML, <title/> only opens an element, which then swallows the rest.
    if (token.kind == MarkupToken::Kind::empty && !is_void_in_html(to_lower(token.name))) {
      html += "</" + token.name + '>';
    }
  }
  write_node(*parse_html(trim(html))->root, prolog);
  return prolog + '\n';
}

}  // namespace octavo::recovery
