#include <map>
#include <mutex>
#include <utility>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "octavo/renditions.hpp"
#include "renditions/mapping_document.hpp"
#include "renditions/place_index.hpp"
#include "renditions/progress.hpp"

namespace octavo {
namespace {

using renditions::MappingLink;
using renditions::PlaceIndex;
using renditions::Position;
using renditions::unless_broken;

/// The start of an element is, to a reader, also that of the first text or picture in it.
Place first_content_at(content::Locator& locator, const Place& place) {
  if (place.offset || place.seconds || place.point) return place;
  Place first = place;
  unless_broken([&] {
    const content::IndexedDocument& document = locator.document(place.path);
    content::Spot spot =
        place.steps.empty() ? content::Spot{&document.body()} : *document.spot_of(place);
    if (spot.gap) return;
    while (is_blank(spot.element->text) && !spot.element->children.empty()) spot = *spot.step(2);
    const std::string_view text = spot.element->text;
    if (!is_blank(text))
      spot = {spot.element, 1, static_cast<std::uint32_t>(trim(text).data() - text.data())};
    first = {place.path, document.steps_to(spot), spot.offset};
  });
  return first;
}

MappedLocation mapped_location(content::Extent extent, MappedLocation::Method method) {
  return {std::move(extent.start), extent.cfi ? std::optional(cfi_of(*extent.cfi)) : std::nullopt,
          method};
}

}  // namespace

class RenditionMap::State {
 public:
  explicit State(const Publication& book) : book_(book), mapping_(renditions::mapping_of(book)) {}

  MappedLocation map(std::string_view location, std::string_view from, std::string_view to) {
    using Method = MappedLocation::Method;
    const std::scoped_lock lock(mutex_);
    MappedRendition& source = rendition(from);
    MappedRendition& target = rendition(to);
    content::Extent extent = content::extent_of(source.locator, location);
    if (&source == &target) return mapped_location(std::move(extent), Method::mapping);

    const Place& place = extent.start;
    const PlaceIndex& entries = index(source, target, place.path);
    std::optional<std::size_t> list =
        place.point ? std::nullopt : entries.starting_at(Position::of(place));
    if (!list) list = entries.find(Position::of(first_content_at(source.locator, place)));
    if (list) {
      return mapped_location(
          extent_of(target.locator, *mapping_.lists[*list].link_to(target.path())),
          Method::mapping);
    }
    const Place guess =
        target.progress.place_at(target.locator, source.progress.of(source.locator, place));
    return mapped_location(content::extent_of(target.locator, guess), Method::estimate);
  }

 private:
  /// One side of a mapping.
  struct MappedRendition {
    explicit MappedRendition(const Publication& rendition)
        : locator(rendition), progress(rendition) {}

    [[nodiscard]] const std::string& path() const { return locator.package().path; }

    content::Locator locator;
    renditions::Progress progress;
    StringMap<std::vector<std::size_t>> lists_by_file;
    /// By the other side and the file.
    std::map<std::pair<const MappedRendition*, std::string>, PlaceIndex> indexes;
  };

  MappedRendition& rendition(std::string_view name) {
    if (MappedRendition* known = lookup(renditions_, name)) return *known;
    const Publication opened = book_.rendition(name);
    if (MappedRendition* known = lookup(renditions_, opened.package_path())) return *known;

    MappedRendition side(opened);
    for (std::size_t list = 0; list < mapping_.lists.size(); ++list) {
      if (const MappingLink* link = mapping_.lists[list].link_to(side.path())) {
        unless_broken([&] { side.lists_by_file[file_of(side.locator, *link)].push_back(list); });
      }
    }
    return renditions_.emplace(opened.package_path(), std::move(side)).first->second;
  }

  const PlaceIndex& index(MappedRendition& source, MappedRendition& target,
                          const std::string& file) {
    const std::pair<const MappedRendition*, std::string> key(&target, file);
    if (const PlaceIndex* known = lookup(source.indexes, key)) return *known;
    std::vector<PlaceIndex::Entry> entries;
    for (const std::size_t list : source.lists_by_file[file]) {
      const MappingLink* counterpart = mapping_.lists[list].link_to(target.path());
      if (counterpart == nullptr) continue;
      unless_broken([&] {
        const content::Extent extent =
            extent_of(source.locator, *mapping_.lists[list].link_to(source.path()));
        extent_of(target.locator, *counterpart);
        if (extent.start.path != file) return;
        std::optional<Position> end;
        if (extent.end)
          end = extent.end->path == file ? Position::of(*extent.end) : Position::last();
        entries.push_back({Position::of(extent.start), std::move(end), list});
      });
    }
    return source.indexes.emplace(key, std::move(entries)).first->second;
  }

  Publication book_;
  renditions::Mapping mapping_;
  std::mutex mutex_;
  StringMap<MappedRendition> renditions_;
};

RenditionMap::RenditionMap(const Publication& book) : state_(std::make_shared<State>(book)) {}

MappedLocation RenditionMap::map(std::string_view location, std::string_view from,
                                 std::string_view to) const {
  return state_->map(location, from, to);
}

}  // namespace octavo
