// Repairs after which the checker can read what it could not.
#include <algorithm>
#include <optional>

#include "base/encoding.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/container.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/package.hpp"
#include "check/catalogue/style.hpp"
#include "check/catalogue/xml.hpp"
#include "container/meta_inf.hpp"
#include "edit/dublin_core.hpp"
#include "edit/upgrade/prolog.hpp"
#include "octavo/error.hpp"
#include "publication/media_types.hpp"
#include "publication/recovery/legacy_text.hpp"
#include "publication/recovery/mend_xml.hpp"
#include "repair/mending.hpp"
#include "syntax/path.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

std::string container_xml_naming(std::span<const std::string> packages) {
  std::string rootfiles;
  for (const std::string& path : packages) {
    rootfiles += fmt::format(
        "    {}\n", xml::empty_element("rootfile", {{"full-path", percent_encode_path(path)},
                                                    {"media-type", media_type::package}}));
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<container version=\"1.0\" xmlns=\"{}\">\n"
      "  <rootfiles>\n{}  </rootfiles>\n</container>\n",
      xml::uri_of(xml::Ns::container), rootfiles);
}

std::string with_xml_1_0(std::string text) {
  const std::size_t version = text.find("1.1");
  if (without_byte_order_mark(text).starts_with("<?xml") && version < text.find("?>"))
    text[version + 2] = '0';
  return text;
}

std::string with_xhtml11_doctype(const xml::Document& page) {
  const auto& doctype = page.doctype();
  xml::Splices splices(page.text());
  if (doctype && !doctype->has_internal_subset && page.root().is(xml::Ns::xhtml, "html")) {
    splices.replace(
        doctype->span,
        R"(<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd">)");
  }
  return splices.apply();
}

/// What reading goes by where bytes are not in the encoding that they claim.
std::string language_of(const Draft& draft) {
  const auto archive = archive_of(draft);
  return std::string(
      first_value(archive->read_package(archive->package_paths()[0]).metadata, "language"));
}

/// No value for a file that is beyond recovery, which must not hold up the others.
std::optional<xml::Document> recovered(const Draft& draft, const std::string& path,
                                       std::string_view language, recovery::Log& log) {
  try {
    return recovery::mend_xml(draft.read(path), path, draft.limits(), log, language);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::damaged) throw;
    return std::nullopt;
  }
}

void mend_rootfiles(Mending& mending, const reading::Archive& archive, xml::Splices& splices) {
  const std::string_view path = container::container_xml_path;
  const StringSet packages(archive.package_paths().begin(), archive.package_paths().end());
  for (const container::ContainerLink& rootfile : archive.container_xml().rootfiles) {
    const auto found = archive.links().find("", rootfile.element->value("full-path"));
    if (!found) {
      splices.remove(*rootfile.element);
      mending.note(path, R"(removed the rootfile "{}", which is not in the book)", rootfile.path);
    } else if (packages.contains(found->entry->path) &&
               (!found->exact || rootfile.media_type != media_type::package)) {
      splices.set_attribute(*rootfile.element, "full-path",
                            percent_encode_path(found->entry->path));
      splices.set_attribute(*rootfile.element, "media-type", media_type::package);
      mending.note(path, "named {} as the package document", found->entry->path);
    }
  }
}

/// Without a version that it knows, the checker looks no further.
void mend_version(Mending& mending, const std::string& path) {
  const opf::Package package = archive_of(mending.draft)->read_package(path);
  const std::string_view written = package.version_text;
  if (!written.empty() && !written.starts_with('2') && !written.starts_with('3')) return;
  const std::string_view version = package.version == EpubVersion::epub3 ? "3.0" : "2.0";
  xml::Splices splices(package.document.text());
  splices.set_attribute(*package.element, "version", version);
  mending.draft.apply(path, splices);
  mending.note(path, "set the version to {}", version);
}

}  // namespace

