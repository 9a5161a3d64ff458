#include "check/container/meta_inf_rules.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <unordered_set>
#include <utility>

#include "check/catalogue/container.hpp"
#include "check/container/foreign_markup.hpp"
#include "check/container/grammars.hpp"
#include "check/content/written_url.hpp"
#include "check/musts/musts.hpp"
#include "check/unique_ids.hpp"
#include "check/xml_file.hpp"
#include "container/obfuscation.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

/// An empty document if the file is damaged.
xml::Document read_meta_inf_file(const BookContext& book, const container::Entry& entry,
                                 EpubVersion version, EntryReader& reader,
                                 const grammar::Grammar* grammar) {
  std::optional<std::string> bytes = reader.read(entry);
  if (!bytes) return {};
  const ResourceContext resource{book.options, version, Profile::none,
                                 entry.path,   "",      book.findings.in(entry.path)};
  if (grammar == nullptr) return check_xml_tree(resource, decode_text(std::move(*bytes)));
  const auto validator = grammar->validator(resource.findings);
  return check_xml_tree(resource, decode_text(std::move(*bytes)), std::array{validator.get()});
}

/// The file that a URL in META-INF names, or null. A fragment is no part of any file's name.
const container::Entry* entry_named(const BookContext& book, std::string_view url) {
  const Href target = resolve_href("", url);
  return target.is_local() && !target.fragment ? book.container.find(target.path) : nullptr;
}

void check_rootfile_path(const xml::Element& rootfile, const Findings& findings) {
  if (!rootfile.has("full-path")) {
    findings.add(rule::rootfile_without_path, rootfile.span);
  } else if (rootfile.value("full-path").empty()) {
    findings.add(rule::rootfile_path_empty, rootfile.span);
  } else {
    check_url(findings, "", rootfile.value("full-path"), rootfile.span);
  }
}

void check_container_xml(const BookContext& book, EpubVersion version) {
  const Findings findings = book.findings.in(container::container_xml_path);
  // Which grammar applies was not known when the file was first read, and its syntax judged.
  const auto validator = container_grammar(version).validator(findings);
  ForeignMarkupFilter filter(*validator, findings, version);
  xml::parse(book.container_xml.document.text(), filter, book.options.limits);
  const auto packages = book.container_xml.packages();
  if (version == EpubVersion::epub2 && packages.size() > 1) {
    findings.add(rule::epub2_with_several_packages, packages[1]->element->span);
  }
}

void check_encryption_xml(const BookContext& book, EpubVersion version) {
  const Findings findings = book.findings.in(container::encryption_xml_path);
  if (version == EpubVersion::epub3) check_unique_ids(book.encryption.document, "Id", findings);
  for (const container::EncryptedFile& file : book.encryption.files) {
    if (!file.reference->has("URI")) continue;
    const std::string_view url = file.reference->value("URI");
    check_url(findings, "", url, file.reference->span);
    if (entry_named(book, url) == nullptr) {
      findings.add(rule::encrypted_file_missing, file.reference->span, url);
    }
    if (book.options.spec == Spec::epub34 && version == EpubVersion::epub3 &&
        container::obfuscation_named(file.algorithm) == container::Obfuscation::idpf) {
      findings.add(rule::obfuscation_outdated, file.reference->span);
    }
  }
}

/// Adobe's method takes its key from a UUID, which need not be the unique identifier.
bool decodes_to_font(const RenditionContext& rendition, container::Obfuscation method,
                     const std::string& start) {
  const auto decodes_with = [&](std::string_view identifier) {
    const auto key = container::font_key(method, identifier);
    std::string decoded = start;
    if (key) key->apply(decoded);
    return key && container::has_font_signature(decoded);
  };
  if (decodes_with(rendition.book->identifier)) return true;
  return method == container::Obfuscation::adobe &&
         std::ranges::any_of(rendition.package.metadata.dc("identifier"), decodes_with,
                             &opf::Meta::value);
}

}  // namespace

std::vector<const container::Entry*> find_package_documents(BookContext& book,
                                                            EntryReader& reader) {
  const container::Entry* container_xml = book.container.find(container::container_xml_path);
  if (container_xml == nullptr) {
    book.findings.add(rule::container_xml_missing, nowhere);
    return {};
  }
  book.container_xml = container::read_container_xml(
      read_meta_inf_file(book, *container_xml, EpubVersion::epub2, reader, nullptr));
  const Findings findings = book.findings.in(container::container_xml_path);
  for (const container::ContainerLink& rootfile : book.container_xml.rootfiles) {
    check_rootfile_path(*rootfile.element, findings);
  }

  std::vector<const container::Entry*> entries;
  std::unordered_set<const container::Entry*> seen;
  for (const container::ContainerLink* rootfile : book.container_xml.packages()) {
    const std::string_view url = rootfile->element->value("full-path");
    const container::Entry* entry = entry_named(book, url);
    if (entry == nullptr)
      findings.add(rule::package_document_missing, rootfile->element->span, url);
    if (seen.insert(entry).second) entries.push_back(entry);
  }
  if (entries.empty()) findings.add(rule::container_without_package, nowhere);
  if (seen.contains(nullptr)) entries.clear();
  return entries;
}

void check_meta_inf(BookContext& book, EpubVersion version, EntryReader& reader) {
  check_container_xml(book, version);
  if (const container::Entry* entry = book.container.find(container::encryption_xml_path)) {
    book.encryption = container::read_encryption_xml(
        read_meta_inf_file(book, *entry, version, reader, &encryption_grammar(version)));
    check_encryption_xml(book, version);
  }
  if (const container::Entry* entry = book.container.find(container::signatures_xml_path)) {
    read_meta_inf_file(book, *entry, version, reader, &signatures_grammar());
  }
}

void check_encrypted_resource(const ResourceContext& resource,
                              const container::EncryptedFile& encrypted,
                              const container::Entry& entry, EntryReader& reader) {
  resource.findings.add(rule::resource_encrypted, nowhere);
  const std::optional<container::Obfuscation> method =
      container::obfuscation_named(encrypted.algorithm);
  if (method == container::Obfuscation::idpf && !media_type::is_core_font(resource.media_type)) {
    resource.findings.in(container::encryption_xml_path)
        .add(rule::obfuscated_resource_not_font, encrypted.reference->span, resource.path,
             resource.media_type);
  } else if (method && media_type::is_font(resource.media_type)) {
    reader.stream(entry, rule::zip_entry_damaged, [&](container::Stream& bytes) {
      if (!decodes_to_font(*resource.rendition, *method, bytes.take(4))) {
        resource.findings.add(rule::obfuscated_font_undecodable, nowhere);
      }
    });
  } else if (media_type::is_font(resource.media_type)) {
    reader.stream(entry, rule::zip_entry_damaged, [&](container::Stream& bytes) {
      check_undeclared_obfuscation(resource, bytes.take(4));
    });
  }
}

}  // namespace octavo::checker
