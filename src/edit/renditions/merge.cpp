#include "octavo/merge.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/fail.hpp"
#include "edit/clock.hpp"
#include "edit/renditions/documents.hpp"
#include "edit/renditions/inferred_attributes.hpp"
#include "edit/renditions/placement.hpp"
#include "edit/renditions/written_language.hpp"
#include "edit/save.hpp"
#include "edit/upgrade/upgrade.hpp"
#include "renditions/list.hpp"
#include "renditions/mapping_document.hpp"
#include "renditions/reachability.hpp"
#include "syntax/date.hpp"
#include "syntax/language_tag.hpp"

namespace octavo::edit {
namespace {

/// A list from the mapping of an input: links by the package documents of the merged book.
using InheritedList = std::vector<std::pair<std::string, Target>>;

class Merger {
 public:
  explicit Merger(const Limits& limits) : output_{Draft(limits)} {}

  /// Returns warnings.
  std::vector<std::string> add(Draft input) {
    std::vector<std::string> warnings = upgrade(input);
    const SourceBook book(input);
    const Publication& publication = book.publication;
    note_signatures(book, warnings);
    if (rootfiles_.empty()) copy_meta_inf(book, output_);
    if (rootfiles_.empty() && publication.package_paths().size() > 1 &&
        input.has(container::metadata_xml_path)) {
      output_.copy(std::string(container::metadata_xml_path), book.files,
                   container::metadata_xml_path);
    } else if (input.has(container::metadata_xml_path)) {
      warnings.push_back(fmt::format("{} is left out", container::metadata_xml_path));
    }

    const LinkSurvey survey = survey_links(book);
    const std::string language = written_language(publication);
    if (language != publication.metadata().language) {
      warnings.push_back(fmt::format(
          R"(its language is given as "{}", but its script is that of "{}", by which it will be selected)",
          publication.metadata().language, language));
    }
    const Move move =
        place_files(book, survey, is_language_tag(language) ? language : "und", output_);
    if (!survey.leaking.empty() && move(survey.leaking) != survey.leaking) {
      warnings.push_back(fmt::format("{} links from the root of the container, and has had to move",
                                     survey.leaking));
    }
    for (const std::string& path : publication.package_paths())
      relink_package(output_.draft, path, move);
    for (RenditionInfo& rootfile : renditions::rootfiles_of(publication)) {
      rootfile.package_path = move(rootfile.package_path);
      rootfiles_.push_back(std::move(rootfile));
    }
    inherit_mapping(publication, move);
    return warnings;
  }

  Draft finish(std::span<const RenditionSetting> settings, std::vector<std::string>& warnings) && {
    if (rootfiles_.size() < 2) fail(ErrorCode::invalid_argument, "it takes two books to merge");
    write_container_xml();
    const Publication book = publication_of(output_.draft);
    for (const RenditionInfo& rootfile : rootfiles_)
      renditions_.push_back(book.rendition(rootfile.package_path));
    complete_attributes(rootfiles_, renditions_, settings);
    const std::vector<std::string> obstacles =
        renditions::why_never_selected(rootfiles_, output_.draft.limits());
    for (std::size_t index = 0; index < obstacles.size(); ++index) {
      if (obstacles[index].empty()) continue;
      warnings.push_back(
          fmt::format("rendition {} can only be chosen by hand: {}", index + 1, obstacles[index]));
    }
    write_metadata_xml();
    write_mapping(warnings);
    write_container_xml();
    output_.seal();
    return std::move(output_.draft);
  }

 private:
  void inherit_mapping(const Publication& book, const Move& move) {
    const renditions::Mapping mapping = renditions::mapping_of(book);
    for (const renditions::MappingList& list : mapping.lists) {
      InheritedList links;
      for (const renditions::MappingLink& link : list.links) {
        if (!link.target || link.rendition.empty()) continue;
        links.emplace_back(move(link.rendition),
                           Target{move(link.target->path), link.target->fragment});
      }
      if (!links.empty()) inherited_.push_back(std::move(links));
    }
  }

  void write_container_xml() {
    output_.draft.put(container::container_xml_path, container_xml_for(rootfiles_, mapping_path_));
  }

