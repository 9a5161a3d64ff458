#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/span.hpp"

namespace octavo::content {

/// The text of a style element, which knows where each of its pieces stands in the document.
class CssSource {
 public:
  void append(std::string_view piece, Span span);

  [[nodiscard]] std::string_view text() const { return text_; }
  /// Turns a span of the text into one of the document.
  [[nodiscard]] Span place(Span span) const;

 private:
  struct Piece {
    Span in_text;
    Span in_document;
  };

  [[nodiscard]] Span place_of_byte(std::uint32_t offset) const;

  std::string text_;
  std::vector<Piece> pieces_;
};

}  // namespace octavo::content
