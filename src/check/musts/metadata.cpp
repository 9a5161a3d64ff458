// What holds for any metadata element: that of a package, of a collection or of metadata.xml.
#include "check/catalogue/metadata.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <unordered_set>

#include "base/scanning.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/musts.hpp"
#include "check/musts/overlooked.hpp"
#include "check/musts/parts.hpp"
#include "syntax/css_tokens.hpp"
#include "syntax/date.hpp"

namespace octavo::checker {
namespace {

/// For a text that has the form of one. ISO 8601 has leap seconds, and the end of a day.
bool is_real_moment(std::string_view timestamp) {
  const bool ends_day = is_one_of(timestamp.substr(11), {"23:59:60Z", "24:00:00Z"});
  return is_w3c_date(ends_day ? timestamp.substr(0, 10) : timestamp);
}

bool is_position(const opf::Meta& meta) {
  std::string_view value = meta.value;
  if (meta.name == "group-position") return std::ranges::all_of(split(value, '.'), is_digits);
  drop_prefix(value, "+");
  return parse_integer<std::uint32_t>(value).has_value();
}

bool is_class_name(std::string_view text) {
  const css::Token token = css::Tokenizer(text).next();
  return token.kind == css::TokenKind::ident && token.text.size() == text.size();
}

class MetadataMusts {
 public:
  MetadataMusts(const opf::Package& package, const opf::Metadata& metadata,
                const Findings& findings)
      : package_(package), metadata_(metadata), findings_(findings) {}

  void check(const opf::Meta& meta) {
    if (meta.kind != opf::Meta::Kind::property || meta.value.empty()) return;
    if (meta.name == "dcterms:modified" && is_utc_timestamp(meta.value) &&
        !is_real_moment(meta.value))
      findings_.add(rule::modified_date_impossible, meta.span, meta.value);
    if (meta.name.starts_with("media:")) check_overlay_property(meta);
    if (is_one_of(meta.name,
                  {"alternate-script", "display-seq", "file-as", "group-position", "meta-auth"}))
      check_refinement(meta);
    // A word that is no term of the default vocabulary is an error already.
    const std::string_view scheme = meta.element->value("scheme");
    if (has_word("alternate-script authority belongs-to-collection collection-type display-seq "
                 "file-as group-position identifier-type meta-auth role source-of term title-type",
                 scheme))
      findings_.add(rule::scheme_without_prefix, meta.span, scheme);
  }

 private:
  // §9.3.4 and §D.8
  void check_overlay_property(const opf::Meta& meta) {
    if (meta.name.ends_with("active-class") && std::ranges::none_of(meta.value, is_space) &&
        !is_class_name(meta.value))
      findings_.add(rule::active_class_not_a_name, meta.span, meta.name, meta.value);
    if (meta.name == "media:duration" && !timed_.insert(meta.refines).second) {
      Overlooked overlooked;
      overlooked.findings().add(rule::metadata_repeated, meta.span, meta.name);
      overlooked.pass_on(rule::overlooked_metadata_fault, findings_);
    }
  }

  // §D.3
  void check_refinement(const opf::Meta& meta) {
    if (meta.refines.empty() || meta.refines == "#")
      findings_.add(rule::refinement_without_subject, meta.span, meta.name);
    if (is_one_of(meta.name, {"display-seq", "group-position"}) && !is_position(meta))
      findings_.add(rule::position_not_a_number, meta.span, meta.name, meta.value);
    if (meta.name != "alternate-script" || !meta.refines.starts_with('#')) return;
    const opf::Meta* subject = entry_with_id(meta.refines.substr(1));
    const std::string_view language = language_of(meta);
    if (subject != nullptr && !language.empty() &&
        equals_ignoring_case(language, language_of(*subject)))
      findings_.add(rule::alternate_script_in_same_language, meta.span, language);
  }

  const opf::Meta* entry_with_id(std::string_view id) {
    if (entries_by_id_.empty()) {
      for (const opf::Meta& entry : metadata_.entries) entries_by_id_.emplace(entry.id, &entry);
    }
    const auto* found = lookup(entries_by_id_, id);
    return found != nullptr ? *found : nullptr;
  }

  [[nodiscard]] std::string_view language_of(const opf::Meta& meta) const {
    // The language of a collection is not known here, so its entries inherit none.
    const xml::Element* root = &metadata_ == &package_.metadata ? package_.element : nullptr;
    for (const xml::Element* element : {meta.element, metadata_.element, root}) {
      if (element != nullptr && element->attribute(xml::Ns::xml, "lang"))
        return element->value(xml::Ns::xml, "lang");
    }
    return {};
  }

  const opf::Package& package_;
  const opf::Metadata& metadata_;
  const Findings& findings_;
  std::unordered_set<std::string_view> timed_;  ///< What a duration has refined.
  std::unordered_map<std::string_view, const opf::Meta*> entries_by_id_;
};

}  // namespace

void check_metadata_musts(const opf::Package& package, const opf::Metadata& metadata,
                          const Findings& findings) {
  MetadataMusts rules(package, metadata, findings);
  for (const opf::Meta& meta : metadata.entries) rules.check(meta);
  for (const opf::Link& link : metadata.links) {
    if (has_word(link.rel, "alternate") && link.element->has("refines"))
      findings.add(rule::alternate_link_refines, link.span);
    if (link.target.is_local() && link.target.path.starts_with(container::meta_inf_folder))
      findings.add(rule::reserved_file_referenced, link.span, link.target.path);
  }
}

}  // namespace octavo::checker
