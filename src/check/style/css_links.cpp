#include "check/style/css_links.hpp"

#include <cstddef>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/style.hpp"
#include "check/musts/unfollowed.hpp"
#include "check/style/values.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {

using css::Token;
using css::TokenKind;

void CssLinks::add_those_of(const css::AtRule& rule) {
  const bool is_import = rule.is("import");
  if (is_import && rule.prelude.empty())
    return resource_.findings.add(rule::css_url_empty, place_(rule.span));
  const TokenKind first = rule.prelude.empty() ? TokenKind::end : rule.prelude.front().kind;
  if (is_import && (first == TokenKind::string || first == TokenKind::bad_string)) {
    add(rule.prelude.front(), Use::stylesheet, rule.span);
  } else if (!rule.is("namespace")) {
    for (const Token* url : urls_followed_by_epubcheck(rule.prelude))
      add(*url, is_import ? Use::stylesheet : Use::generic, rule.span);
  }
}

void CssLinks::add_those_of(const css::Declaration& declaration, bool in_font_face) {
  for (const Token* url : urls_followed_by_epubcheck(declaration.value)) {
    const bool added = add(*url, in_font_face ? Use::font : Use::generic, declaration.span);
    if (added && in_font_face && declaration.is("src")) check_font_type(*url);
  }
  note_nested_urls(resource_, facts_, declaration.value, place_);
}

/// Takes the URL as written, as EPUBCheck does: a backslash in one is nearly always a Windows
/// path, and no escape. The reference reaches from the start of its declaration or rule.
bool CssLinks::add(const Token& token, Use use, Span owner) {
  std::string_view url = trim(token.written_value());
  if (token.kind == TokenKind::bad_url && (url.ends_with('"') || url.ends_with('\'')))
    url.remove_suffix(1);
  if (url.empty() && token.kind == TokenKind::url) {
    report_unwritten(token);
  } else if (url.empty()) {
    resource_.findings.add(rule::css_url_empty, place_(token.span));
  }
  if (url.empty() || url.starts_with('#')) return false;
  return add_reference(resource_, facts_, use, url, place_({owner.begin, token.span.end}))
      .has_value();
}

/// EPUBCheck takes all from the parenthesis of "url()" to the next closing one for the URL.
void CssLinks::report_unwritten(const Token& token) {
  const Findings& findings = resource_.findings;
  const Span span = place_(token.span);
  const std::string_view rest = text_.substr(token.span.end);
  const std::size_t end = rest.find(')');
  if (end == std::string_view::npos) return findings.add(rule::css_url_unwritten, span);
  if (rest.substr(0, end).find_first_of(" \t\r\n\"<>[\\]^`{|}") != std::string_view::npos)
    findings.add(rule::css_url_unwritten_invalid, span);
  if (resource_.rendition != nullptr) findings.add(rule::css_url_unwritten_missing, span);
}

/// Judges the reference that was added last.
void CssLinks::check_font_type(const Token& url) {
  if (resource_.rendition == nullptr) return;
  const Reference font = facts_.references[facts_.references.size() - 1];
  const opf::Item* item = resource_.rendition->package.item_by_path(font.path);
  // A fragment picks a font out of an SVG file or a collection, and EPUBCheck lets that pass.
  if (font.fragment || (item == nullptr && font.home != Home::data_url)) return;
  const std::string_view type = item != nullptr ? item->media_type : font.path;
  if (resource_.is_epub3() ? media_type::is_core_font(type) : media_type::is_font(type)) return;
  resource_.findings.add(rule::font_type_not_core, font.span, clip(url.written_value(), 80), type);
}

}  // namespace octavo::checker
