#include <optional>

#include "base/strings.hpp"
#include "check/catalogue/container.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/spine.hpp"
#include "check/catalogue/urls.hpp"
#include "edit/fonts.hpp"
#include "publication/media_types.hpp"
#include "publication/recovery/link_finder.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "syntax/path.hpp"
#include "syntax/url.hpp"
#include "xml/parser.hpp"

namespace octavo::repair {
namespace {

struct Anchor {
  std::string path;
  std::string id;
};

/// Which page has which id.
class Anchors final : xml::Handler {
 public:
  explicit Anchors(Draft& draft) {
    for (const std::string& path : paths_of_types(draft, {media_type::xhtml})) {
      path_ = path;
      if (!xml::parse(draft.read_text(path), *this, draft.limits())) readable_.insert(path);
    }
  }

  /// Where a link to a missing id most likely leads: to the same id in other letters, or in the one
  /// other page that has it. No value if it is not missing, or there is no one such place.
  [[nodiscard]] std::optional<Anchor> instead_of(const std::string& path,
                                                 const std::string& id) const {
    if (!readable_.contains(path) || exact_.contains(path + '#' + id)) return std::nullopt;
    for (const auto* found :
         {lookup(by_folded_link_, path + '#' + to_lower(id)), lookup(by_id_, id)}) {
      if (found != nullptr) return *found;
    }
    return std::nullopt;
  }

 private:
  using Unique = StringMap<std::optional<Anchor>>;  // no value where there are several

  void start(const xml::Tag& tag) override {
    const std::string id(tag.value("id"));
    if (id.empty() || !exact_.insert(path_ + '#' + id).second) return;
    for (const auto& [index, key] :
         {std::pair{&by_id_, id}, {&by_folded_link_, path_ + '#' + to_lower(id)}}) {
      const auto [entry, is_new] = index->try_emplace(key, Anchor{path_, id});
      if (!is_new) entry->second.reset();
    }
  }

  std::string path_;
  StringSet readable_;
  StringSet exact_;
  Unique by_id_;
  Unique by_folded_link_;
};

/// What a browser makes of it, in a form that is valid.
std::optional<std::string> mended_remote_url(std::string_view url) {
  const ParsedUrl parsed = parse_url(url);
  if (!parsed.error || !parsed.url) return std::nullopt;
  const bool ipv6 = parsed.url->host && parsed.url->host->starts_with('[');
  return ipv6 ? parsed.url->serialize() : with_valid_characters(parsed.url->serialize());
}

class LinkMender {
 public:
  explicit LinkMender(Draft& draft)
      : files_(draft.view()),
        finder_(*files_),
        anchors_(draft),
        package_(package_paths(draft)[0]) {}

  [[nodiscard]] std::optional<std::string> mend(const std::string& path,
                                                std::string_view url) const {
    if (resolve_href(path, url).is_data() || is_blank(url)) return std::nullopt;
    if (!recovery::means_a_file(url)) return mended_remote_url(url);
    const auto found = finder_.find(path, url, package_);
    if (!found) return std::nullopt;
    const std::string& target = found->entry->path;
    if (const auto moved = anchors_.instead_of(target, found->fragment.value_or(""))) {
      return with_fragment(moved->path == path ? "" : relative_url(path, moved->path), moved->id);
    }
    const Href as_written = resolve_href(path, url);
    if (found->exact && !as_written.leaks && !as_written.has_query && !contains(url, "\\"))
      return with_valid_characters(trim(url));
    const std::string plain = relative_url(path, target);
    return found->fragment ? with_fragment(plain, *found->fragment) : plain;
  }

 private:
  std::shared_ptr<const container::Container> files_;
  recovery::LinkFinder finder_;
  Anchors anchors_;
  std::string package_;
};

/// Fonts are often taken out of a book, and their entries forgotten.
void drop_entries_of_absent_files(Mending& mending) {
  const container::EncryptionXml encryption = read_encryption(mending.draft);
  std::vector<const container::EncryptedFile*> absent;
  StringSet names;
  for (const std::string& path : mending.draft.paths()) names.insert(to_lower(file_name_of(path)));
  for (const container::EncryptedFile& file : encryption.files) {
    // It may mean any of several namesakes, which then must not pass for plain.
    if (names.contains(to_lower(file_name_of(file.path)))) continue;
    absent.push_back(&file);
    mending.note(container::encryption_xml_path, "removed the entry for {}, which is absent",
                 file.path);
  }
  remove_encryption_entries(mending.draft, encryption, absent);
}

}  // namespace

void mend_links(Mending& mending) {
  const LinkMender mender(mending.draft);
  rewrite_urls(mending, mending.faulty_paths(), [&](const std::string& path, std::string_view url) {
    // EPUB 3.3 §4.2.6.2: URLs in these two start from the root of the container.
    const bool from_root =
        path == container::container_xml_path || path == container::encryption_xml_path;
    return mender.mend(from_root ? "" : path, url);
  });
  if (!mending.faults_in(container::encryption_xml_path).empty())
    drop_entries_of_absent_files(mending);
}

namespace {

Prospect sure_with_suggestion(const Fault& fault) {
  return fault[key::suggestion].meant.empty() ? Prospect::possible : Prospect::certain;
}

Prospect sure_if_readable(const Fault& fault) {
  const std::string& url = fault[key::url];
  return scheme_of(url).empty() || parse_url(url).url ? Prospect::certain : Prospect::possible;
}

Prospect if_url(const Fault& fault) {
  return possible_if(is_one_of(fault[key::attribute], {"href", "src", "xlink:href"}));
}

}  // namespace

extern constexpr Repair correct_link{
    .name = "correct-link",
    .stage = Stage::links,
    .answers = {{rule::referenced_file_missing, sure_with_suggestion},
                {rule::overlooked_missing_file, sure_with_suggestion},
                {rule::linked_file_missing, sure_with_suggestion},
                {rule::guide_target_not_in_manifest, perhaps},
                {rule::fragment_not_found, sure_with_suggestion},
                {rule::invalid_url, sure_if_readable},
                {rule::attribute_value_invalid, if_url},
                {rule::url_leaves_container, perhaps},
                {rule::overlooked_url_leaves_container, perhaps},
                {rule::query_in_relative_url},
                {rule::encrypted_file_missing, perhaps},
                {rule::file_url, perhaps}},
    .apply = mend_links};

}  // namespace octavo::repair
