// Repairs after which the checker can read what it could not.
#include "base/encoding.hpp"
#include "base/unicode.hpp"
#include "edit/fix/steps.hpp"
#include "edit/upgrade/prolog.hpp"
#include "publication/media_types.hpp"
#include "publication/meta_inf.hpp"
#include "publication/recovery/find_packages.hpp"
#include "publication/recovery/legacy_text.hpp"
#include "publication/recovery/mend_xml.hpp"
#include "syntax/path.hpp"
#include "xml/compose.hpp"

namespace octavo::edit {
namespace {

std::string container_xml_naming(std::span<const std::string> packages) {
  std::string rootfiles;
  for (const std::string& path : packages) {
    rootfiles += fmt::format("    {}\n", xml::empty_element("rootfile", {{"full-path", percent_encode_path(path)}, {"media-type", media_type::package}}));
  }
  return fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<container version=\"1.0\" xmlns=\"{}\">\n"
                     "  <rootfiles>\n{}  </rootfiles>\n</container>\n", xml::uri_of(xml::Ns::container), rootfiles);
}

std::string with_xml_1_0(std::string text) {
  const std::size_t version = text.find("1.1");
  if (without_byte_order_mark(text).starts_with("<?xml") && version < text.find("?>")) text[version + 2] = '0';
  return text;
}

std::string with_xhtml11_doctype(const xml::Document& page) {
  const auto& doctype = page.doctype();
  xml::Splices splices(page.text());
  if (doctype && !doctype->has_internal_subset && page.root().is(xml::Ns::xhtml, "html")) {
    splices.replace(doctype->span, R"(<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd">)");
  }
  return splices.apply();
}

}  // namespace

void mend_container_xml(Mending& mending) {
  const std::string path(ocf::container_xml_path);
  const auto files = mending.draft.view();
  const recovery::LinkFinder links(*files);
  recovery::Log log;
  const auto written = ocf::read_container_xml(mending.draft.has(path) ? mending.draft.parse(path) : xml::Document());
  const std::vector<std::string> packages = recovery::find_packages(*files, written, links, log);
  if (written.rootfiles.empty()) {
    mending.draft.put(path, container_xml_naming(packages));
    mending.note(path, "written afresh, naming {}", packages[0]);
    return;
  }
  if (written.rootfiles.size() != packages.size()) return;
  xml::Splices splices(written.document.text());
  for (std::size_t i = 0; i < packages.size(); ++i) {
    const ocf::ContainerLink& rootfile = written.rootfiles[i];
    if (rootfile.path == packages[i] && rootfile.media_type == media_type::package) continue;
    splices.set_attribute(*rootfile.element, "full-path", percent_encode_path(packages[i]));
    splices.set_attribute(*rootfile.element, "media-type", media_type::package);
    mending.note(path, "named {} as the package document", packages[i]);
  }
  mending.draft.apply(path, splices);
}

void mend_syntax(Mending& mending) {
  for (const std::string& path : mending.faulty_paths()) {
    recovery::Log log;
    const std::string bytes = mending.draft.read(path);
    const std::string text = declared_as_utf8(with_xml_1_0(std::string(recovery::mend_xml(bytes, path, mending.draft.limits(), log).text())));
    if (text == bytes) continue;
    mending.draft.put(path, text);
    for (const Recovery& recovery : log.list()) mending.note(path, "{}", recovery.message);
    if (log.list().empty()) mending.note(path, "saved as XML 1.0 in UTF-8");
  }
}

void mend_prologs(Mending& mending) {
  Draft& draft = mending.draft;
  const bool epub3 = PackageEditor(draft, package_paths(draft)[0]).is_epub3();
  for (const std::string& path : mending.faulty_paths()) {
    const std::string old = draft.read_text(path);
    const std::string text = epub3 ? with_epub3_doctype(old, draft.limits()) : with_xhtml11_doctype(xml::Document::parse(old, draft.limits()));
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

}  // namespace octavo::edit
