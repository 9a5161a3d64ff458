#include "edit/pack/outline.hpp"

#include <string>
#include <utility>

namespace octavo::edit {
namespace {

struct RankedEntry {
  int rank = 1;
  NavEntry entry;
};

/// 1 for h1, and so on; 0 for what is no heading.
int rank_of(const xml::Element& element) {
  const std::string_view name = element.name.local;
  return is_one_of(name, {"h1", "h2", "h3", "h4", "h5", "h6"}) ? name[1] - '0' : 0;
}

std::string heading_text(const xml::Element& element) {
  std::string text(element.name.local == "br" ? " " : element.text);
  for (const xml::Element& child : element.children) {
    if (!is_one_of(child.name.local, {"rt", "rp"})) text += heading_text(child);
    text += child.tail;
  }
  return text;
}

void collect_headings(const xml::Element& parent, const std::string& path,
                      std::vector<RankedEntry>& found) {
  for (const xml::Element& child : parent.children) {
    const int rank = rank_of(child);
    if (rank == 0) {
      collect_headings(child, path, found);
      continue;
    }
    // The id of a section leads to its heading as well.
    const bool opens_parent = &child == &parent.children.front();
    const std::string_view id =
        child.has("id") || !opens_parent ? child.value("id") : parent.value("id");
    std::string label = collapse_spaces(heading_text(child));
    if (label.empty() || (!found.empty() && (rank > 3 || id.empty()))) continue;
    found.push_back({rank, {std::move(label), Target{path, std::string(found.empty() ? "" : id)}}});
  }
}

std::vector<RankedEntry> entries_of_page(const xml::Document& page, const std::string& path) {
  std::vector<RankedEntry> found;
  collect_headings(page.root(), path, found);
  if (!found.empty()) return found;
  const auto titles = page.root().descendants_named(page.root().name.ns, "title");
  return {{1, {titles.empty() ? "" : collapse_spaces(titles.front()->text), Target{path}}}};
}

}  // namespace

std::vector<NavEntry> outline_of(const PackageEditor& editor) {
  std::vector<NavEntry> outline;
  std::vector<int> open_ranks;  // of the last entry at each depth
  for (const opf::Itemref& itemref : editor.package().spine.items) {
    if (!itemref.linear) continue;
    const std::string& path = editor.package().item_by_id(itemref.idref)->target.path;
    for (auto& [rank, entry] : entries_of_page(editor.draft().parse(path), path)) {
      while (!open_ranks.empty() && open_ranks.back() >= rank) open_ranks.pop_back();
      std::vector<NavEntry>* siblings = &outline;
      for (std::size_t depth = 0; depth < open_ranks.size(); ++depth)
        siblings = &siblings->back().children;
      siblings->push_back(std::move(entry));
      open_ranks.push_back(rank);
    }
  }
  return outline;
}

}  // namespace octavo::edit
