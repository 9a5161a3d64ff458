#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/check.hpp"

// The facts about a book that EPUBCheck's reports hold beside their messages.
namespace octavo::epubcheck {

struct RenditionProperties {
  std::string layout = "reflowable";
  std::string orientation = "auto";
  std::string spread = "auto";

  [[nodiscard]] bool fixed() const { return layout == "pre-paginated"; }
};

struct SpinePlace {
  std::size_t index = 0;
  bool linear = true;
  RenditionProperties rendition;
};

/// A file of the container, an item of a manifest, or both.
struct SurveyedItem {
  std::optional<std::string> id;
  std::optional<std::string> media_type;
  std::optional<std::string> compression;
  std::optional<std::string> digest;
  std::uint64_t size = 0;
  std::uint64_t compressed_size = 0;
  std::optional<SpinePlace> spine;
  bool scripted = false;
  std::set<std::string> references;
};

struct FontFace {
  std::string family;
  std::string style;  ///< Empty for "normal", as is `weight`.
  std::string weight;
  bool embedded = true;

  /// Such as "Old Standard,italic,bold".
  [[nodiscard]] std::string name() const;
};

/// Strings in the order in which they first came.
class FirstSeen {
 public:
  void add(std::string_view text);
  [[nodiscard]] const std::vector<std::string>& all() const { return order_; }

 private:
  std::set<std::string, std::less<>> seen_;
  std::vector<std::string> order_;
};

struct Survey {
  std::optional<std::string> version;  ///< "2.0.1" or "3.3", if it is a book with a package.
  std::optional<std::string> identifier;
  std::optional<std::string> created;
  std::optional<std::string> modified;
  std::multimap<std::string, std::string, std::less<>> dublin_core;
  RenditionProperties rendition;
  std::size_t spine_items = 0;
  std::uint64_t characters = 0;  ///< In UTF-16 code units.
  bool lacks_ncx = false;
  bool has_encryption = false;
  bool has_signatures = false;
  std::map<std::string, SurveyedItem> items;  ///< By path.
  std::vector<FontFace> fonts;
  std::set<std::string> font_names;  ///< Of `fonts`, to list each once.
  FirstSeen media_types;
  FirstSeen external_links;

  /// The values of a Dublin Core element.
  [[nodiscard]] std::vector<std::string> all(std::string_view name) const;
  [[nodiscard]] std::optional<std::string> last(std::string_view name) const;
  [[nodiscard]] bool scripted() const;
  [[nodiscard]] bool has_fixed_layout() const;
  /// Whether an item's media type starts with `kind`, such as "audio/".
  [[nodiscard]] bool has_media(std::string_view kind) const;
};

/// As much as can be read of a book or a lone document.
Survey take_survey(const std::filesystem::path& input, const CheckOptions& options);

/// Survey::version alone, which is quick.
std::optional<std::string> version_of_book(const std::filesystem::path& input,
                                           const Limits& limits);

}  // namespace octavo::epubcheck
