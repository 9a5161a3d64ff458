#include <algorithm>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/spine.hpp"
#include "edit/dublin_core.hpp"
#include "edit/upgrade/package_metadata.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

/// The attribute with which EPUB 2 says what this refinement does, or empty.
std::string_view attribute_for(const opf::Meta& refinement, const opf::Meta& subject) {
  if (subject.is_dc("identifier")) return refinement.name == "identifier-type" ? "scheme" : "";
  const bool is_person = subject.is_dc("creator") || subject.is_dc("contributor");
  return is_person && is_one_of(refinement.name, {"role", "file-as"}) ? refinement.name : "";
}

/// Reading systems for EPUB 2 know these by the names that calibre gave them.
std::string_view legacy_name_of(const opf::Meta& meta, const opf::Meta* subject) {
  if (meta.name == "belongs-to-collection" && subject == nullptr) return "calibre:series";
  if (meta.name == "group-position") return "calibre:series_index";
  if (meta.name == "file-as" && subject != nullptr && subject->is_dc("title"))
    return "calibre:title_sort";
  return meta.name;
}

class Epub2Dialect {
 public:
  explicit Epub2Dialect(FaultyPackage& opf) : opf_(opf) {
    for (const opf::Meta& meta : opf.package.metadata.entries) {
      if (!meta.id.empty()) subjects_.emplace(fmt::format("#{}", meta.id), &meta);
      if (meta.kind == opf::Meta::Kind::legacy) stated_.emplace(meta.name);
    }
  }

  void convert(const opf::Meta& meta) {
    const xml::Element& element = *meta.element;
    if (meta.kind == opf::Meta::Kind::property) return convert_property(meta);
    const std::string lower = to_lower(meta.name);
    if (meta.kind == opf::Meta::Kind::dublin_core && is_dublin_core_element(lower)) {
      if (lower == meta.name) return qualify_attributes(element);
      opf_.splices.rename(element, xml::qualify(element.name.prefix(), lower));
      return opf_.note("wrote <{}> in lower case", element.name.qualified);
    }
    if (element.has("content") && element.has("name") && is_blank(element.text)) return;
    const std::string_view text = trim(element.text);
    const bool is_meta = meta.kind == opf::Meta::Kind::legacy;
    opf_.demote(element, is_meta ? meta.name : element.name.qualified,
                !meta.value.empty() ? meta.value
                : text.empty()      ? element.value("value")
                                    : text);
    opf_.note("rewrote <{}> as a meta with a name and a content", element.name.qualified);
  }

 private:
  void convert_property(const opf::Meta& meta) {
    const auto* found = lookup(subjects_, meta.refines);
    const opf::Meta* subject = found != nullptr ? *found : nullptr;
    const std::string_view value = meta.value.empty() ? meta.element->value("content") : meta.value;
    const std::string_view attribute = subject != nullptr ? attribute_for(meta, *subject) : "";
    if (!attribute.empty() && opf_attribute(*subject, attribute).empty() &&
        given_.emplace(subject, attribute).second) {
      opf_.splices.set_attribute(*subject->element, opf_.editor.qualified(xml::Ns::opf, attribute),
                                 value);
      opf_.splices.remove(*meta.element);
    } else {
      const std::string_view name = legacy_name_of(meta, subject);
      opf_.demote(*meta.element, stated_.contains(name) ? meta.name : name, value);
    }
    if (meta.name.starts_with("rendition:")) {
      opf_.note_for_review("rewrote {} in the form of EPUB 2, where few reading systems heed it",
                           meta.name);
    } else {
      opf_.note("rewrote the property {} in the form of EPUB 2", meta.name);
    }
  }

  void qualify_attributes(const xml::Element& element) {
    for (const std::string_view name : {"event", "file-as", "role", "scheme"}) {
      if (!element.has(name) || element.attribute(xml::Ns::opf, name)) continue;
      opf_.splices.rename_attribute(element, name, opf_.editor.qualified(xml::Ns::opf, name));
      opf_.note("gave {} on <{}> its prefix", name, element.name.qualified);
    }
  }

  FaultyPackage& opf_;
  StringMap<const opf::Meta*> subjects_;
  StringSet stated_;
  std::set<std::pair<const opf::Meta*, std::string_view>> given_;
};

void say_in_epub2(FaultyPackage& opf) {
  if (std::ranges::count(opf.faults, &rule::metadata_wrapper_deprecated, &Fault::rule) > 0) {
    unwrap_metadata(opf.editor);
    return opf.note("took the metadata out of the wrappers of OEBPS 1.2");
  }
  Epub2Dialect dialect(opf);
  for (const opf::Meta* meta : opf.faulty(opf.package.metadata.entries)) dialect.convert(*meta);
  for (const opf::Link* link : opf.faulty(opf.package.metadata.links)) {
    opf.demote(*link->element, link->rel, link->href);
    opf.note(R"(rewrote the link to "{}" as a meta of EPUB 2)", link->href);
  }
}

void say_in_epub3(FaultyPackage& opf) {
  const std::string before(opf.package.document.text());
  for (const opf::Meta* meta : opf.faulty(opf.package.metadata.entries)) {
    if (meta->kind != opf::Meta::Kind::property || !meta->value.empty() ||
        !meta->element->has("content"))
      continue;
    opf.splices.remove_attribute(*meta->element, "content");
    opf.splices.set_text(*meta->element, meta->element->value("content"));
  }
  opf.editor.commit();
  upgrade_metadata(opf.editor);
  if (opf.package.document.text() != before)
    opf.note("rewrote metadata of EPUB 2 in the form of EPUB 3");
}

void convert_dialect(FaultyPackage& opf) {
  if (opf.faults_of(opf.package.metadata).empty()) return;
  opf.editor.is_epub3() ? say_in_epub3(opf) : say_in_epub2(opf);
}

Prospect if_of_metadata(const Fault& fault) {
  return possible_if(is_in_package(fault) &&
                     (fault[key::element].starts_with("dc") || is_about(fault, {"meta"})));
}

Prospect if_text_in_meta(const Fault& fault) {
  return possible_if(is_in_package(fault) && fault[key::parent].name() == "meta");
}

}  // namespace

extern constexpr Repair convert_metadata{
    .name = "convert-metadata",
    .stage = Stage::metadata,
    .summary = "Rewrites metadata of the other version of EPUB in the form of the book's own.",
    .bad = R"(<dc:creator opf:role="aut">Austen</dc:creator>)",
    .good =
        R"(<dc:creator id="creator">Austen</dc:creator><meta refines="#creator" property="role" scheme="marc:relators">aut</meta>)",
    .answers = {{rule::attribute_not_allowed, if_of_metadata},
                {rule::attribute_missing, if_of_metadata},
                {rule::element_misplaced, if_of_metadata},
                {rule::element_unknown, if_in_package},
                {rule::text_misplaced, if_text_in_meta},
                {rule::metadata_wrapper_deprecated, perhaps}},
    .apply = in_each_package<convert_dialect>};

}  // namespace octavo::repair
