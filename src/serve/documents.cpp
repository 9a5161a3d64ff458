#include "serve/documents.hpp"

#include <vector>

#include <fmt/core.h>

#include "octavo/version.hpp"
#include "publication/reading/book.hpp"
#include "serve/bindings.hpp"
#include "serve/prefixed_css.hpp"
#include "syntax/path.hpp"
#include "xml/escape.hpp"
#include "xml/splice.hpp"

namespace octavo::serve {
namespace {

/// In the XHTML namespace it runs inside any root element, that of SVG too.
std::string frame_script() {
  return fmt::format(R"(<script xmlns="{}" src="/{}" data-version="{}"></script>)",
                     xml::uri_of(xml::Ns::xhtml), frame_script_path, version());
}

/// What comes from an entity has no bytes of its own to change.
bool has_own_bytes(const xml::Element& element, std::string_view text) {
  return element.span.placed() && element.span.in(text).starts_with('<');
}

void unprefix_styles(const xml::Element& element, xml::Splices& splices) {
  if (const auto style = element.attribute("style")) {
    const std::string css = unprefixed_css(*style);
    if (css != *style) splices.set_attribute(element, "style", css);
  }
  if (element.name.local == "style") {
    const std::string css = unprefixed_css(element.text);
    if (css != element.text) splices.set_text(element, css);
  }
}

}  // namespace

std::string framed_document(const ShownSpine& spine, std::string_view path) {
  const Publication& book = spine.book();
  const xml::Document document = reading::Book::of(book).archive().document(path);
  const xml::Element& root = document.root();
  xml::Splices splices(document.text());
  if (root.self_closing()) {
    splices.append_child(root, frame_script());
  } else {
    splices.insert(root.span.end, frame_script());
  }
  const bool is_in_spine = spine.index_of(path).has_value();
  std::vector<const xml::Element*> elements = root.descendants();
  elements.push_back(&root);
  for (const xml::Element* element : elements) {
    if (!has_own_bytes(*element, document.text())) continue;
    unprefix_styles(*element, splices);
    if (is_in_spine) bind_object(book, path, *element, splices);
  }
  return splices.apply();
}

std::string picture_page(std::string_view path) {
  return fmt::format(
      R"(<html xmlns="{0}">{1}<head><title>{2}</title></head><body><img src="/{3}" alt="{2}" )"
      R"(style="display: block; width: 100vw; height: 100vh; object-fit: contain"/></body></html>)",
      xml::uri_of(xml::Ns::xhtml), frame_script(), xml::escape(file_name_of(path)),
      xml::escape(percent_encode_path(path)));
}

}  // namespace octavo::serve
