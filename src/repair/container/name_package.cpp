#include <algorithm>
#include <span>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/container.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/package.hpp"
#include "check/catalogue/xml.hpp"
#include "container/container.hpp"
#include "container/meta_inf.hpp"
#include "publication/media_types.hpp"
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

/// Empty if it names no file.
std::string path_named_by(const container::ContainerLink& rootfile,
                          const reading::Archive& archive) {
  const auto found = archive.links().find("", rootfile.element->value("full-path"));
  return found ? found->entry->path : "";
}

/// False if there was nothing that this could mend.
bool splice_container_xml(Mending& mending, const reading::Archive& archive) {
  const std::string_view path = container::container_xml_path;
  const container::ContainerXml& written = archive.container_xml();
  if (written.document.text() != mending.draft.read_text(path)) return false;
  xml::Splices splices(written.document.text());
  if (written.document.root().value("version") != "1.0") {
    splices.set_attribute(written.document.root(), "version", "1.0");
    mending.note(path, "set the version to 1.0");
  }
  const StringSet packages(archive.package_paths().begin(), archive.package_paths().end());
  StringSet seen;
  for (const container::ContainerLink& rootfile : written.rootfiles) {
    const std::string named = path_named_by(rootfile, archive);
    if (named.empty() || !seen.insert(named).second) {
      splices.remove(*rootfile.element);
      mending.note(path, R"(removed the rootfile "{}", which names no further file)",
                   rootfile.path);
    } else if (packages.contains(named) &&
               (percent_decode(rootfile.element->value("full-path")) != named ||
                rootfile.media_type != media_type::package)) {
      splices.set_attribute(*rootfile.element, "full-path", percent_encode_path(named));
      splices.set_attribute(*rootfile.element, "media-type", media_type::package);
      mending.note(path, "named {} as the package document", named);
    }
  }
  mending.draft.apply(path, splices);
  return !splices.empty();
}

void mend_container_xml(Mending& mending) {
  const std::string path(container::container_xml_path);
  const auto archive = archive_of(mending.draft);
  const container::ContainerXml& written = archive->container_xml();
  const std::string& package = archive->package_paths()[0];
  const auto names_it = [&](const container::ContainerLink& rootfile) {
    return path_named_by(rootfile, *archive) == package;
  };
  if (std::ranges::any_of(written.rootfiles, names_it)) {
    const bool says_more = written.rootfiles.size() > 1 || !written.links.empty();
    if (splice_container_xml(mending, *archive) || says_more || mending.faults_in(path).empty())
      return;
  }
  const std::string fresh = container_xml_naming(archive->package_paths());
  if (mending.draft.has(path) && mending.draft.read(path) == fresh) return;
  mending.draft.put(path, fresh);
  mending.note(path, "written afresh, naming {}", package);
}

Prospect if_in_container_xml(const Fault& fault) {
  return possible_if(fault.path == container::container_xml_path);
}

}  // namespace

extern constexpr Repair name_package{
    .name = "name-package",
    .stage = Stage::container,
    .summary = "Makes META-INF/container.xml name the package document that the book has.",
    .bad = R"(<rootfile full-path="/oebps/content.opf"/>)",
    .good =
        R"(<rootfile full-path="OEBPS/content.opf" media-type="application/oebps-package+xml"/>)",
    .answers = {{rule::container_xml_missing, perhaps},
                {rule::container_without_package, perhaps},
                {rule::package_document_missing, perhaps},
                {rule::package_root_missing, perhaps},
                {rule::rootfile_without_path, perhaps},
                {rule::rootfile_path_empty, perhaps},
                {rule::epub2_with_several_packages, perhaps},
                {rule::container_foreign_element, perhaps},
                {rule::container_foreign_attribute, perhaps},
                {rule::xml_not_well_formed, if_in_container_xml},
                {rule::attribute_missing, if_in_container_xml},
                {rule::attribute_not_allowed, if_in_container_xml},
                {rule::attribute_value_invalid, if_in_container_xml},
                {rule::element_unknown, if_in_container_xml},
                {rule::element_misplaced, if_in_container_xml},
                {rule::text_misplaced, if_in_container_xml}},
    .apply = mend_container_xml,
    .reveals = true};

}  // namespace octavo::repair
