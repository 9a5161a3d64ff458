#include "octavo/text.hpp"

#include "base/fail.hpp"
#include "content/text_extraction.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/book.hpp"

namespace octavo {
namespace {

/// The resource that holds the text of the one at `path`, or null.
const Resource* text_source(const Publication& book, std::string_view path) {
  const Resource* source = book.fallback(path, reading::is_readable_type);
  if (source == nullptr) {
    // Without a fallback, a wrong media type is the likelier fault.
    const Resource& own = book.at(path);
    const bool may_be_html = media_type::by_extension(path) == media_type::xhtml ||
                             is_one_of(own.media_type, {"application/xml", "text/xml"});
    source = may_be_html ? &own : nullptr;
  }
  return source == nullptr || source->remote ? nullptr : source;
}

std::string text_of_resource(const Publication& book, const Resource* source) {
  if (source == nullptr) return {};
  return content::extract_text(reading::Book::of(book).archive().document(source->path).root());
}

}  // namespace

std::string plain_text(const Publication& book, std::string_view path) {
  const Resource* source = text_source(book, path);
  const std::string& type = book.at(path).media_type;
  if (source == nullptr && !media_type::is_image(type)) {
    fail(ErrorCode::invalid_argument, "{} is no content document: it is {}", path, type);
  }
  return text_of_resource(book, source);
}

void for_each_text(const Publication& book,
                   const std::function<void(const SpineItem&, std::string_view)>& take) {
  recovery::Log& log = reading::Book::of(book).archive().log();
  StringSet seen;
  for (const SpineItem& item : book.spine()) {
    if (!seen.insert(item.path).second) continue;
    const Resource* source = text_source(book, item.path);
    if (const Resource& own = book.at(item.path);
        source == nullptr && !media_type::is_image(own.media_type)) {
      log.add(RecoveryKind::spine, item.path, "it is passed over: it is {}, with no fallback",
              own.remote ? "remote" : own.media_type);
    }
    std::string text;
    try {
      text = text_of_resource(book, source);
    } catch (const Error& error) {
      if (error.code() != ErrorCode::damaged) throw;
      log.add(RecoveryKind::spine, item.path, "it is passed over: {}", error.what());
    }
    take(item, text);
  }
}

}  // namespace octavo
