#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "content/style/sheet.hpp"
#include "octavo/limits.hpp"
#include "xml/tree.hpp"

namespace octavo::content {

using SheetList = std::vector<std::shared_ptr<const Sheet>>;

/// The path of a file, or else the text of a style element.
struct SheetSource {
  std::string path;
  std::string text;
};

/// The style sheets of one book, each read and parsed when a document first uses it. Threads may
/// share it.
class StyleSheets {
 public:
  /// Gives the bytes of the file at a path, or no value if there is none.
  using Reader = std::function<std::optional<std::string>(const std::string& path)>;

  StyleSheets(Reader read, StyleScope scope, const Limits& limits);

  /// Those that the document at `path` links, embeds and imports, in the order of the cascade.
  [[nodiscard]] SheetList used_by(const xml::Document& document, std::string_view path) const;
  /// The same for a caller that has found the document's own sheets.
  [[nodiscard]] SheetList reached_from(std::vector<SheetSource> pending,
                                       std::string_view path) const;

  [[nodiscard]] StyleScope scope() const { return scope_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }

 private:
  /// Null if the file is missing.
  [[nodiscard]] std::shared_ptr<const Sheet> load(const std::string& path) const;

  Reader read_;
  StyleScope scope_;
  Limits limits_;
  mutable std::mutex mutex_;
  mutable StringMap<std::shared_ptr<const Sheet>> loaded_;
};

}  // namespace octavo::content
