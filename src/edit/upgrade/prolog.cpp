#include "edit/upgrade/prolog.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include <fmt/core.h>

#include "base/encoding.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "xml/compose.hpp"
#include "xml/entities.hpp"
#include "xml/ncx_dtd.hpp"
#include "xml/parser.hpp"
#include "xml/splice.hpp"

namespace octavo::edit {
namespace {

using Pair = std::pair<std::string_view, std::string_view>;

/// Where an ampersand is only an ampersand.
constexpr std::array<Pair, 3> literal_sections{
    {{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}}};

constexpr std::array<Pair, 3> allowed_identifiers{{
    {"-//W3C//DTD MathML 3.0//EN", "http://www.w3.org/Math/DTD/mathml3/mathml3.dtd"},
    {xml::ncx_dtd::public_id, xml::ncx_dtd::system_id},
    {"-//W3C//DTD SVG 1.1//EN", "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd"},
}};

std::string_view leading_name(std::string_view text) {
  return {text.begin(), std::ranges::find_if_not(text, is_alnum)};
}

/// Reads no further than the start tag of the root.
struct DoctypeRewriter final : xml::Handler {
  explicit DoctypeRewriter(std::string_view text) : splices(text) {}

  void doctype(const xml::Doctype& doctype) override {
    if (!doctype.system_id) return;
    const Pair identifiers(doctype.public_id.value_or(""), *doctype.system_id);
    external = {doctype.span, std::string(doctype.name), doctype.has_internal_subset,
                std::ranges::count(allowed_identifiers, identifiers) > 0};
  }

  void start(const xml::Tag& root) override {
    if (external) {
      rewrite(*external, is_one_of(root.name.local, {"html", "dtbook"}));
      write_out_defaults(root);
    }
    throw xml::SyntaxError{};
  }

  struct External {
    Span span;
    std::string name;
    bool has_internal_subset = false;
    bool is_allowed = false;
  };

  void rewrite(const External& doctype, bool is_page) {
    if (!is_page && doctype.is_allowed) return;
    const bool stays = is_page || doctype.has_internal_subset;
    splices.replace(doctype.span,
                    stays ? fmt::format("<!DOCTYPE {}{}", is_page ? "html" : doctype.name,
                                        doctype.has_internal_subset ? " [" : ">")
                          : "");
  }

  /// In EPUB 3 no DTD is read, so none supplies the namespace, or the version of an NCX.
  void write_out_defaults(const xml::Tag& root) {
    for (const xml::Binding& binding : root.bindings) {
      splices.set_attribute(
          root, binding.prefix.empty() ? "xmlns" : xml::qualify("xmlns", binding.prefix),
          binding.uri);
    }
    if (root.is(xml::Ns::ncx, "ncx") && root.has("version"))
      splices.set_attribute(root, "version", root.value("version"));
  }

  xml::Splices splices;
  std::optional<External> external;
};

}  // namespace

std::string declared_as_utf8(std::string text) {
  const auto declared = declared_encoding(text);
  if (declared && !equals_ignoring_case(*declared, "UTF-8")) {
    text.replace(static_cast<std::size_t>(declared->data() - text.data()), declared->size(),
                 "UTF-8");
  }
  return text;
}

std::string without_html_entities(std::string_view text) {
  constexpr std::string_view declaration = "<!ENTITY";
  xml::Splices splices(text);
  StringSet declared;
  for (std::size_t at = 0; (at = text.find_first_of("<&", at)) < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with('&')) {
      const std::string_view name = leading_name(rest.substr(1));
      const auto character = xml::html_entity(name);
      if (character && rest.substr(1 + name.size()).starts_with(';') && !declared.contains(name)) {
        splices.replace(Span::between(at + 1, at + 1 + name.size()),
                        fmt::format("#{}", static_cast<std::uint32_t>(*character)));
      }
    } else if (rest.starts_with(declaration)) {
      declared.emplace(leading_name(trim(rest.substr(declaration.size()))));
    }
    for (const auto& [opening, closing] : literal_sections) {
      if (rest.starts_with(opening)) at = std::min(text.find(closing, at), text.size());
    }
  }
  return splices.apply();
}

std::string with_epub3_doctype(std::string text, const Limits& limits) {
  text = without_html_entities(text);
  DoctypeRewriter rewriter(text);
  xml::parse(text, rewriter, limits);
  return rewriter.splices.apply();
}

}  // namespace octavo::edit
