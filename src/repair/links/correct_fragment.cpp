#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/references.hpp"
#include "content/references.hpp"
#include "publication/media_types.hpp"
#include "repair/links/page_anchors.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "syntax/href.hpp"
#include "syntax/path.hpp"
#include "xml/parser.hpp"

namespace octavo::repair {
namespace {

/// Which page has which id; empty for one that several have.
class IdHomes final : xml::Handler {
 public:
  explicit IdHomes(Draft& draft) {
    for (const std::string& path : paths_of_types(draft, {media_type::xhtml})) {
      path_ = path;
      xml::parse(draft.read_text(path), *this, draft.limits());
    }
  }

  [[nodiscard]] std::string home_of(std::string_view id) const {
    const std::string* home = lookup(homes_, id);
    return home != nullptr ? *home : "";
  }

 private:
  void start(const xml::Tag& tag) override {
    if (!tag.has("id")) return;
    const auto [home, is_new] = homes_.try_emplace(std::string(tag.value("id")), path_);
    if (!is_new) home->second.clear();
  }

  std::string path_;
  StringMap<std::string> homes_;
};

/// A counter gives the same ids to other places at each run of a converter, and in each file.
bool looks_generated(std::string_view id) {
  return std::ranges::any_of(id, is_digit) ||
         is_one_of(to_lower(id), {"top", "start", "toc", "anchor", "content", "main"});
}

class FragmentMender {
 public:
  explicit FragmentMender(Mending& mending) : mending_(mending) {}

  std::optional<NewUrl> mend(const std::string& path, const content::UrlReference& reference) {
    const Href target = reference.target();
    const std::string fragment = target.fragment.value_or("");
    const std::string_view url = trim(reference.url);
    const PageAnchors& page = anchors_of(target.path);
    if (const xml::Element* meant = page.with_id_like(fragment))
      return NewUrl{with_fragment(url, meant->attribute("id").value_or(""))};
    if (reference.use != content::Use::hyperlink && reference.use != content::Use::listed)
      return std::nullopt;
    const xml::Element* place = page.with_name(fragment);
    if (place == nullptr) place = page.heading_like(fragment);
    if (place != nullptr) return NewUrl{with_fragment(url, id_for(page, *place, fragment))};
    // HTML §7.4.6.4: this is the top of any page.
    if (equals_ignoring_case(fragment, "top"))
      return NewUrl{relative_url(reference.base->path, target.path)};

    const PageAnchors& source = anchors_of(path);
    const xml::Element* link = source.page().element_at(reference.span);
    if (link == nullptr) return std::nullopt;
    const std::string words = slug_of(source.words_of(*link));
    if (const xml::Element* heading =
            words.size() >= telling_size ? page.heading_like(words) : nullptr)
      return NewUrl{with_fragment(url, id_for(page, *heading, fragment)), true};
    if (!homes_) homes_.emplace(mending_.draft);
    const std::string home = homes_->home_of(fragment);
    if (home.empty() || may_have_words(page, words) ||
        !is_evident(source, *link, words, anchors_of(home), fragment))
      return std::nullopt;
    return NewUrl{url_between(reference.base->path, home, fragment), true};
  }

  /// Gives the places that were found the ids that links now name.
  void add_ids() {
    for (const auto& entry : new_ids_) {
      const PageAnchors& before = anchors_of(entry.first);
      edit_pages(mending_, {&entry.first, 1}, [&](Page& page) {
        for (std::size_t i = 0; i < page.elements().size(); ++i) {
          const std::string* id = lookup(entry.second, before.page().elements().at(i));
          if (id == nullptr) continue;
          page.splices().set_attribute(*page.elements()[i], "id", *id);
          mending_.note(page.path(), R"(gave a <{}> the id "{}", which a link names)",
                        page.elements()[i]->name.local, *id);
        }
      });
    }
  }

 private:
  /// Fewer letters than this, such as the number of a note, are found anywhere.
  static constexpr std::size_t telling_size = 4;

