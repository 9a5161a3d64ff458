#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include "base/string_map.hpp"
#include "octavo/names.hpp"
#include "octavo/publication_json.hpp"
#include "publication/reading/book.hpp"
#include "publication/reading/inventory.hpp"
#include "publication/rendering.hpp"
#include "report/json.hpp"
#include "report/readium_links.hpp"
#include "report/readium_metadata.hpp"
#include "syntax/path.hpp"

namespace octavo {
namespace report {
namespace {

/// The linear items, each once: to Readium the others are resources.
std::vector<const SpineItem*> reading_order(const Publication& book) {
  const bool any_linear = std::ranges::any_of(book.spine(), &SpineItem::linear);
  std::vector<const SpineItem*> order;
  StringSet seen;
  for (const SpineItem& item : book.spine()) {
    if ((item.linear || !any_linear) && seen.insert(item.path).second) order.push_back(&item);
  }
  return order;
}

Json bare_link(const Resource& resource) {
  return {{"href", readium_href({resource.path, "", resource.remote})},
          {"type", resource.media_type}};
}

Json resource_link(const Publication& book, const Resource& resource) {
  static constexpr auto contents = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"mathml", "mathml"},
       {"remote-resources", "remote-resources"},
       {"scripted", "js"},
       {"svg", "svg"}});
  Json link = bare_link(resource);
  if (&resource == book.cover()) link["rel"] = "cover";
  if (reading::has_property(resource, "nav")) link["rel"] = "contents";
  if (resource.duration > 0.0) link["duration"] = *resource.duration;
  for (const auto& [property, term] : contents) {
    if (reading::has_property(resource, property)) link["properties"]["contains"].push_back(term);
  }
  if (is_strict_uri(resource.encryption)) {
    link["properties"]["encrypted"] = {{"algorithm", resource.encryption}};
  }
  for (const std::string& other : {resource.fallback, resource.overlay}) {
    if (!other.empty()) link["alternate"].push_back(bare_link(book.at(other)));
  }
  return link;
}

Json spine_link(const Publication& book, const SpineItem& item) {
  Json link = resource_link(book, book.at(item.path));
  if (item.page_side != PageSide::automatic) link["properties"]["page"] = to_string(item.page_side);
  if (item.presentation.layout != book.presentation().layout) {
    link["properties"]["layout"] =
        item.presentation.layout == Layout::reflowable ? "reflowable" : "fixed";
  }
  return link;
}

Json entry_links(const std::vector<NavEntry>& entries) {
  Json links = Json::array();
  for (const NavEntry& entry : entries) {
    Json link = {{"href", entry.target ? readium_href(*entry.target) : "#"},
                 {"title", entry.label}};
    put_unless_empty(link, "rel", entry.type);
    put_unless_empty(link, "children", entry_links(entry.children));
    links.push_back(std::move(link));
  }
  return links;
}

void add_navigation(const Navigation& navigation, Json& manifest) {
  put_unless_empty(manifest, "toc", entry_links(navigation.toc));
  put_unless_empty(manifest, "pageList", entry_links(navigation.page_list));
  put_unless_empty(manifest, "landmarks", entry_links(navigation.landmarks));
  for (const NavList& list : navigation.other_lists) {
    if (is_one_of(list.type, {"loa", "loi", "lot", "lov"})) {
      put_unless_empty(manifest, list.type, entry_links(list.entries));
    }
  }
}

Json own_links(std::string_view self_url) {
  if (self_url.empty()) return Json::array();
  return {{{"rel", "self"}, {"href", self_url}, {"type", "application/webpub+json"}},
          {{"href", std::string(folder_of(self_url)) + "positions.json"},
           {"type", "application/vnd.readium.position-list+json"}}};
}

/// By the size as stored, as in Readium's toolkits, so that a position means the same to them.
std::uint64_t positions_in(const Publication& book, const SpineItem& item) {
  constexpr std::uint64_t bytes_a_position = 1024;
  constexpr std::uint64_t most = 65536;  // a ZIP file may claim any size
  const std::string& type = book.at(item.path).media_type;
  if (opf::is_fixed(item, type) || !reading::is_readable_type(type)) return 1;
  const std::uint64_t size = reading::Book::of(book).archive().stored_size(item.path);
  return std::clamp<std::uint64_t>((size + bytes_a_position - 1) / bytes_a_position, 1, most);
}

}  // namespace
}  // namespace report

std::string readium_manifest(const Publication& book, std::string_view self_url) {
  using report::Json;
  Json order = Json::array();
  StringSet in_order;
  for (const SpineItem* item : report::reading_order(book)) {
    order.push_back(report::spine_link(book, *item));
    in_order.insert(item->path);
  }
  Json resources = Json::array();
  const auto add_resource = [&](const Resource& resource) {
    if (in_order.insert(resource.path).second)
      resources.push_back(report::resource_link(book, resource));
  };
  std::ranges::for_each(book.resources(), add_resource);
  if (book.cover() != nullptr) add_resource(*book.cover());

  Json manifest = {{"@context", "https://readium.org/webpub-manifest/context.jsonld"},
                   {"metadata", report::readium_metadata(book)},
                   {"links", report::own_links(self_url)},
                   {"readingOrder", std::move(order)},
                   {"resources", std::move(resources)}};
  report::add_navigation(book.navigation(), manifest);
  return report::dump(manifest, true);
}

std::string readium_positions(const Publication& book) {
  using report::Json;
  const auto order = report::reading_order(book);
  std::uint64_t total = 0;
  for (const SpineItem* item : order) total += report::positions_in(book, *item);
  const auto ratio = [](std::uint64_t part, std::uint64_t whole) {
    return static_cast<double>(part) / static_cast<double>(whole);
  };

  Json positions = Json::array();
  for (const SpineItem* item : order) {
    const Resource& resource = book.at(item->path);
    const std::uint64_t count = report::positions_in(book, *item);
    for (std::uint64_t i = 0; i < count; ++i) {
      Json locator = report::bare_link(resource);
      locator["locations"] = {{"position", positions.size() + 1},
                              {"progression", ratio(i, count)},
                              {"totalProgression", ratio(positions.size(), total)}};
      positions.push_back(std::move(locator));
    }
  }
  return report::dump({{"total", total}, {"positions", std::move(positions)}});
}

}  // namespace octavo
