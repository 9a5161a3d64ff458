#include "octavo/cfi.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "base/unicode.hpp"
#include "content/cfi_maker.hpp"
#include "content/location.hpp"

namespace octavo {
namespace {

constexpr std::size_t context_characters = 200;

std::string_view leading_context(std::string_view text) {
  std::string_view rest = text;
  for (std::size_t count = 0; count < context_characters && !rest.empty(); ++count) {
    take_code_point(rest);
  }
  return text.substr(0, text.size() - rest.size());
}

std::string_view trailing_context(std::string_view text) {
  std::size_t begin = text.size();
  for (std::size_t count = 0; count < context_characters && begin > 0;) {
    if (!is_continuation_byte(text[--begin])) ++count;
  }
  return text.substr(begin);
}

void add_surrounding_text(ResolvedLocation& location, const content::IndexedDocument& document) {
  const Span body = document.text_span(document.body());
  const auto position_of = [&](const Place& place) -> std::size_t {
    return place.steps.empty() ? body.begin : document.position_of(*document.spot_of(place));
  };
  const std::string_view text = document.text();
  const std::size_t start = position_of(location.start);
  const std::size_t first = start < body.begin ? 0 : body.begin;
  const std::size_t last = start > body.end ? text.size() : body.end;
  location.before = trailing_context(Span::between(first, start).in(text));
  location.after = leading_context(Span::between(start, last).in(text));
  if (location.end) {
    const bool ends_here = location.end->path == location.start.path;
    const std::size_t end = ends_here ? position_of(*location.end) : last;
    location.text = Span::between(start, std::max(start, end)).in(text);
  }
}

cfi::Path required_path_to(content::Locator& locator, const Place& place) {
  std::optional<cfi::Path> path = content::path_to(locator, place);
  if (!path) content::reject_file(locator, place.path);
  return *std::move(path);
}

}  // namespace

Cfi::Cfi(std::string_view text, const Limits& limits) : Cfi(cfi::parse(text, limits)) {}

Cfi::Cfi(const cfi::Expression& expression)
    : expression_(std::make_shared<cfi::Expression>(expression)) {}

Cfi cfi_of(const cfi::Expression& expression) { return Cfi(expression); }

std::string Cfi::str() const { return cfi::to_string(*expression_); }

std::weak_ordering Cfi::operator<=>(const Cfi& other) const {
  return cfi::compare(*expression_, *other.expression_);
}

ResolvedLocation resolve_location(const Publication& book, std::string_view location) {
  content::Locator locator(book);
  content::Extent extent = content::extent_of(locator, location);
  if (!extent.cfi) content::reject_file(locator, extent.start.path);
  ResolvedLocation resolved{.start = std::move(extent.start),
                            .end = std::move(extent.end),
                            .side = cfi::side_bias(extent.cfi->start),
                            .cfi = cfi_of(*extent.cfi),
                            .corrected = extent.corrected};
  if (content::has_tree(book.at(resolved.start.path).media_type)) {
    add_surrounding_text(resolved, locator.document(resolved.start.path));
  }
  return resolved;
}

Cfi make_cfi(const Publication& book, const Place& place) {
  content::Locator locator(book);
  return cfi_of(cfi::Expression{required_path_to(locator, place)});
}

Cfi make_cfi(const Publication& book, const Place& start, const Place& end) {
  content::Locator locator(book);
  const cfi::Expression range{required_path_to(locator, start), required_path_to(locator, end)};
  if (std::is_gt(cfi::compare(range.start, *range.end))) {
    fail(ErrorCode::invalid_argument, "the range ends before it starts");
  }
  return cfi_of(range);
}

}  // namespace octavo
