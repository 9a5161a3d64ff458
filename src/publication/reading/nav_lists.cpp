#include "publication/reading/nav_lists.hpp"

#include <algorithm>
#include <utility>

#include "publication/element_meaning.hpp"
#include "publication/reading/model_size.hpp"
#include "publication/text/extractor.hpp"

namespace octavo::reading {
namespace {

using xml::Element;
using xml::Ns;

bool is_named(const Element& element, std::string_view name) {
  return equals_ignoring_case(element.name.local, name);
}

const Element* child_named(const Element& parent, std::string_view name) {
  const auto found = std::ranges::find_if(
      parent.children, [name](const Element& child) { return is_named(child, name); });
  return found == parent.children.end() ? nullptr : &*found;
}

bool is_list(const Element& element) { return is_named(element, "ol") || is_named(element, "ul"); }

bool is_heading(const Element& element) {
  return heading_rank(element.name.local) > 0 || element.name.local == "hgroup";
}

// EPUB 3.3 §7.3: a title stands in for what has no text. So does hidden text, rather than nothing.
std::string label_of(const Element& element) {
  std::string label = text::line_of(element, {.as_label = true});
  if (label.empty()) label = collapse_spaces(element.value("title"));
  return label.empty() ? text::line_of(element, {.keep_hidden = true, .as_label = true}) : label;
}

/// The first link of a list item, however it is wrapped, but not one of the items below it.
const Element* own_link(const Element& item) {
  for (const Element& child : item.children) {
    if (is_named(child, "a") && child.has("href")) return &child;
    const Element* nested = is_list(child) ? nullptr : own_link(child);
    if (nested != nullptr) return nested;
  }
  return nullptr;
}

class ListReader {
 public:
  ListReader(const Book& book, std::string_view path) : book_(book), path_(path) {}

  [[nodiscard]] std::optional<Target> target(std::string_view url, std::string_view label) const {
    auto found = url.empty() ? std::nullopt : book_.resolve(path_, url);
    if (!found) {
      book_.archive().log().add(RecoveryKind::navigation, path_,
                                R"(the entry "{}" has no target: no one file is "{}")", label, url);
    }
    return found;
  }

  /// The list items below `parent`, and links that stand outside any.
  void read_items(const Element& parent, bool hidden, std::vector<NavEntry>& entries) const {
    for (const Element& child : parent.children) {
      const bool child_hidden = hidden || child.has("hidden");
      if (is_named(child, "li")) {
        count_entry();
        entries.push_back(item(child, child_hidden));
      } else if (is_named(child, "a") && child.has("href")) {
        count_entry();
        entries.push_back(link(child, child_hidden));
      } else if (is_list(child) && is_list(parent) && !entries.empty()) {
        read_items(child, child_hidden, entries.back().children);  // it was meant to be in the item
      } else {
        read_items(child, child_hidden, entries);
      }
    }
  }

  /// The navPoint, pageTarget or navTarget elements in `parent`.
  [[nodiscard]] std::vector<NavEntry> points(const Element& parent) const {
    std::vector<NavEntry> entries;
    for (const Element& point : parent.children) {
      if (!is_one_of(to_lower(point.name.local), {"navpoint", "pagetarget", "navtarget"})) continue;
      count_entry();
      NavEntry entry{.label = ncx_label(point)};
      if (const Element* content = child_named(point, "content")) {
        entry.target = target(content->value("src"), entry.label);
      }
      entry.children = points(point);
      entries.push_back(std::move(entry));
    }
    return entries;
  }

  static std::string ncx_label(const Element& parent) {
    const Element* label = child_named(parent, "navLabel");
    const Element* text = label == nullptr ? nullptr : child_named(*label, "text");
    if (label == nullptr) return std::string(parent.value("value"));
    return label_of(text == nullptr ? *label : *text);
  }

 private:
  void count_entry() const {
    require_few_enough(++entries_, "entries in a navigation document",
                       book_.archive().container().limits());
  }

