#include "edit/page_size.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "syntax/viewport.hpp"
#include "xml/compose.hpp"

namespace octavo::edit {

void state_page_size(Draft& draft, const std::string& path, PageSize size) {
  const xml::Document page = draft.parse(path);
  const xml::Element* head = page.root().child(xml::Ns::xhtml, "head");
  if (head == nullptr) return;
  const auto own = std::ranges::find_if(
      head->children, [](const xml::Element& meta) { return meta.value("name") == "viewport"; });
  const std::string content = fmt::format("width={}, height={}", size.width, size.height);
  xml::Splices splices(page.text());
  if (own == head->children.end()) {
    splices.append_child(*head, xml::empty_element(xml::qualify(head->name.prefix(), "meta"),
                                                   {{"name", "viewport"}, {"content", content}}));
  } else if (const Viewport viewport = parse_viewport(own->value("content"));
             !viewport.pixels("width") || !viewport.pixels("height")) {
    splices.set_attribute(*own, "content", content);
  }
  draft.apply(path, splices);
}

}  // namespace octavo::edit
