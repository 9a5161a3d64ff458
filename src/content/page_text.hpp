#pragma once

#include <string>
#include <string_view>

#include "octavo/text.hpp"
#include "publication/reading/book.hpp"

namespace octavo::content {

/// The text of the content documents of one book, as its style sheets show it.
class PageText {
 public:
  PageText(const reading::Book& book, const TextOptions& options)
      : book_(book), options_(options) {}

  /// It ends with a line end, unless it is empty. Throws Error.
  [[nodiscard]] std::string of(std::string_view path);

 private:
  const reading::Book& book_;
  TextOptions options_;
};

}  // namespace octavo::content
