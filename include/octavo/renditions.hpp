#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "octavo/cfi.hpp"
#include "octavo/export.hpp"
#include "octavo/place.hpp"
#include "octavo/publication.hpp"

// EPUB Multiple-Rendition Publications 1.1, for reading. A rendition is named by the path of its
// package document, and `book` may be open at any of them.
namespace octavo {

/// The rendition:* attributes of a rootfile as they are written; empty where they are absent.
struct RenditionAttributes {
  std::string label;
  std::string language;
  std::string layout;          ///< "reflowable" or "pre-paginated".
  std::string media;           ///< A list of media queries.
  std::string access_mode;     ///< Words among "auditory", "tactile", "textual" and "visual".
  std::string label_language;  ///< The xml:lang in force, where there is a label.
};

/// A rootfile of container.xml.
struct RenditionInfo {
  std::string package_path;
  RenditionAttributes attributes;
};

/// What META-INF/metadata.xml says of all the renditions together.
struct SharedMetadata {
  std::string identifier;
  std::string modified;
  std::string release_identifier;  ///< `identifier`@`modified`
  /// Each name, such as "dc:title" or "dcterms:modified", with its value. Refinements are left out.
  std::vector<std::pair<std::string, std::string>> entries;
};

struct RenditionList {
  std::vector<RenditionInfo> renditions;  ///< Never empty. The first is the default.
  std::optional<SharedMetadata> metadata;
  std::optional<std::string> mapping_path;  ///< Of the mapping document.
};

/// A book with one rendition gives a list of one.
OCTAVO_API RenditionList list_renditions(const Publication& book);

/// What is left empty is no preference, and the attributes about it are ignored.
struct Preferences {
  std::vector<std::string>
      languages;  ///< The first that any rendition meets is used. fr_FR is fr-FR.
  std::optional<Layout> layout;
  std::vector<std::string> access_modes;  ///< Any of them will do.
  std::optional<double> width;            ///< Of the viewport, in CSS pixels.
  std::optional<double> height;
  /// Other media features, with values as in a query: {"monochrome", "4"}, {"resolution", "2dppx"}.
  std::map<std::string, std::string> features;
};

struct Selection {
  struct Step {
    std::string package_path;
    std::string reason;  ///< Why it was taken or passed over, for a person.
  };

  std::string package_path;
  std::vector<Step> steps;  ///< One for each rendition, from the last to the first.
  /// For a person: each stated language, layout or access mode that the choice does not meet.
  std::vector<std::string> warnings;
};

/// Takes the last rendition that has a condition which holds and none which fails, or else the
/// default. Throws Error for a preference that makes no sense.
OCTAVO_API Selection select_rendition(const Publication& book, const Preferences& preferences);

struct MappedLocation {
  enum class Method {
    mapping,   ///< By an entry of the mapping document.
    estimate,  ///< By how far through the book the place is.
  };

  Place place;
  std::optional<Cfi> cfi;  ///< No value if the mapping names a file that is not in the spine.
  Method method = Method::mapping;
};

/// Keeps a reader's place across renditions. The first query about a document indexes the entries
/// for it, and later ones take logarithmic time. Copies share the index, from any thread.
class OCTAVO_API RenditionMap {
 public:
  explicit RenditionMap(const Publication& book);

  /// Where `location` (see resolve_location) of one rendition is in another: by the entry that
  /// contains it, else by the nearest before it in its document, else by an estimate. Throws an
  /// Error that lists what exists for an unknown rendition or location.
  [[nodiscard]] MappedLocation map(std::string_view location, std::string_view from,
                                   std::string_view to) const;

 private:
  class State;

  std::shared_ptr<State> state_;
};

/// As `octavo renditions list`, `select` and `map` print them with `--format json`.
OCTAVO_API std::string to_json(const RenditionList& list);
OCTAVO_API std::string to_json(const Selection& selection);
OCTAVO_API std::string to_json(const MappedLocation& location);

}  // namespace octavo
