#include "content/page_text.hpp"

#include <optional>

#include "publication/text/extractor.hpp"

namespace octavo::content {

std::string PageText::of(std::string_view path) {
  std::optional<text::Extractor> extractor;
  book_.archive().stream_document(path, [&]() -> xml::Handler& {
    return extractor.emplace(text::Manner{.keep_hidden = options_.keep_hidden});
  });
  std::string page = extractor->take();
  if (!page.empty()) page += '\n';
  return page;
}

}  // namespace octavo::content