void mend_container_xml(Mending& mending) {
  const std::string path(container::container_xml_path);
  const auto archive = archive_of(mending.draft);
  const container::ContainerXml& written = archive->container_xml();
  const auto names_the_default = [&](const container::ContainerLink& rootfile) {
    const auto found = archive->links().find("", rootfile.element->value("full-path"));
    return found && found->entry->path == archive->package_paths()[0];
  };
  if (std::ranges::none_of(written.rootfiles, names_the_default)) {
    mending.draft.put(path, container_xml_naming(archive->package_paths()));
    mending.note(path, "written afresh, naming {}", archive->package_paths()[0]);
    return;
  }
  // mend_syntax has to come first.
  if (written.document.text() != mending.draft.read_text(path)) return;
  xml::Splices splices(written.document.text());
  if (written.document.root().value("version") != "1.0") {
    splices.set_attribute(written.document.root(), "version", "1.0");
    mending.note(path, "set the version to 1.0");
  }
  mend_rootfiles(mending, *archive, splices);
  mending.draft.apply(path, splices);
}

void mend_syntax(Mending& mending) {
  const std::string language = language_of(mending.draft);
  for (const std::string& path : mending.faulty_paths()) {
    recovery::Log log;
    const auto document = recovered(mending.draft, path, language, log);
    if (!document) continue;
    const std::string text = declared_as_utf8(with_xml_1_0(std::string(document->text())));
    if (text != mending.draft.read(path)) {
      mending.draft.put(path, text);
      for (const Recovery& recovery : log.list()) mending.note(path, "{}", recovery.message);
      if (log.list().empty()) mending.note(path, "saved as XML 1.0 in UTF-8");
    }
    if (mending.has_fault(path, rule::package_version_unknown)) mend_version(mending, path);
  }
}

void mend_prologs(Mending& mending) {
  Draft& draft = mending.draft;
  const bool epub3 = PackageEditor(draft, package_paths(draft)[0]).is_epub3();
  for (const std::string& path : mending.faulty_paths()) {
    const std::string old = draft.read_text(path);
    const std::string text = epub3
                                 ? with_epub3_doctype(old, draft.limits())
                                 : with_xhtml11_doctype(xml::Document::parse(old, draft.limits()));
    if (text == old) continue;
    draft.put_text(path, text);
    mending.note(path, "changed the doctype to what EPUB {} asks for", epub3 ? 3 : 2);
  }
}

void mend_style_encodings(Mending& mending) {
  for (const std::string& path : mending.faulty_paths()) {
    const std::string bytes = mending.draft.read(path);
    const std::string text = declared_as_utf8(recovery::from_mixed_bytes(decode_text(bytes).text));
    if (text == bytes) continue;
    mending.draft.put(path, text);
    mending.note(path, "saved in UTF-8");
  }
}

namespace {

Prospect lacks_container_version(const Fault& fault) {
  return certain_if(fault[key::element].ends_with("container") &&
                    fault[key::attribute] == "version");
}

Prospect unless_empty(const Fault& fault) {
  return fault[key::is_empty] ? Prospect::possible : Prospect::certain;
}

}  // namespace

extern constexpr Repair name_package{
    .name = "name-package",
    .stage = Stage::container,
    .answers = {{rule::container_xml_missing, perhaps},
                {rule::container_without_package, perhaps},
                {rule::package_document_missing, perhaps},
                {rule::attribute_missing, lacks_container_version}},
    .apply = mend_container_xml,
    .reveals = true};

extern constexpr Repair make_well_formed{.name = "make-well-formed",
                                         .stage = Stage::syntax,
                                         .answers = {{rule::xml_not_well_formed, unless_empty},
                                                     {rule::package_version_unknown, perhaps},
                                                     {rule::xml_in_utf16},
                                                     {rule::xhtml_in_utf16},
                                                     {rule::xml_encoding_not_unicode},
                                                     {rule::bytes_not_utf8},
                                                     {rule::xml_version_not_1_0},
                                                     {rule::package_root_missing, perhaps},
                                                     {rule::element_unknown, perhaps},
                                                     {rule::oeb_document_type_expected, perhaps}},
                                         .apply = mend_syntax,
                                         .reveals = true};

extern constexpr Repair set_doctype{.name = "set-doctype",
                                    .stage = Stage::prolog,
                                    .answers = {{rule::doctype_not_html5},
                                                {rule::doctype_not_epub2},
                                                {rule::doctype_with_external_identifier}},
                                    .apply = mend_prologs};

extern constexpr Repair recode_style_sheet{.name = "recode-style-sheet",
                                           .stage = Stage::prolog,
                                           .answers = {{rule::css_in_utf16}, {rule::css_encoding}},
                                           .apply = mend_style_encodings};

}  // namespace octavo::repair
