#include <algorithm>
#include <array>
#include <ctime>

#include <fmt/chrono.h>

#include "base/byte_order.hpp"
#include "base/digest.hpp"
#include "base/encoding.hpp"
#include "check/oddities/dates.hpp"
#include "container/blocks.hpp"
#include "container/meta_inf.hpp"
#include "container/zip_archive.hpp"
#include "epubcheck/document_survey.hpp"
#include "octavo/error.hpp"
#include "platform/paths.hpp"
#include "publication/media_types.hpp"
#include "publication/package.hpp"
#include "publication/rendering.hpp"

namespace octavo::epubcheck {
namespace {

/// The check reports what cannot be read. The survey just goes without it.
template <typename Step>
void if_readable(Step step) {
  try {
    step();
  } catch (const Error&) {
    return;
  }
}

/// SHA-256, in EPUBCheck's spelling: no byte has a leading zero.
std::string checksum_of(container::Stream& stream) {
  Digest digest(DigestMethod::sha256);
  container::for_each_block(stream, [&](std::string_view block) { digest.add(block); });
  std::string text;
  for (const char byte : digest.value())
    text += fmt::format("{:x}", static_cast<unsigned char>(byte));
  return text;
}

/// From Info-ZIP's extended timestamp, or else from the MS-DOS date and time (APPNOTE §4.4.6).
std::string time_of(const container::ZipHeader& header) {
  const std::string_view extra = header.extra;
  if (extra.starts_with("UT") && extra.size() >= 9 && (extra[4] & 1) != 0) {
    const auto seconds = static_cast<std::time_t>(little_endian(extra, 5, 4));
    return fmt::format("{:%FT%T}Z", fmt::gmtime(seconds));
  }
  return fmt::format("{}-{:02}-{:02}T{:02}:{:02}:{:02}Z", 1980 + (header.date >> 9U),
                     std::max(header.date >> 5U & 15U, 1U), std::max(header.date & 31U, 1U),
                     header.time >> 11U, header.time >> 5U & 63U, 2 * (header.time & 31U));
}

void survey_entries(Survey& survey, const container::Container& container) {
  const auto* zip = dynamic_cast<const container::ZipArchive*>(&container);
  for (const container::Entry& entry : container.entries()) {
    if (entry.is_folder()) continue;
    const container::CentralHeader* header = zip != nullptr ? &zip->central_header(entry) : nullptr;
    SurveyedItem& item = survey.items[entry.path];
    item.size = entry.size;
    item.compressed_size = header != nullptr ? header->compressed_size : entry.size;
    item.compression =
        header != nullptr && header->method == container::zip::deflated ? "Deflated" : "Stored";
    if (header != nullptr && entry.path == container::container_xml_path)
      survey.created = time_of(*header);
    if_readable([&] { item.digest = checksum_of(*container.open(entry)); });
  }
  survey.has_encryption = container.find(container::encryption_xml_path) != nullptr;
  survey.has_signatures = container.find(container::signatures_xml_path) != nullptr;
}

/// An href with a fragment, which is a fault, makes an item of its own.
std::string key_of(const opf::Item& item) {
  return item.target.path + (item.target.fragment ? '#' + *item.target.fragment : "");
}

template <typename Lookup>
RenditionProperties overridden(RenditionProperties properties, Lookup value_of) {
  for (const auto& [name, value] : {std::pair{"layout", &properties.layout},
                                    {"orientation", &properties.orientation},
                                    {"spread", &properties.spread}}) {
    if (const std::string_view given = value_of(name); !given.empty()) *value = given;
  }
  return properties;
}

void survey_spine(Survey& survey, const opf::Package& package) {
  const opf::Rendering rendering(package, opf::PrefixMap::Slips::taken_literally);
  survey.rendition = overridden({}, [&](std::string_view name) { return rendering.stated(name); });
  for (const opf::Itemref& itemref : package.spine.items) {
    const opf::Item* item = package.item_by_id(itemref.idref);
    if (item == nullptr) continue;
    const auto own_value = [&](std::string_view name) { return rendering.stated(name, itemref); };
    survey.items[key_of(*item)].spine = {survey.spine_items++, itemref.linear,
                                         overridden(survey.rendition, own_value)};
  }
}

void survey_package(Survey& survey, const opf::Package& package) {
  for (const opf::Meta& meta : package.metadata.entries) {
    const bool counts = meta.is_dc("date") ? checker::oddities::is_date_to_epubcheck(meta.value)
                                           : !meta.value.empty() || meta.is_dc("title");
    if (meta.kind == opf::Meta::Kind::dublin_core && counts)
      survey.dublin_core.emplace(meta.name, meta.value);
    if (meta.is_property("dcterms:modified")) survey.modified = meta.value;
  }
  if (const opf::Meta* identifier = package.unique_identifier())
    survey.identifier = identifier->value;
  survey.lacks_ncx = package.version == EpubVersion::epub3 && package.spine.toc.empty();
  for (const opf::Item& item : package.manifest.items) survey.items[key_of(item)].id = item.id;
  survey_spine(survey, package);
}

void survey_resources(Survey& survey, const opf::Package& package,
                      const container::Container& container) {
  std::set<std::string>& references = survey.items[package.path].references;
  for (const opf::GuideReference& reference : package.guide.references)
    references.insert(reference_to(reference.target));
  for (const opf::Link& link : package.metadata.links) {
    references.insert(reference_to(link.target));
    if (link.target.is_remote()) survey.external_links.add(link.href);
  }
  for (const opf::Item& item : package.manifest.items) {
    const std::string path = key_of(item);
    const bool listed_before = survey.items[path].media_type.has_value();
    survey.items[path].media_type = item.media_type;
    survey.media_types.add(item.media_type);
    if (listed_before || !is_surveyed(item.media_type)) continue;
    if_readable([&] {
      survey_document(survey, path, item.media_type, container.read(path), container.limits());
    });
  }
}

xml::Document parse_bytes(std::string bytes, const Limits& limits) {
  return xml::Document::parse(decode_text(std::move(bytes)).text, limits);
}

std::vector<opf::Package> packages_in(const container::Container& container) {
  const auto parse = [&](std::string_view path) {
    return parse_bytes(container.read(path), container.limits());
  };
  const container::ContainerXml container_xml =
      container::read_container_xml(parse(container::container_xml_path));
  std::vector<opf::Package> packages;
  for (const container::ContainerLink* rootfile : container_xml.packages()) {
    if_readable(
        [&] { packages.push_back(opf::read_package(parse(rootfile->path), rootfile->path)); });
  }
  return packages;
}

std::optional<std::string> version_of(const std::vector<opf::Package>& packages) {
  if (packages.empty() || packages[0].version_text.empty()) return std::nullopt;
  return packages[0].version == EpubVersion::epub2 ? "2.0.1" : "3.3";
}

void survey_book(Survey& survey, const container::Container& container) {
  survey_entries(survey, container);
  const std::vector<opf::Package> packages = packages_in(container);
  survey.version = version_of(packages);
  for (const opf::Package& package : packages) {
    survey_package(survey, package);
    survey_resources(survey, package, container);
  }
}

void survey_lone_document(Survey& survey, const std::filesystem::path& input,
                          const CheckOptions& options) {
  const container::SharedBytes file = container::open_file(input);
  std::string bytes = file->read(0, file->size());
  if (options.mode == CheckMode::package) {
    survey_package(
        survey, opf::read_package(parse_bytes(std::move(bytes), options.limits), input.filename()));
  } else {
    const auto type = options.mode == CheckMode::overlay ? media_type::smil : media_type::xhtml;
    const std::string path = platform::absolute_path(input).lexically_normal();
    survey_document(survey, path, type, std::move(bytes), options.limits);
    survey.items[path].references.clear();  // they lead nowhere without a container
  }
}

}  // namespace

Survey take_survey(const std::filesystem::path& input, const CheckOptions& options) {
  Survey survey;
  if_readable([&] {
    if (options.mode != CheckMode::book) return survey_lone_document(survey, input, options);
    survey_book(survey, *container::open_container(input, options.limits));
  });
  return survey;
}

std::optional<std::string> version_of_book(const std::filesystem::path& input,
                                           const Limits& limits) {
  std::optional<std::string> version;
  if_readable(
      [&] { version = version_of(packages_in(*container::open_container(input, limits))); });
  return version;
}

}  // namespace octavo::epubcheck
