#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "epubcheck/documents.hpp"

// What the XML and the XMP report share.
namespace octavo::epubcheck {

/// Writes indented XML. Attributes without a value are left out.
class XmlWriter {
 public:
  using Attributes = std::initializer_list<std::pair<std::string_view, std::optional<std::string>>>;

  /// `name` has to outlive the writer.
  XmlWriter& open(std::string_view name, Attributes attributes = {});
  XmlWriter& close(std::size_t levels = 1);
  /// Writes nothing without a value.
  XmlWriter& leaf(std::string_view name, const std::optional<std::string>& text,
                  Attributes attributes = {});
  /// Closes all that is open.
  std::string finish();

 private:
  void start_tag(std::string_view name, Attributes attributes);

  std::string text_ = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  std::vector<std::string_view> open_;
};

/// The gravest first, as both reports have them.
std::vector<MessageGroup> by_severity(std::vector<MessageGroup> groups);
/// Such as "OPF-053, WARN".
std::string id_and_level(const Message& message);
/// Such as "EPUB/c1.xhtml (10-45)".
std::string place_of(const Location& location);
std::string status_of(const Assessment& assessment);
std::string time_now();

}  // namespace octavo::epubcheck