  /// The date is that of the newest rendition, so that the same books always give the same bytes.
  void write_metadata_xml() {
    std::string modified;
    for (const Publication& rendition : renditions_) {
      const std::string& own = rendition.metadata().modified;
      if (is_utc_timestamp(own)) modified = std::max(modified, own);
    }
    if (modified.empty()) modified = modification_time();
    Draft& draft = output_.draft;
    if (!draft.has(container::metadata_xml_path)) {
      return draft.put(container::metadata_xml_path,
                       metadata_xml_for(renditions_.front(), modified));
    }
    const xml::Document inherited = draft.parse(container::metadata_xml_path);
    const opf::Metadata metadata =
        opf::read_metadata(inherited.root(), container::metadata_xml_path);
    xml::Splices splices(inherited.text());
    for (const opf::Meta* date : metadata.primary("dcterms:modified")) {
      if (date->value < modified) splices.set_text(*date->element, modified);
    }
    draft.apply(container::metadata_xml_path, splices);
  }

  void put_mapping(std::span<const Correspondence> places) {
    if (places.empty()) return;
    if (mapping_path_.empty()) mapping_path_ = output_.draft.unused_path("mapping.xhtml");
    output_.draft.put(mapping_path_, mapping_document_for(places, renditions_));
    write_container_xml();
  }

  /// Each list needs every rendition, so inherited ones are filled in by those that were found.
  /// They come first, as of two entries for one place the first counts.
  void write_mapping(std::vector<std::string>& warnings) {
    std::vector<Correspondence> found = find_correspondences(renditions_);
    put_mapping(found);
    if (!inherited_.empty()) {
      const RenditionMap map(publication_of(output_.draft));
      std::vector<Correspondence> places;
      for (const InheritedList& list : inherited_) {
        if (auto place = filled_in(list, map)) places.push_back(*std::move(place));
      }
      if (const std::size_t lost = inherited_.size() - places.size(); lost > 0) {
        warnings.push_back(fmt::format(
            "{} entries of an earlier mapping are left out, as some rendition has no such place",
            lost));
      }
      std::ranges::move(found, std::back_inserter(places));
      put_mapping(places);
    }
    if (mapping_path_.empty()) {
      warnings.emplace_back(
          "no ids, pages or contents correspond in all renditions, so the book has no mapping");
    }
  }

  [[nodiscard]] std::optional<Correspondence> filled_in(const InheritedList& list,
                                                        const RenditionMap& map) const {
    const auto& [from, source] = list.front();
    Correspondence place;
    for (const RenditionInfo& rootfile : rootfiles_) {
      const auto own =
          std::ranges::find(list, rootfile.package_path, &InheritedList::value_type::first);
      if (own != list.end()) {
        place.push_back(own->second);
        continue;
      }
      std::optional<Cfi> cfi;
      renditions::unless_broken([&] {
        const MappedLocation mapped =
            map.map(source.path + '#' + source.fragment, from, rootfile.package_path);
        if (mapped.method == MappedLocation::Method::mapping) cfi = mapped.cfi;
      });
      if (!cfi) return std::nullopt;
      place.push_back({rootfile.package_path, cfi->str()});
    }
    return place;
  }

  ClearFiles output_;
  std::vector<RenditionInfo> rootfiles_;
  std::vector<Publication> renditions_;  // one for each rootfile
  std::vector<InheritedList> inherited_;
  std::string mapping_path_;
};

}  // namespace
}  // namespace octavo::edit

namespace octavo {

WriteResult merge_renditions(std::span<const Source> books, const Destination& destination,
                             const MergeOptions& options) {
  edit::require_usable(destination);
  std::ranges::for_each(options.settings, edit::require_valid);
  edit::Merger merger(options.limits);
  std::vector<std::string> warnings;
  for (const Source& book : books) {
    try {
      for (const std::string& warning : merger.add(edit::draft_of(book, options.limits))) {
        warnings.push_back(fmt::format("{}: {}", book.name(), warning));
      }
    } catch (const Error& error) {
      if (error.code() == ErrorCode::io) throw;  // which names the file already
      fail(error.code(), "{}: {}", book.name(), error.what());
    }
  }
  WriteResult result =
      edit::save(std::move(merger).finish(options.settings, warnings), destination);
  result.warnings.insert(result.warnings.begin(), warnings.begin(), warnings.end());
  return result;
}

WriteResult merge_renditions(const std::vector<std::filesystem::path>& books,
                             const Destination& destination, const MergeOptions& options) {
  return merge_renditions(std::vector<Source>(books.begin(), books.end()), destination, options);
}

}  // namespace octavo