  const PageAnchors& anchors_of(const std::string& path) {
    return pages_.try_emplace(path, mending_.draft, path).first->second;
  }

  std::string id_for(const PageAnchors& page, const xml::Element& place,
                     const std::string& fragment) {
    if (place.has("id")) return std::string(place.value("id"));
    const std::string& path = page.page().path();
    const auto [id, is_new] = new_ids_[path].try_emplace(&place, fragment);
    if (is_new && !given_.insert(path + '#' + fragment).second)
      id->second += fmt::format("-{}", given_.size() + place.span.begin);
    return id->second;
  }

  /// Each search may take a whole page, so past a budget the answer is always yes.
  bool may_have_words(const PageAnchors& page, std::string_view words) {
    return words.size() >= telling_size &&
           (!spend(page.prose().size()) || contains(page.prose(), words));
  }

  bool spend(std::size_t bytes) {
    budget_ -= std::min(budget_, bytes);
    return budget_ > 0;
  }

  /// Whether more than the id speaks for the place: a name that a person chose, the link's own
  /// words, or a link back as from a note.
  bool is_evident(const PageAnchors& source, const xml::Element& link, std::string_view words,
                  const PageAnchors& home, std::string_view id) {
    if (!looks_generated(id)) return true;
    const xml::Element* place = home.with_id(id);
    if (place == nullptr) return false;
    if (place->name.local == "a" && home.parent_of(*place) != nullptr)
      place = home.parent_of(*place);
    if (!spend(place->outer().size())) return false;
    if (words.size() >= telling_size &&
        (slug_of(place->all_text()) + '-').starts_with(fmt::format("{}-", words)))
      return true;
    const xml::Element* around = source.parent_of(link);
    return std::ranges::any_of(
        place->descendants_named(xml::Ns::xhtml, "a"), [&](const xml::Element* back) {
          const std::string named = resolve_href("", back->value("href")).fragment.value_or("");
          return !named.empty() &&
                 (named == link.value("id") || (around != nullptr && named == around->value("id")));
        });
  }

  Mending& mending_;
  std::map<std::string, PageAnchors> pages_;
  std::optional<IdHomes> homes_;
  std::map<std::string, std::map<const xml::Element*, std::string>> new_ids_;
  StringSet given_;
  std::size_t budget_ = std::size_t{1} << 28U;
};

void respell_fragments(Mending& mending) {
  FragmentMender mender(mending);
  const FaultyReferences faulty(mending.faults);
  StringMap<std::string> suggestions;
  for (const Fault& fault : mending.faults) {
    const std::string& meant = fault[key::suggestion].meant;
    if (!meant.empty()) suggestions.emplace(fault[key::path] + '#' + fault[key::fragment], meant);
  }
  rewrite_references(mending, mending.faulty_paths(),
                     [&](const std::string& path, const content::UrlReference& reference) {
                       if (!faulty.includes(path, reference)) return std::optional<NewUrl>();
                       const Href target = reference.target();
                       const std::string* meant =
                           lookup(suggestions, target.path + '#' + target.fragment.value_or(""));
                       return meant != nullptr ? NewUrl{with_fragment(trim(reference.url), *meant)}
                                               : mender.mend(path, reference);
                     });
  mender.add_ids();
}

}  // namespace

extern constexpr Repair correct_fragment{
    .name = "correct-fragment",
    .stage = Stage::unlisted_files,
    .summary =
        "Makes a link reach the place that it evidently means: an id in other letters, a named "
        "anchor or a heading. It moves to another page only on evidence, and never if its words "
        "are on the page that it opens now.",
    .bad = R"(<a href="#getting-started"> … <h2>Getting Started</h2>)",
    .good = R"(<a href="#getting-started"> … <h2 id="getting-started">Getting Started</h2>)",
    .answers = {{rule::fragment_not_found, sure_with_suggestion}},
    .apply = respell_fragments};

}  // namespace octavo::repair
