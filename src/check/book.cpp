#include "check/book.hpp"

#include <utility>
#include <vector>

#include "base/parallel.hpp"
#include "check/catalogue/container.hpp"
#include "check/content/content.hpp"
#include "check/media/media.hpp"
#include "check/overlay/overlay.hpp"
#include "check/profiles/profiles.hpp"
#include "check/renditions/renditions.hpp"
#include "check/style/style.hpp"
#include "check/xml_file.hpp"
#include "container/zip_archive.hpp"
#include "octavo/error.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

bool is_parsed(std::string_view type) {
  using namespace media_type;
  return is_one_of(type, {xhtml, svg, css, ncx, smil, search_key_map});
}

void check_text(const Resource& resource, std::string bytes, Facts& facts) {
  DecodedText source = decode_text(std::move(bytes));
  const std::string_view type = resource.media_type;
  if (type == media_type::css) return check_style_sheet(resource, source, facts);
  if (type == media_type::ncx) return check_ncx(resource, std::move(source), facts);
  if (type == media_type::smil) return check_overlay(resource, std::move(source), facts);
  if (type == media_type::search_key_map)
    return check_search_key_map(resource, std::move(source), facts);
  check_content_document(resource, source, facts);
}

void check_rendition(const Book& book, const opf::Package& package) {
  const Rendition rendition{&book, book.options, package, book.options.profile,
                            book.findings.in(package.path)};
  std::vector<Facts> facts(package.manifest.items.size());
  parallel_for(facts.size(), book.options.jobs, [&](std::size_t index) {
    const opf::Item& item = package.manifest.items[index];
    const ocf::Entry* entry = book.container.find(item.target.path);
    if (entry == nullptr || book.encryption.find(entry->path) != nullptr) return;
    const Resource resource{book.options,      package.version,
                            rendition.profile, entry->path,
                            item.media_type,   book.findings.in(entry->path),
                            &rendition,        &item};
    if (is_parsed(item.media_type)) {
      check_text(resource, book.container.read(*entry), facts[index]);
    } else {
      check_media(resource, *book.container.open(*entry), facts[index]);
    }
  });
  check_across_documents(rendition, facts);
  check_across_overlays(rendition, facts);
  check_profiles_across_documents(rendition, facts);
  check_cfis(rendition, facts);
}

xml::Document read_tree(const Book& book, std::string_view path) {
  if (book.container.find(path) == nullptr) return {};
  const Resource resource{book.options, EpubVersion::epub3,    Profile::none, path,
                          "",           book.findings.in(path)};
  return check_xml_tree(resource, decode_text(book.container.read(path)));
}

}  // namespace

std::unique_ptr<ocf::Container> open_checked_zip(const ocf::SharedBytes& file, const Limits& limits,
                                                 const Findings& findings) {
  try {
    return ocf::open_zip(file, limits);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::not_epub && error.code() != ErrorCode::damaged) throw;
    findings.add(rule::unreadable_file, nowhere, error.what());
    return nullptr;
  }
}

void check_book(const ocf::Container& container, std::string_view /*file_name*/,
                const CheckOptions& options, const Findings& findings) {
  Book book{container, options, findings};
  book.container_xml = ocf::read_container_xml(read_tree(book, ocf::container_xml_path));
  book.encryption = ocf::read_encryption_xml(read_tree(book, ocf::encryption_xml_path));
  std::vector<opf::Package> packages;
  for (const ocf::ContainerLink* rootfile : book.container_xml.packages()) {
    packages.push_back(opf::read_package(read_tree(book, rootfile->path), rootfile->path));
  }
  check_multiple_renditions(book, packages);
  for (const opf::Package& package : packages) check_rendition(book, package);
}

void check_lone_document(std::string bytes, std::string_view file_name, const CheckOptions& options,
                         const Findings& findings) {
  if (options.mode == CheckMode::package) return;
  std::string_view type = media_type::xhtml;
  if (options.mode == CheckMode::svg) type = media_type::svg;
  if (options.mode == CheckMode::overlay) type = media_type::smil;
  Facts facts;
  check_text({options, options.document_version, options.profile, file_name, type, findings},
             std::move(bytes), facts);
}

}  // namespace octavo::checker
