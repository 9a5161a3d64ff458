#include "octavo/search.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "base/fail.hpp"
#include "base/string_map.hpp"
#include "content/cfi_maker.hpp"
#include "content/location.hpp"
#include "content/search_folding.hpp"
#include "content/search_text.hpp"
#include "publication/reading/book.hpp"
#include "publication/reading/inventory.hpp"

namespace octavo {
namespace {

/// Not from a Locator, which would keep every document of the book.
std::optional<content::IndexedDocument> searchable_document(const Publication& book,
                                                            const std::string& path) {
  const Resource& resource = book.at(path);
  if (resource.remote || !reading::is_readable_type(resource.media_type)) return std::nullopt;
  const reading::Archive& archive = reading::Book::of(book).archive();
  try {
    return content::IndexedDocument(archive.document(path));
  } catch (const Error& error) {
    if (error.code() != ErrorCode::damaged) throw;
    archive.log().add(RecoveryKind::spine, path, "it is passed over: {}", error.what());
    return std::nullopt;
  }
}

/// `to_file` is the CFI's way to the document at `path`.
SearchMatch placed_match(content::TextMatch found, const content::IndexedDocument& document,
                         const std::string& path, const cfi::Path& to_file) {
  const auto place_of = [&](const content::Spot& spot) {
    return Place{.path = path, .steps = document.steps_to(spot), .offset = spot.offset};
  };
  const auto way_to = [&](const content::Spot& spot) {
    cfi::Path way = to_file;
    content::append_steps(way, document, document.root(), spot);
    content::append_offset(way, {.offset = spot.offset}, false);
    return way;
  };
  return {.start = place_of(found.start),
          .end = place_of(found.end),
          .cfi = cfi_of({way_to(found.start), way_to(found.end)}),
          .before = std::move(found.before),
          .text = std::move(found.text),
          .after = std::move(found.after)};
}

}  // namespace

SearchResults search(const Publication& book, std::string_view words,
                     const SearchOptions& options) {
  const std::string folded = content::folded_words(words);
  if (folded.empty()) fail(ErrorCode::invalid_argument, "there are no words to search for");
  // One more than the limit tells whether there are more.
  const std::size_t wanted =
      std::min(options.limit, std::numeric_limits<std::size_t>::max() - 1) + 1;

  content::Locator locator(book);
  StringSet seen;
  SearchResults results;
  for (const SpineItem& item : book.spine()) {
    if (!seen.insert(item.path).second) continue;
    const auto to_file = content::path_to(locator, {.path = item.path});
    const auto document = to_file ? searchable_document(book, item.path) : std::nullopt;
    if (!to_file || !document) continue;
    for (auto& found :
         content::find_in_text(document->root(), folded, wanted - results.matches.size())) {
      results.matches.push_back(placed_match(std::move(found), *document, item.path, *to_file));
    }
    if (results.matches.size() == wanted) {
      results.matches.pop_back();
      results.complete = false;
      break;
    }
  }
  return results;
}

}  // namespace octavo
