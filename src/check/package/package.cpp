#include "check/package/package.hpp"

#include <array>
#include <string>
#include <utility>

#include "check/catalogue/manifest.hpp"
#include "check/catalogue/package.hpp"
#include "check/catalogue/spine.hpp"
#include "check/container/file_names.hpp"
#include "check/package/grammars.hpp"
#include "check/package/rules.hpp"
#include "check/prolog.hpp"
#include "check/xml_file.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"

namespace octavo::checker {
namespace {

/// Reads no further than the start tag of the root.
struct RootPeek final : xml::Handler {
  explicit RootPeek(const DecodedText& text) : source(text) {}

  void declaration(std::string_view xml_version, Span /*span*/) override {
    if (!is_declaration_followed(source, xml_version)) throw xml::SyntaxError{};
  }

  void start(const xml::Tag& tag) override {
    span = tag.span;
    is_package = tag.name.local == "package";
    if (const auto value = tag.attribute("version")) version = *value;
    throw xml::SyntaxError{};
  }

  const DecodedText& source;
  Span span;
  bool is_package = false;
  std::optional<std::string> version;
};

void check_package_element(const PackageDocument& document) {
  const opf::Package& package = document.package;
  if (package.is_oeb()) document.findings.add(rule::package_in_oeb_syntax, package.span);
  if (package.element->is(xml::Ns::opf, "package") &&
      package.element->attribute("unique-identifier").value_or("").empty()) {
    document.findings.add(rule::package_without_unique_identifier, package.span);
  }
}

void check_whole_package(const PackageDocument& written, const PackageDocument& usable) {
  const ElementsById ids = check_unique_ids(written.package.document, "id", written.findings);
  check_manifest(usable);
  check_spine(usable);
  check_guide(usable);
  if (!written.is_epub3()) return;
  check_required_metadata(written);
  check_refinements(written, ids);
  check_rendering(usable);
  check_overlay_metadata(written);
  check_linked_items(usable);
  check_collections(usable);
  for (const xml::Element* bindings :
       written.package.element->children_named(xml::Ns::opf, "bindings")) {
    written.findings.add(rule::bindings_deprecated, bindings->span);
  }
}

void check_unique_identifier(const RenditionContext& rendition) {
  const opf::Package& package = rendition.package;
  const std::string_view id = package.element->attribute("unique-identifier").value_or("");
  // EPUBCheck compares the two as they are written, whitespace and all.
  const opf::Meta* identifier = package.unique_identifier();
  if (identifier == nullptr || identifier->element->attribute("id") != id) {
    rendition.findings.add(rule::unique_identifier_not_found, package.span, id);
  }
}

void check_item_location(const RenditionContext& rendition, const opf::Item& item) {
  const std::string& path = item.target.path;
  const bool may_be_remote = media_type::is_audio(item.media_type) ||
                             media_type::is_video(item.media_type) ||
                             media_type::is_font(item.media_type);
  if (item.target.is_remote() && !may_be_remote && rendition.package.itemref_of(item) != nullptr) {
    rendition.findings.add(rule::spine_item_remote, item.span, item.href);
  }
  if (path.starts_with(container::meta_inf_folder)) {
    rendition.findings.add(rule::item_in_meta_inf, item.span, path);
  }
  if (item.media_type == media_type::search_key_map && extension_of(path) != "xml") {
    rendition.findings.in(path).add(rule::search_key_map_extension, nowhere);
  }
}

}  // namespace

void PackageDocument::note_outdated(PackageFeature::Kind kind, std::string_view name,
                                    Span span) const {
  if (spec == Spec::epub34 && is_epub3())
    findings.add(rule::package_feature_outdated, span, PackageFeature{kind, std::string(name)});
}

std::optional<EpubVersion> check_package_version(const ResourceContext& resource,
                                                 const DecodedText& source) {
  RootPeek root(source);
  xml::parse(source.text, root, resource.options.limits);
  if (!root.span.placed()) check_xml(resource, source, {});
  if (!root.is_package) {
    resource.findings.add(rule::package_root_missing, root.span);
  } else if (root.version == "3.0") {
    return EpubVersion::epub3;
  } else if (root.version == "2.0") {
    return EpubVersion::epub2;
  } else {
    resource.findings.add(rule::package_version_unknown, root.span, root.version.value_or(""));
  }
  return std::nullopt;
}

opf::Package check_package_document(const ResourceContext& resource, DecodedText source) {
  const auto validator =
      package_grammar(resource.version, resource.options.spec).validator(resource.findings);
  opf::Package package =
      opf::read_package(check_xml_tree(resource, std::move(source), std::array{validator.get()}),
                        std::string(resource.path));
  package.version = resource.version;

  const Spec spec = resource.options.spec;
  PackageDocument written{package, spec, Prefixes(Prefixes::Host::package, spec),
                          resource.findings};
  check_package_element(written);
  check_dublin_core(written);
  const bool is_alone = resource.options.mode == CheckMode::package;
  UrlChecker urls = is_alone ? UrlChecker(resource) : UrlChecker(resource.findings, package.path);
  if (written.is_epub3()) {
    written.prefixes.declare(package.element->attribute("prefix").value_or(""), package.span,
                             written.findings);
    check_properties(written);
    check_metadata_links(written, urls);
  }
  opf::Package usable_package = with_usable_items(written, urls);
  check_guide_and_collection_links(written, urls);

  const PackageDocument usable{usable_package, spec, written.prefixes, written.findings};
  check_item_references(usable);
  if (is_complete(package)) {
    check_whole_package(written, usable);
  } else {
    usable_package.manifest.items.clear();
    opf::reindex(usable_package);
  }
  return usable_package;
}

void check_package_in_book(const RenditionContext& rendition) {
  check_unique_identifier(rendition);
  if (!is_complete(rendition.package)) return;
  check_guide_targets(rendition);
  check_cover_meta(rendition);
  check_profile_metadata(rendition);
  if (rendition.package.version == EpubVersion::epub2) return;
  for (const opf::Item& item : rendition.package.manifest.items)
    check_item_location(rendition, item);
}

void check_package_alone(const RenditionContext& rendition) {
  if (is_complete(rendition.package)) check_profile_metadata(rendition);
  for (const opf::Item& item : rendition.package.manifest.items) {
    if (item.target.is_local()) check_file_name(item.target.path, item.span, rendition.findings);
    if (item.target.leaks) rendition.findings.add(rule::item_outside_folder, item.span, item.href);
  }
}

}  // namespace octavo::checker
