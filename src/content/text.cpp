#include "octavo/text.hpp"

#include <unordered_map>
#include <vector>

#include "base/fail.hpp"
#include "content/page_text.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/book.hpp"

namespace octavo {
namespace {

/// Follows each link of the fallback chains once, however many spine items share it.
class ReadableFallbacks {
 public:
  explicit ReadableFallbacks(const Publication& book) : book_(book) {}

  const Resource* of(const Resource& start) {
    std::vector<const Resource*> walked;
    const Resource* at = &start;
    while (at != nullptr && !reading::is_readable_type(at->media_type)) {
      const auto [known, is_new] = ends_.try_emplace(at);  // null, if the chain is a loop
      if (!is_new) {
        at = known->second;
        break;
      }
      walked.push_back(at);
      at = at->fallback.empty() ? nullptr : book_.find(at->fallback);
    }
    for (const Resource* link : walked) ends_[link] = at;
    return at;
  }

 private:
  const Publication& book_;
  std::unordered_map<const Resource*, const Resource*> ends_;
};

/// The resource that holds the text of `own`, or null. `source` is its first readable fallback.
const Resource* text_source(const Resource& own, const Resource* source) {
  if (source == nullptr) {
    // Without a fallback, a wrong media type is the likelier fault.
    const bool may_be_html = media_type::by_extension(own.path) == media_type::xhtml ||
                             is_one_of(own.media_type, {"application/xml", "text/xml"});
    source = may_be_html ? &own : nullptr;
  }
  return source == nullptr || source->remote ? nullptr : source;
}

}  // namespace

std::string plain_text(const Publication& book, std::string_view path) {
  return plain_text(book, path, {});
}

std::string plain_text(const Publication& book, std::string_view path, const TextOptions& options) {
  const Resource& own = book.at(path);
  const Resource* source = text_source(own, book.fallback(path, reading::is_readable_type));
  const std::string& type = own.media_type;
  if (source == nullptr && !media_type::is_image(type)) {
    fail(ErrorCode::invalid_argument, "{} is no content document: it is {}", path, type);
  }
  return source == nullptr ? ""
                           : content::PageText(reading::Book::of(book), options).of(source->path);
}

void for_each_text(const Publication& book,
                   const std::function<void(const SpineItem&, std::string_view)>& take) {
  for_each_text(book, {}, take);
}

void for_each_text(const Publication& book, const TextOptions& options,
                   const std::function<void(const SpineItem&, std::string_view)>& take) {
  const content::PageText pages(reading::Book::of(book), options);
  recovery::Log& log = reading::Book::of(book).archive().log();
  ReadableFallbacks fallbacks(book);
  StringSet seen;
  for (const SpineItem& item : book.spine()) {
    if (!seen.insert(item.path).second) continue;
    const Resource& own = book.at(item.path);
    const Resource* source = text_source(own, fallbacks.of(own));
    if (source == nullptr && !media_type::is_image(own.media_type)) {
      log.add(RecoveryKind::spine, item.path, "it is passed over: it is {}, with no fallback",
              own.remote ? "remote" : own.media_type);
    }
    std::string text;
    try {
      if (source != nullptr) text = pages.of(source->path);
    } catch (const Error& error) {
      if (error.code() != ErrorCode::damaged) throw;
      log.add(RecoveryKind::spine, item.path, "it is passed over: {}", error.what());
    }
    take(item, text);
  }
}

}  // namespace octavo
