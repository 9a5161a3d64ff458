#include "content/css_source.hpp"

#include <algorithm>

namespace octavo::content {

void CssSource::append(std::string_view piece, Span span) {
  pieces_.push_back({Span::between(text_.size(), text_.size() + piece.size()), span});
  text_.append(piece);
}

Span CssSource::place(Span span) const {
  const std::uint32_t end = place_of_byte(span.end - 1).end;
  return {span.size() == 0 ? end : place_of_byte(span.begin).begin, end};
}

Span CssSource::place_of_byte(std::uint32_t offset) const {
  const auto piece = std::ranges::partition_point(
      pieces_, [&](const Piece& candidate) { return candidate.in_text.end <= offset; });
  if (piece == pieces_.end()) return nowhere;
  // A reference or a CRLF is longer than what it stands for.
  if (piece->in_text.size() != piece->in_document.size()) return piece->in_document;
  const std::uint32_t at = piece->in_document.begin + (offset - piece->in_text.begin);
  return {at, at + 1};
}

}  // namespace octavo::content
