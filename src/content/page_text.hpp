#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "content/style/style_sheets.hpp"
#include "octavo/text.hpp"
#include "publication/reading/book.hpp"
#include "publication/text/extractor.hpp"

namespace octavo::content {

/// The text of the content documents of one book, as its style sheets show it.
class PageText {
 public:
  PageText(const reading::Book& book, const TextOptions& options);

  /// It ends with a line end, unless it is empty. Throws Error.
  [[nodiscard]] std::string of(std::string_view path) const;

 private:
  /// No value if the style sheets may have a say.
  [[nodiscard]] std::optional<std::string> streamed(std::string_view path) const;
  [[nodiscard]] std::string styled(std::string_view path) const;

  const reading::Archive& archive_;
  text::Manner manner_;
  StyleSheets sheets_;
};

}  // namespace octavo::content
