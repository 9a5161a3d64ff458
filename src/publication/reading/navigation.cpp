#include "publication/reading/navigation.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "publication/media_types.hpp"
#include "publication/reading/nav_lists.hpp"
#include "publication/recovery/mend_xml.hpp"
#include "syntax/path.hpp"

namespace octavo::reading {
namespace {

/// Whether any entry leads into the book.
bool is_useful(const std::vector<NavEntry>& entries) {
  return std::ranges::any_of(entries, [](const NavEntry& entry) {
    return (entry.target && !entry.target->remote) || is_useful(entry.children);
  });
}

/// The one file that `fits`: of those in the manifest, else of all. Null for none or several.
const Resource* only_file_that(const Book& book, bool (*fits)(const Resource&)) {
  std::vector<const Resource*> found;
  for (const Resource& resource : book.inventory().listed()) {
    if (!resource.remote && fits(resource)) found.push_back(&resource);
  }
  // A file that this package does not list may be another rendition's.
  if (found.empty() && book.archive().package_paths().size() == 1) {
    for (const container::Entry& entry : book.archive().container().entries()) {
      const Resource* resource = book.inventory().find(entry.path);
      if (resource != nullptr && !file_name_of(entry.path).starts_with("._") && fits(*resource)) {
        found.push_back(resource);
      }
    }
  }
  return found.size() == 1 ? found.front() : nullptr;
}

bool looks_like_ncx(const Resource& resource) {
  return resource.media_type == media_type::ncx ||
         equals_ignoring_case(extension_of(resource.path), "ncx");
}

bool looks_like_contents(const Resource& resource) {
  const std::string name = to_lower(file_name_of(resource.path));
  const auto telling = [](std::string_view word) {
    return is_one_of(word, {"nav", "navigation", "toc", "contents"});
  };
  return is_html(resource) && (telling(name.substr(0, name.find('.'))) || telling(resource.id));
}

// The terms of the structural semantics vocabulary for the guide's types, where they differ.
std::string landmark_type(std::string_view guide_type) {
  static constexpr auto terms = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"text", "bodymatter"},
       {"title-page", "titlepage"},
       {"acknowledgements", "acknowledgments"},
       {"notes", "endnotes"}});
  for (const auto& [type, term] : terms) {
    if (type == guide_type) return std::string(term);
  }
  return std::string(guide_type);
}

/// From the start of the document alone, so that the cost does not grow with its size.
std::string label_in_head(const Archive& archive, const Resource& chapter) {
  constexpr std::size_t head_size = 8192;
  const container::Container& container = archive.container();
  try {
    const std::string head = container.open(*container.find(chapter.path))->take(head_size);
    recovery::Log of_the_cut;  // these are no faults of the book
    return name_of_document(recovery::mend_xml(head.substr(0, head.rfind('>') + 1), chapter.path,
                                               container.limits(), of_the_cut)
                                .root());
  } catch (const Error&) {
    return {};  // whoever reads the chapter will be told why
  }
}

std::string chapter_label(const Archive& archive, const Resource& chapter) {
  const bool readable =
      !chapter.remote && chapter.encryption.empty() && is_readable_type(chapter.media_type);
  const std::string label = readable ? label_in_head(archive, chapter) : "";
  const std::string_view name = file_name_of(chapter.path);
  return label.empty() ? std::string(name.substr(0, name.rfind('.'))) : label;
}

class NavigationFinder {
 public:
  explicit NavigationFinder(const Book& book) : book_(book) {}

  Navigation find() && {
    const Resource* nav = book_.inventory().of(book_.package().first_item_with("nav"));
    if (nav != nullptr) found_ = read(*nav, read_nav_document);
    found_.guide = read_guide(book_);
    if (!is_useful(found_.toc)) take_ncx();
    if (!is_useful(found_.toc)) take_contents_page(nav);
    if (!is_useful(found_.toc)) take_spine();
    if (found_.landmarks.empty()) {
      found_.landmarks = found_.guide;
      for (NavEntry& landmark : found_.landmarks) landmark.type = landmark_type(landmark.type);
    }
    return std::move(found_);
  }

 private:
  template <typename Lists>
  Lists read(const Resource& resource,
             Lists (*reader)(const Book&, const xml::Element&, std::string_view)) const {
    if (resource.remote) return {};
    const auto document =
        book_.archive().optional_document(resource.path, RecoveryKind::navigation);
    return document ? reader(book_, document->root(), resource.path) : Lists();
  }

  void note(std::string_view fault, std::string_view source) const {
    book_.archive().log().add(RecoveryKind::navigation, book_.package().path,
                              "{}, so the table of contents is taken from {}", fault, source);
  }

  void take_ncx() {
    const Resource* named =
        book_.inventory().of(book_.package().item_by_id(book_.package().spine.toc));
    const Resource* ncx =
        named != nullptr && !is_html(*named) ? named : only_file_that(book_, looks_like_ncx);
    if (ncx == nullptr) return;
    Navigation lists = read(*ncx, read_ncx);
    if (found_.page_list.empty()) found_.page_list = std::move(lists.page_list);
    if (found_.other_lists.empty()) found_.other_lists = std::move(lists.other_lists);
    if (!is_useful(lists.toc)) return;
    found_.toc = std::move(lists.toc);
    if (book_.package().version == EpubVersion::epub3) {
      note("there is no usable navigation document", ncx->path);
    } else if (ncx != named) {
      note("the spine names no NCX", ncx->path);
    }
  }

  /// A navigation document that does not say what it is, or the page that the guide points to.
  void take_contents_page(const Resource* nav) {
    const auto guided = std::ranges::find(found_.guide, "toc", &NavEntry::type);
    const bool in_guide = guided != found_.guide.end() && guided->target;
    for (const Resource* page :
         {nav, in_guide ? book_.inventory().find(guided->target->path) : nullptr,
          only_file_that(book_, looks_like_contents)}) {
      if (page == nullptr || !is_html(*page)) continue;
      std::vector<NavEntry> entries = read(*page, contents_of);
      if (!is_useful(entries)) continue;
      found_.toc = std::move(entries);
      note("none is rightly declared", page->path);
      return;
    }
  }

  static std::vector<NavEntry> contents_of(const Book& book, const xml::Element& root,
                                           std::string_view path) {
    Navigation lists = read_nav_document(book, root, path);
    if (!lists.toc.empty()) return std::move(lists.toc);
    const auto untyped = std::ranges::find(lists.other_lists, "", &NavList::type);
    if (untyped != lists.other_lists.end()) return std::move(untyped->entries);
    const bool has_navs =
        !lists.other_lists.empty() || !lists.landmarks.empty() || !lists.page_list.empty();
    return has_navs ? std::vector<NavEntry>() : read_contents_page(book, root, path);
  }

  void take_spine() {
    found_.toc.clear();
    StringSet seen;
    for (const SpineItem& item : book_.spine().items) {
      if (!item.linear || !seen.insert(item.path).second) continue;
      const Resource& resource = *book_.inventory().find(item.path);
      found_.toc.push_back(
          {chapter_label(book_.archive(), resource), Target{item.path, "", resource.remote}});
    }
    note("the book has no usable one", "the headings of the spine's documents");
  }

  const Book& book_;
  Navigation found_;
};

}  // namespace

Navigation read_navigation(const Book& book) { return NavigationFinder(book).find(); }

}  // namespace octavo::reading