  [[nodiscard]] NavEntry link(const Element& anchor, bool hidden) const {
    NavEntry entry{.label = label_of(anchor),
                   .type = std::string(anchor.value(Ns::epub, "type")),
                   .hidden = hidden};
    entry.target = target(anchor.value("href"), entry.label);
    return entry;
  }

  [[nodiscard]] NavEntry item(const Element& element, bool hidden) const {
    const Element* anchor = own_link(element);
    NavEntry entry = anchor != nullptr ? link(*anchor, hidden)
                                       : NavEntry{.label = label_of(element), .hidden = hidden};
    if (entry.label.empty()) entry.label = label_of(element);
    read_sublists(element, hidden, entry.children);
    return entry;
  }

  void read_sublists(const Element& parent, bool hidden, std::vector<NavEntry>& entries) const {
    for (const Element& child : parent.children) {
      if (is_list(child)) {
        read_items(child, hidden || child.has("hidden"), entries);
      } else {
        read_sublists(child, hidden, entries);
      }
    }
  }

  const Book& book_;
  std::string_view path_;
  mutable std::size_t entries_ = 0;
};

void collect_navs(const Element& parent, std::vector<const Element*>& navs) {
  for (const Element& child : parent.children) {
    if (is_named(child, "nav")) {
      navs.push_back(&child);
    } else {
      collect_navs(child, navs);
    }
  }
}

NavList read_nav(const ListReader& reader, const Element& nav) {
  NavList list{.type = std::string(nav.value(Ns::epub, "type"))};
  const auto heading = std::ranges::find_if(nav.children, is_heading);
  if (heading != nav.children.end()) list.label = label_of(*heading);
  reader.read_items(nav, nav.has("hidden"), list.entries);
  return list;
}

}  // namespace

Navigation read_nav_document(const Book& book, const Element& root, std::string_view path) {
  const ListReader reader(book, path);
  std::vector<const Element*> navs;
  collect_navs(root, navs);
  Navigation navigation;
  for (const Element* nav : navs) {
    NavList list = read_nav(reader, *nav);
    const std::string_view role = nav->value("role");
    if (navigation.toc.empty() && (has_word(list.type, "toc") || role == "doc-toc")) {
      navigation.toc = std::move(list.entries);
    } else if (navigation.page_list.empty() &&
               (has_word(list.type, "page-list") || role == "doc-pagelist")) {
      navigation.page_list = std::move(list.entries);
    } else if (navigation.landmarks.empty() && has_word(list.type, "landmarks")) {
      navigation.landmarks = std::move(list.entries);
    } else {
      navigation.other_lists.push_back(std::move(list));
    }
  }
  return navigation;
}

Navigation read_ncx(const Book& book, const Element& root, std::string_view path) {
  const ListReader reader(book, path);
  Navigation navigation;
  if (const Element* map = child_named(root, "navMap")) navigation.toc = reader.points(*map);
  if (const Element* pages = child_named(root, "pageList")) {
    navigation.page_list = reader.points(*pages);
  }
  for (const Element& list : root.children) {
    if (!is_named(list, "navList")) continue;
    navigation.other_lists.push_back(
        {std::string(list.value("class")), ListReader::ncx_label(list), reader.points(list)});
  }
  return navigation;
}

std::vector<NavEntry> read_contents_page(const Book& book, const Element& root,
                                         std::string_view path) {
  std::vector<NavEntry> entries;
  ListReader(book, path).read_items(root, false, entries);
  return entries;
}

std::string name_of_document(const Element& root) {
  std::string title;
  for (const Element* element : root.descendants()) {
    if (is_named(*element, "title") && title.empty()) title = label_of(*element);
    if (!is_heading(*element)) continue;
    if (std::string heading = label_of(*element); !heading.empty()) return heading;
  }
  return title;
}

std::vector<NavEntry> read_guide(const Book& book) {
  const ListReader reader(book, book.package().path);
  std::vector<NavEntry> entries;
  for (const opf::GuideReference& reference : book.package().guide.references) {
    const std::string label = collapse_spaces(reference.title);
    entries.push_back({label, reader.target(reference.href, label), std::string(reference.type)});
  }
  return entries;
}

}  // namespace octavo::reading
