#include <string_view>

#include "check/catalogue/grammar.hpp"
#include "check/catalogue/package.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// By the number where that tells, and else by what only EPUB 3 has.
bool is_meant_as_epub3(const opf::Package& package) {
  if (package.version_text.starts_with('3')) return true;
  if (package.version_text.starts_with('2')) return false;
  return package.first_item_with("nav") != nullptr ||
         (package.spine.toc.empty() && !package.metadata.primary("dcterms:modified").empty());
}

void mend_versions(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    const xml::Element& root = page.document().root();
    const opf::Package package = opf::read_package(page.document(), page.path());
    const std::string_view version = is_meant_as_epub3(package) ? "3.0" : "2.0";
    if (root.attribute("version") != version) {
      page.splices().set_attribute(root, "version", version);
      mending.note(page.path(), R"(changed the version from "{}" to "{}")", package.version_text,
                   version);
    }
    if (root.name.ns == xml::Ns::oeb && root.name.prefix().empty()) {
      page.splices().set_attribute(root, "xmlns", xml::uri_of(xml::Ns::opf));
      mending.note(page.path(),
                   "moved the package from the namespace of OEBPS 1.2 to that of EPUB");
    }
  });
}

Prospect if_version_of_package(const Fault& fault) {
  return possible_if(is_about(fault, {"package"}) && fault[key::attribute] == "version");
}

}  // namespace

extern constexpr Repair set_package_version{
    .name = "set-package-version",
    .stage = Stage::prolog,
    .summary = "Gives the package the version 2.0 or 3.0, whichever it is written for.",
    .bad = R"(<package version="3.1">)",
    .good = R"(<package version="3.0">)",
    .answers = {{rule::package_version_unknown, perhaps},
                {rule::attribute_not_allowed, if_version_of_package}},
    .apply = mend_versions,
    .reveals = true};

}  // namespace octavo::repair
