#include "content/page_text.hpp"

#include <span>
#include <utility>
#include <vector>

#include "content/style/cascade.hpp"
#include "content/style_watch.hpp"

namespace octavo::content {
namespace {

std::optional<std::string> readable_sheet(const reading::Archive& archive,
                                          const std::string& path) {
  const container::Entry* entry = archive.container().find(path);
  if (entry == nullptr || archive.is_encrypted(entry->path)) return std::nullopt;
  try {
    return archive.container().read(*entry);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::damaged) throw;
    archive.log().add(RecoveryKind::archive, path, "it is passed over: {}", error.what());
    return std::nullopt;
  }
}

text::Appearance appearance_of(const xml::Element& element, const ComputedStyle& style) {
  using enum text::Appearance::Display;
  text::Appearance appearance{.visible = style.visible};
  if (style.display == Display::none && !text::is_hidden_until_found(element))
    appearance.display = none;
  // A float is often the first letter of a word.
  if (style.display >= Display::block && !style.floats) appearance.display = block;
  return appearance;
}

void extract_styled(const Node& node, std::span<const ComputedStyle> styles,
                    text::Extractor& extractor) {
  extractor.start(*node.element, appearance_of(*node.element, styles[node.index]));
  extractor.text(node.element->text, nowhere);
  for (const Node* child = node.first_child(); child != nullptr; child = child->next) {
    extract_styled(*child, styles, extractor);
    extractor.text(child->element->tail, nowhere);
  }
  extractor.end(node.element->name, nowhere);
}

}  // namespace

PageText::PageText(const reading::Book& book, const TextOptions& options)
    : archive_(book.archive()),
      manner_{.keep_hidden = options.keep_hidden},
      sheets_(
          [&archive = archive_](const std::string& path) { return readable_sheet(archive, path); },
          StyleScope::visibility, archive_.container().limits()) {}

std::string PageText::of(std::string_view path) const {
  std::optional<std::string> plain = streamed(path);
  std::string page = plain ? std::move(*plain) : styled(path);
  if (!page.empty()) page += '\n';
  return page;
}

std::optional<std::string> PageText::streamed(std::string_view path) const {
  std::optional<text::Extractor> extractor;
  std::optional<StyleWatch> watch;
  archive_.stream_document(path, [&] {
    return std::vector<xml::Handler*>{&extractor.emplace(manner_), &watch.emplace(path)};
  });
  if (!extractor || !watch || watch->text_may_depend_on(sheets_)) return std::nullopt;
  return extractor->take();
}

std::string PageText::styled(std::string_view path) const {
  const xml::Document document = archive_.document(path);
  const ElementList elements(document.root());
  const std::vector<ComputedStyle> styles = compute_styles(document, path, elements, sheets_);
  text::Extractor extractor(manner_);
  if (!styles.empty()) extract_styled(elements.nodes().front(), styles, extractor);
  return extractor.take();
}

}  // namespace octavo::content
