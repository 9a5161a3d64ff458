#include "edit/renditions/correspondence.hpp"

#include <algorithm>
#include <compare>
#include <cstdint>
#include <iterator>
#include <set>
#include <utility>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "content/cfi_maker.hpp"

namespace octavo::edit {
namespace {

/// An element of a linear spine item, or the item as a whole.
struct Anchor {
  std::size_t item = 0;
  std::vector<std::uint32_t> steps;

  friend std::strong_ordering operator<=>(const Anchor&, const Anchor&) = default;
};

/// An anchor, and the name by which other renditions would know the same place.
struct NamedAnchor {
  std::string name;
  Anchor anchor;
  bool is_serial = false;  ///< By an id such as "idm470", which may be the same by chance.
};

bool looks_serial(std::string_view id) {
  return id.size() >= 3 && std::ranges::all_of(id.substr(id.size() - 3), is_digit);
}

/// The anchors of one rendition, from the kind that is most to be trusted to the least.
class AnchorFinder {
 public:
  explicit AnchorFinder(const Publication& rendition) : rendition_(rendition), locator_(rendition) {
    for (std::size_t item = 0; item < rendition.spine().size(); ++item) {
      const SpineItem& entry = rendition.spine()[item];
      if (entry.linear && locator_.itemref_of(entry.path) != nullptr &&
          items_.emplace(entry.path, item).second) {
        add_ids(item);
      }
    }
    for (const NavEntry& page : rendition.navigation().page_list)
      add_target("page " + page.label, page);
    add_contents("toc", rendition.navigation().toc);
    number_namesakes();
  }

  [[nodiscard]] const std::vector<NamedAnchor>& anchors() const { return anchors_; }

  Target link_to(const Anchor& anchor) {
    const Place place{rendition_.spine()[anchor.item].path, anchor.steps};
    return {rendition_.package_path(), cfi::to_string({*content::path_to(locator_, place)})};
  }

 private:
  const content::IndexedDocument* document_of(const std::string& path) {
    return content::has_tree(rendition_.at(path).media_type) ? &locator_.document(path) : nullptr;
  }

  void add_ids(std::size_t item) {
    const content::IndexedDocument* document = document_of(rendition_.spine()[item].path);
    if (document == nullptr) return;
    const std::vector<std::uint32_t> body = document->steps_to({&document->body()});
    for (const std::string_view id : document->ids()) {
      std::vector<std::uint32_t> steps = document->steps_to({document->by_id(id)});
      if (steps >= body)
        anchors_.push_back({"id " + std::string(id), {item, std::move(steps)}, looks_serial(id)});
    }
  }

  void add_target(std::string name, const NavEntry& entry) {
    const std::size_t* item = entry.target ? lookup(items_, entry.target->path) : nullptr;
    if (item == nullptr) return;
    Anchor anchor{*item};
    if (!entry.target->fragment.empty()) {
      const content::IndexedDocument* document = document_of(entry.target->path);
      const xml::Element* element =
          document != nullptr ? document->by_id(entry.target->fragment) : nullptr;
      if (element == nullptr) return;
      anchor.steps = document->steps_to({element});
    }
    anchors_.push_back({std::move(name), std::move(anchor)});
  }

  /// Labels are translated, so entries go by their position, in lists of the same length.
  void add_contents(const std::string& parent, const std::vector<NavEntry>& entries) {
    for (std::size_t index = 0; index < entries.size(); ++index) {
      const std::string name = fmt::format("{} {}/{}", parent, index, entries.size());
      add_target(name, entries[index]);
      add_contents(name, entries[index].children);
    }
  }

  /// An id that several documents have corresponds only if it comes as often in each rendition.
  void number_namesakes() {
    StringMap<std::size_t> totals;
    StringMap<std::size_t> seen;
    for (const NamedAnchor& named : anchors_) ++totals[named.name];
    for (NamedAnchor& named : anchors_) {
      named.name += fmt::format(" {}/{}", seen[named.name]++, totals[named.name]);
    }
  }

  const Publication& rendition_;
  content::Locator locator_;
  StringMap<std::size_t> items_;
  std::vector<NamedAnchor> anchors_;
};

/// An anchor for each rendition.
struct AnchorRow {
  std::vector<Anchor> anchors;
  bool is_serial = false;

  [[nodiscard]] bool precedes(const AnchorRow& other) const {
    return std::ranges::equal(anchors, other.anchors, std::less_equal<>());
  }
};

std::vector<AnchorRow> rows_with_one_name(std::span<const AnchorFinder> finders) {
  StringMap<std::vector<Anchor>> by_name;
  for (const AnchorFinder& finder : finders) {
    for (const NamedAnchor& named : finder.anchors()) by_name[named.name].push_back(named.anchor);
  }
  std::vector<AnchorRow> rows;
  for (const NamedAnchor& named : finders.front().anchors()) {
    std::vector<Anchor>& anchors = by_name[named.name];
    if (anchors.size() == finders.size()) rows.push_back({std::move(anchors), named.is_serial});
  }
  return rows;
}

void sort_rows(std::vector<AnchorRow>& rows) {
  std::ranges::stable_sort(
      rows, {}, [](const AnchorRow& row) -> const Anchor& { return row.anchors.front(); });
}

/// Keeps a row of serial ids only if, in every rendition, it lies between its neighbours.
std::vector<AnchorRow> without_coincidences(const std::vector<AnchorRow>& rows) {
  std::vector<AnchorRow> kept;
  auto next_trusted = rows.begin();
  for (auto row = rows.begin(); row != rows.end(); ++row) {
    next_trusted = std::find_if(std::max(next_trusted, row), rows.end(),
                                [](const AnchorRow& later) { return !later.is_serial; });
    const bool is_in_order = (kept.empty() || kept.back().precedes(*row)) &&
                             (next_trusted == rows.end() || row->precedes(*next_trusted));
    if (!row->is_serial || is_in_order) kept.push_back(*row);
  }
  return kept;
}

/// Where the first anchors of some documents correspond, so does what comes before them.
std::vector<AnchorRow> document_starts(const std::vector<AnchorRow>& rows) {
  std::set<std::pair<std::size_t, std::size_t>> entered;  // rendition and spine item
  std::vector<AnchorRow> starts;
  for (const AnchorRow& row : rows) {
    AnchorRow start;
    for (std::size_t rendition = 0; rendition < row.anchors.size(); ++rendition) {
      const std::size_t item = row.anchors[rendition].item;
      if (entered.emplace(rendition, item).second) start.anchors.push_back({item});
    }
    if (start.anchors.size() == row.anchors.size()) starts.push_back(std::move(start));
  }
  return starts;
}

}  // namespace

std::vector<Correspondence> find_correspondences(std::span<const Publication> renditions) {
  std::vector<AnchorFinder> finders(renditions.begin(), renditions.end());
  std::vector<AnchorRow> rows = rows_with_one_name(finders);
  sort_rows(rows);
  rows = without_coincidences(rows);
  std::vector<AnchorRow> starts = document_starts(rows);
  rows.insert(rows.begin(), starts.begin(), starts.end());
  sort_rows(rows);

  std::set<std::vector<Anchor>> written;
  std::vector<Correspondence> found;
  for (const AnchorRow& row : rows) {
    if (!written.insert(row.anchors).second) continue;
    Correspondence& links = found.emplace_back();
    for (std::size_t i = 0; i < finders.size(); ++i)
      links.push_back(finders[i].link_to(row.anchors[i]));
  }
  return found;
}

}  // namespace octavo::edit
